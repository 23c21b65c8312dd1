package dev.lcdsim.verilator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the bridge needs of Verilator's XML output. It is read by lines, one tag each, because
 * strings in a design put characters there that an XML parser refuses.
 *
 * @param files every file that Verilator read, as it names them
 * @param ports the top module's ports that are plain bits
 * @param otherPorts the names of the rest, such as reals and unpacked arrays
 */
record Netlist(List<String> files, List<Port> ports, List<String> otherPorts) {
  private static final Pattern TAG = Pattern.compile("<(\\w+)");
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+)=\"([^\"]*)\"");
  private static final Pattern ENTITY = Pattern.compile("&(#\\d+|lt|gt|amp|quot|apos);");
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");
  private static final Set<String> BIT_TYPES =
      Set.of("logic", "bit", "byte", "shortint", "int", "longint", "integer", "time");

  private record Tag(String name, Map<String, String> attributes, List<Tag> children) {
    String get(String attribute) {
      return attributes.getOrDefault(attribute, "");
    }
  }

  private record Range(int left, int right) {
    static Range ofWidth(int width) {
      return new Range(width - 1, 0);
    }

    int width() {
      return Math.abs(left - right) + 1;
    }
  }

  static Netlist read(Path xml) throws IOException {
    List<String> files = new ArrayList<>();
    List<Tag> portTags = new ArrayList<>();
    Map<String, Tag> types = new HashMap<>();
    try (BufferedReader reader = Files.newBufferedReader(xml, ISO_8859_1)) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        String text = line.strip();
        if (text.startsWith("<file ")) {
          files.add(parse(text).get("filename"));
        } else if (text.startsWith("<module ") && text.contains(" topModule=\"1\"")) {
          portTags.addAll(readElement(text, reader).children());
        } else if (text.startsWith("<typetable")) {
          index(readElement(text, reader), types);
        }
      }
    }
    portTags.removeIf(tag -> !tag.name().equals("var") || tag.get("pinIndex").isEmpty());
    portTags.sort(Comparator.comparingInt(tag -> Integer.parseInt(tag.get("pinIndex"))));
    List<Port> ports = new ArrayList<>();
    List<String> otherPorts = new ArrayList<>();
    for (Tag tag : portTags) {
      Range range = range(tag.get("dtype_id"), types);
      if (range == null || !Set.of("input", "output", "inout").contains(tag.get("dir"))) {
        otherPorts.add(tag.get("name"));
      } else {
        Port.Direction direction = Port.Direction.valueOf(tag.get("dir").toUpperCase(Locale.ROOT));
        ports.add(new Port(tag.get("name"), direction, range.left(), range.right()));
      }
    }
    return new Netlist(files.stream().distinct().toList(), ports, otherPorts);
  }

  private static Tag readElement(String firstLine, BufferedReader reader) throws IOException {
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

  private static void index(Tag tag, Map<String, Tag> types) {
    types.putIfAbsent(tag.get("id"), tag);
    tag.children().forEach(child -> index(child, types));
  }

  /** The range of a type that is plain bits, or null. Packed aggregates count from 0. */
  private static @Nullable Range range(String id, Map<String, Tag> types) {
    Tag type = id.isEmpty() ? null : types.get(id);
    if (type == null) {
      return null;
    }
    return switch (type.name()) {
      case "basicdtype" -> basicRange(type);
      case "refdtype", "enumdtype", "memberdtype" -> range(type.get("sub_dtype_id"), types);
      case "packarraydtype" -> arrayRange(type, types);
      case "structdtype", "uniondtype" -> membersRange(type, types);
      default -> null;
    };
  }

  private static @Nullable Range basicRange(Tag type) {
    if (!BIT_TYPES.contains(type.get("name"))) {
      return null;
    }
    return type.get("left").isEmpty()
        ? Range.ofWidth(1)
        : new Range(Integer.parseInt(type.get("left")), Integer.parseInt(type.get("right")));
  }

  private static @Nullable Range arrayRange(Tag type, Map<String, Tag> types) {
    Range element = range(type.get("sub_dtype_id"), types);
    if (element == null) {
      return null;
    }
    List<Tag> bounds = type.children().get(0).children();
    Range declared = new Range(constant(bounds.get(0)), constant(bounds.get(1)));
    return element.width() == 1 ? declared : Range.ofWidth(declared.width() * element.width());
  }

  private static @Nullable Range membersRange(Tag type, Map<String, Tag> types) {
    int width = 0;
    for (Tag member : type.children()) {
      Range range = range(member.get("sub_dtype_id"), types);
      if (range == null) {
        return null;
      }
      boolean union = type.name().equals("uniondtype");
      width = union ? Math.max(width, range.width()) : width + range.width();
    }
    return Range.ofWidth(width);
  }

  /** The value of a constant such as {@code 32'sh1f}. */
  private static int constant(Tag tag) {
    String literal = tag.get("name");
    return new BigInteger(literal.substring(literal.indexOf('h') + 1), 16).intValue();
  }
}
