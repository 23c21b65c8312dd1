package dev.lcdsim.verilator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the bridge needs of Verilator's XML output.
 *
 * @param files every file that Verilator read, as it names them
 * @param ports the top module's ports that are plain bits
 * @param otherPorts the names of the rest, such as reals and unpacked arrays
 * @param mixedPorts the names of the nets of which the top module drives a part with no Z.
 *     Verilator 5.006 takes such a driver to enable the whole vector.
 */
record Netlist(
    String top,
    List<String> files,
    List<Port> ports,
    List<String> otherPorts,
    Set<String> mixedPorts,
    List<Delay> delays) {
  private static final int HEXADECIMAL = 16;
  private static final Pattern INTEGER = Pattern.compile("(\\d+)'s?h(\\p{XDigit}+)");
  private static final Pattern REAL = Pattern.compile("\\d+(\\.\\d*)?(e[-+]?\\d+)?");
  private static final Set<String> BIT_TYPES =
      Set.of("logic", "bit", "byte", "shortint", "int", "longint", "integer", "time");

  private record Range(int left, int right) {
    static Range ofWidth(int width) {
      return new Range(width - 1, 0);
    }

    int width() {
      return Math.abs(left - right) + 1;
    }
  }

  static Netlist read(Path xml) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    List<Tag> top = new ArrayList<>();
    Map<String, Tag> types = new HashMap<>();
    List<Tag> delays = new ArrayList<>();
    try (BufferedReader reader = Files.newBufferedReader(xml, ISO_8859_1)) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        String text = line.strip();
        if (text.startsWith("<file ")) {
          Tag file = Tag.read(text, reader);
          files.put(file.get("id"), file.get("filename"));
        } else if (text.startsWith("<delay ")) {
          Tag.read(text, reader).subtree().forEach(delays::add);
        } else if (text.startsWith("<module ") && top.isEmpty()) {
          // The top comes first. It is marked as such only if a flag named it or it has instances.
          Tag.read(text, reader).subtree().forEach(top::add);
        } else if (text.startsWith("<typetable")) {
          Tag.read(text, reader).subtree().forEach(tag -> types.putIfAbsent(tag.get("id"), tag));
        }
      }
    }

    List<Tag> portTags =
        top.stream()
            .limit(1)
            .flatMap(module -> module.children().stream())
            .filter(tag -> tag.name().equals("var") && !tag.get("pinIndex").isEmpty())
            .sorted(Comparator.comparingInt(tag -> Integer.parseInt(tag.get("pinIndex"))))
            .toList();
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
    Set<String> mixed =
        top.stream().flatMap(Netlist::plainlyDrivenPart).collect(Collectors.toSet());
    return new Netlist(
        top.isEmpty() ? "" : top.get(0).get("name"),
        List.copyOf(files.values()),
        ports,
        otherPorts,
        mixed,
        Stream.concat(delays.stream(), top.stream())
            .filter(tag -> tag.name().equals("delay"))
            .map(tag -> delay(tag, files))
            .toList());
  }

  private static Delay delay(Tag tag, Map<String, String> files) {
    List<String> location = List.of(tag.get("loc").split(",", -1));
    String file = files.getOrDefault(location.get(0), "");
    int line = Integer.parseInt(location.get(1));
    Tag value = tag.children().get(0);
    String literal = value.name().equals("const") ? value.get("name") : "";
    Matcher integer = INTEGER.matcher(literal);
    if (integer.matches()) {
      BigDecimal units = new BigDecimal(new BigInteger(integer.group(2), HEXADECIMAL));
      return new Delay(file, line, units, Integer.parseInt(integer.group(1)));
    }
    return new Delay(
        file, line, REAL.matcher(literal).matches() ? new BigDecimal(literal) : null, Integer.SIZE);
  }

  /** The net, if the tag is an assignment with no Z, or an instance's output, to a part of one. */
  private static Stream<String> plainlyDrivenPart(Tag tag) {
    boolean plain =
        switch (tag.name()) {
          case "contassign" -> tag.subtree().noneMatch(Netlist::mayRelease);
          case "port" -> tag.get("direction").equals("out");
          default -> false;
        };
    if (!plain || tag.children().isEmpty()) {
      return Stream.empty();
    }
    Tag target = tag.children().get(tag.children().size() - 1);
    return target.name().equals("sel")
        ? Stream.of(target.children().get(0).get("name"))
        : Stream.empty();
  }

  private static boolean mayRelease(Tag tag) {
    return tag.name().equals("bufif1")
        || (tag.name().equals("const") && tag.get("name").contains("z"));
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
    return new BigInteger(literal.substring(literal.indexOf('h') + 1), HEXADECIMAL).intValue();
  }
}
