package dev.lcdsim.verilator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Plain names for awkward paths. Verilator cuts a file name at a space and expands a dollar sign in
 * it, so it is given symbolic links, and its messages get the real names back.
 */
final class Aliases {
  private static final String PREFIX = "lcdsim-link-";
  private static final Pattern PLAIN = Pattern.compile("[\\w./+@-]*");
  private static final Pattern LINK =
      Pattern.compile("[\\w./+@-]*?" + PREFIX + "(\\d{1,9})(\\.\\w+)?");

  private final Path directory;
  private final List<Path> targets = new ArrayList<>();

  /** Makes its links in {@code directory}, which must have a plain name itself. */
  Aliases(Path directory) {
    this.directory = directory;
  }

  static boolean isPlain(Path path) {
    return PLAIN.matcher(path.toString()).matches();
  }

  String directory(Path path) throws IOException {
    return isPlain(path) ? path.toString() : link(path, "");
  }

  String file(Path path) throws IOException {
    Path name = path.getFileName();
    Path parent = path.getParent();
    if (parent != null && isPlain(name)) {
      return directory(parent) + "/" + name;
    }
    String extension = name.toString().replaceFirst("(?s)^.*?(\\.\\w+)?$", "$1");
    return link(path, extension);
  }

  /** Also restores the links of an earlier run of the same design, which its library holds. */
  String restore(String text) {
    if (!text.contains(PREFIX)) {
      return text;
    }
    return LINK.matcher(text)
        .replaceAll(
            link -> {
              int index = Integer.parseInt(link.group(1));
              return Matcher.quoteReplacement(
                  index < targets.size() ? targets.get(index).toString() : link.group());
            });
  }

  private String link(Path target, String extension) throws IOException {
    boolean known = targets.contains(target);
    if (!known) {
      targets.add(target);
    }
    Path link = directory.resolve(PREFIX + targets.indexOf(target) + extension);
    return (known ? link : Files.createSymbolicLink(link, target)).toString();
  }
}
