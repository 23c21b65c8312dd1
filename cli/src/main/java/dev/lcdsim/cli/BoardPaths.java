package dev.lcdsim.cli;

import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import dev.lcdsim.input.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Finds the files that a board names, from the board's directory. Every result is absolute. */
record BoardPaths(Path base) {
  private static final String WILDCARDS = "*?[{";

  static BoardPaths beside(Path boardFile) {
    return new BoardPaths(boardFile.toAbsolutePath().resolveSibling(""));
  }

  Path file(Section section, String key) {
    return existing(section, key, section.text(key), false);
  }

  Path directory(Section section, String key) {
    return existing(section, key, section.text(key), true);
  }

  List<Path> directories(Section section, String key) {
    return section.texts(key).stream().map(text -> existing(section, key, text, true)).toList();
  }

  /** At least one file. A pattern's matches are sorted, and a file named twice comes only first. */
  List<Path> files(Section section, String key) {
    Set<Path> files = new LinkedHashSet<>();
    for (String text : section.texts(key)) {
      if (isPattern(text) && !Files.exists(resolve(section, key, text))) {
        files.addAll(matches(section, key, text));
      } else {
        files.add(existing(section, key, text, false));
      }
    }
    if (files.isEmpty()) {
      throw section.error(key, "name at least one file");
    }
    return List.copyOf(files);
  }

  private static boolean isPattern(String text) {
    return text.chars().anyMatch(c -> WILDCARDS.indexOf(c) >= 0);
  }

  private List<Path> matches(Section section, String key, String text) {
    // Only what the board wrote is a pattern: its own directory may have brackets in its name.
    int slash = text.lastIndexOf('/');
    while (slash >= 0 && isPattern(text.substring(0, slash))) {
      slash = text.lastIndexOf('/', slash - 1);
    }
    Path start = existing(section, key, text.substring(0, slash + 1), true);
    String pattern = text.substring(slash + 1);
    int depth = pattern.contains("**") ? Integer.MAX_VALUE : Path.of(pattern).getNameCount();
    try (Stream<Path> tree = Files.walk(start, depth)) {
      // As in a shell, **/ may stand for no directory at all.
      PathMatcher matcher =
          start.getFileSystem().getPathMatcher("glob:" + pattern.replace("**/", "{,**/}"));
      List<Path> found =
          tree.filter(path -> matcher.matches(start.relativize(path)))
              .filter(path -> Files.isRegularFile(path) && !isHidden(start.relativize(path)))
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw section.error(key, "no file matches " + Suggestions.quote(text));
      }
      return found;
    } catch (PatternSyntaxException e) {
      throw section.error(key, Suggestions.quote(text) + " is no pattern: " + e.getDescription());
    } catch (IOException | UncheckedIOException e) {
      throw section.error(
          key, "cannot search for " + Suggestions.quote(text) + ": " + e.getMessage());
    }
  }

  private static boolean isHidden(Path relative) {
    return ("/" + relative).contains("/.");
  }

  private Path existing(Section section, String key, String text, boolean directory) {
    Path path = resolve(section, key, text);
    try {
      Path real = path.toRealPath();
      if (Files.isDirectory(real) != directory) {
        throw section.error(
            key, Suggestions.quote(text) + " is not a " + (directory ? "directory" : "file"));
      }
      // A link to a file keeps its own name, whose ending tells a compiler the language.
      return directory ? real : path.resolveSibling("").toRealPath().resolve(path.getFileName());
    } catch (IOException e) {
      throw section.error(
          key, "cannot read " + Suggestions.quote(text) + ": " + TextFiles.cause(e));
    }
  }

  private Path resolve(Section section, String key, String text) {
    try {
      return base.resolve(text);
    } catch (InvalidPathException e) {
      throw section.error(key, Suggestions.quote(text) + " is no path: " + e.getReason());
    }
  }
}
