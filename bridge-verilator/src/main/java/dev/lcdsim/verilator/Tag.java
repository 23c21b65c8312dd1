package dev.lcdsim.verilator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An element of Verilator's XML output. That is read by lines, one tag each, because strings in a
 * design put characters there that an XML parser refuses.
 */
record Tag(String name, Map<String, String> attributes, List<Tag> children) {
  private static final Pattern TAG = Pattern.compile("<(\\w+)");
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+)=\"([^\"]*)\"");
  private static final Pattern ENTITY = Pattern.compile("&(#\\d+|lt|gt|amp|quot|apos);");
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

  Stream<Tag> subtree() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Tag::subtree));
  }

  /** An attribute's value, which is empty if it is absent. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  static Tag read(String firstLine, BufferedReader reader) throws IOException {
    Tag root = parse(firstLine);
    Deque<Tag> open = new ArrayDeque<>();
    if (!firstLine.endsWith("/>")) {
      open.push(root);
    }
    while (!open.isEmpty()) {
      String line = reader.readLine();
      if (line == null) {
        throw new IOException("Verilator's XML output ends within <" + root.name() + ">");
      }
      String text = line.strip();
      if (text.startsWith("</")) {
        open.pop();
      } else if (text.startsWith("<")) {
        Tag tag = parse(text);
        open.element().children().add(tag);
        if (!text.endsWith("/>")) {
          open.push(tag);
        }
      }
    }
    return root;
  }

  private static Tag parse(String text) {
    Matcher name = TAG.matcher(text);
    Map<String, String> attributes = new HashMap<>();
    ATTRIBUTE.matcher(text).results().forEach(a -> attributes.put(a.group(1), decode(a.group(2))));
    return new Tag(name.find() ? name.group(1) : "", attributes, new ArrayList<>());
  }

  /** Verilator writes each byte that is not ASCII as an entity of its own. */
  private static String decode(String text) {
    if (text.indexOf('&') < 0) {
      return text;
    }
    String bytes = ENTITY.matcher(text).replaceAll(e -> Matcher.quoteReplacement(of(e.group(1))));
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  private static String of(String entity) {
    String named = ENTITIES.get(entity);
    return named != null ? named : Character.toString(Integer.parseInt(entity.substring(1)));
  }
}
