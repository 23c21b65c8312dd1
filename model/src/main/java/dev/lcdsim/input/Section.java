package dev.lcdsim.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * An immutable YAML mapping that knows its lines. Keys match ignoring case.
 *
 * <p>A getter without a fallback requires its key. Every getter throws an {@link InputException} at
 * the key's line if the value is of the wrong kind; a fallback stands in only for an absent key.
 */
public final class Section {
  private static final int LONGEST_INTEGER = 80;

  private final Map<String, Value.Entry> entries;
  private final Location location;

  private Section(Map<String, Value.Entry> entries, Location location) {
    this.entries = entries;
    this.location = location;
  }

  /** Reads YAML or JSON whose top level is a mapping. */
  public static Section parse(String text, String fileName) {
    Value root = YamlReader.read(text, fileName);
    Location location = new Location(fileName, root.line());
    if (root instanceof Value.Mapping mapping) {
      return new Section(mapping.entries(), location);
    }
    throw new InputException(location, "expected lines of the form 'key: value'");
  }

  /** Where the section begins: the line of its own key. */
  public Location location() {
    return location;
  }

  /** Where a key stands, or where the section begins if the key is absent. */
  public Location location(String key) {
    return has(key) ? at(entry(key).line()) : location;
  }

  /** The keys as written and in that order, merged ones last. */
  public List<String> keys() {
    return entries.values().stream().map(Value.Entry::key).toList();
  }

  public boolean has(String key) {
    return entries.containsKey(Value.fold(key));
  }

  /** Refuses any other key, and suggests the one that may have been meant. */
  public void allowOnly(Collection<String> allowed) {
    Set<String> folded = new HashSet<>();
    for (String key : allowed) {
      folded.add(Value.fold(key));
    }
    for (Value.Entry entry : entries.values()) {
      String key = entry.key();
      if (!folded.contains(Value.fold(key))) {
        throw new InputException(
            at(entry.line()),
            "unknown key " + Suggestions.quote(key) + Suggestions.didYouMeanOrList(key, allowed));
      }
    }
  }

  /** An error to throw, which reads {@code file:line: key: cause}. */
  public InputException error(String key, String cause) {
    return new InputException(location(key), Suggestions.printable(key) + ": " + cause);
  }

  public boolean isSection(String key) {
    return has(key) && entry(key).value() instanceof Value.Mapping;
  }

  /** Whether the value was written as text, so that {@code "0"} can differ from {@code 0}. */
  public boolean isQuoted(String key) {
    return has(key) && entry(key).value() instanceof Value.Scalar scalar && scalar.quoted();
  }

  /** A nested mapping; an empty one if the key is absent or has no value. */
  public Section section(String key) {
    return isBlank(key)
        ? new Section(Map.of(), location(key))
        : asSection(key, entry(key).value(), location(key));
  }

  /** A list of mappings, or one alone; empty if the key is absent. */
  public List<Section> sections(String key) {
    List<Section> sections = new ArrayList<>();
    for (Value item : items(key)) {
      sections.add(asSection(key, item, at(item.line())));
    }
    return List.copyOf(sections);
  }

  /** Whether a key is there, and holds a single value. */
  public boolean isText(String key) {
    return has(key) && entry(key).value() instanceof Value.Scalar;
  }

  /** A list of single values, or one alone; empty if the key is absent. */
  public List<String> texts(String key) {
    List<String> texts = new ArrayList<>();
    for (Value item : items(key)) {
      if (!(item instanceof Value.Scalar scalar)) {
        throw error(key, "expected a list of texts; put quotes round one with ': ' or brackets");
      } else if (scalar.text().isEmpty() && !scalar.quoted()) {
        throw error(
            key, "the item on line " + item.line() + " is empty; write \"\" if it is meant so");
      }
      texts.add(scalar.text());
    }
    return List.copyOf(texts);
  }

  /** A single value as it was written, whether or not it looks like a number. */
  public String text(String key) {
    if (!(entry(key).value() instanceof Value.Scalar scalar)) {
      throw error(key, "expected a single value, not a " + (isSection(key) ? "mapping" : "list"));
    } else if (scalar.isNull()) {
      throw error(key, "the value is missing");
    }
    return scalar.text();
  }

  public String text(String key, String fallback) {
    return has(key) ? text(key) : fallback;
  }

  /** The option that the value names, ignoring case and spaces, spelt as in the options. */
  public String choice(String key, List<String> options) {
    String text = text(key);
    String plain = Quantity.normalize(text).replace(" ", "").replace('⁄', '/');
    for (String option : options) {
      if (option.replace(" ", "").equalsIgnoreCase(plain)) {
        return option;
      }
    }
    throw error(
        key,
        Suggestions.quote(text)
            + " is not one of "
            + Suggestions.list(options)
            + Suggestions.didYouMean(text, options));
  }

  public String choice(String key, List<String> options, String fallback) {
    return has(key) ? choice(key, options) : fallback;
  }

  /** True or false, also written yes or no, on or off, 1 or 0. */
  public boolean flag(String key) {
    return switch (Value.fold(text(key).strip())) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw error(key, Suggestions.quote(text(key)) + " is not true or false");
    };
  }

  public boolean flag(String key, boolean fallback) {
    return has(key) ? flag(key) : fallback;
  }

  /** A whole number: decimal, {@code 0x1F}, {@code 1FH} or {@code 0b101}, with any underscores. */
  public long integer(String key) {
    return convert(key, Section::parseInteger);
  }

  public long integer(String key, long fallback) {
    return has(key) ? integer(key) : fallback;
  }

  /** A finite number without a unit. */
  public double number(String key) {
    return convert(key, Section::parseNumber);
  }

  public double number(String key, double fallback) {
    return has(key) ? number(key) : fallback;
  }

  /** A time in picoseconds; see {@link Units#timePs}. */
  public long timePs(String key) {
    return convert(key, Units::timePs);
  }

  public long timePs(String key, long fallback) {
    return has(key) ? timePs(key) : fallback;
  }

  /** A voltage; see {@link Units#volts}. */
  public double volts(String key) {
    return convert(key, Units::volts);
  }

  public double volts(String key, double fallback) {
    return has(key) ? volts(key) : fallback;
  }

  /** A temperature; see {@link Units#celsius}. */
  public double celsius(String key) {
    return convert(key, Units::celsius);
  }

  public double celsius(String key, double fallback) {
    return has(key) ? celsius(key) : fallback;
  }

  /** A frequency; see {@link Units#hertz}. */
  public double hertz(String key) {
    return convert(key, Units::hertz);
  }

  public double hertz(String key, double fallback) {
    return has(key) ? hertz(key) : fallback;
  }

  /** A resistance; see {@link Units#ohms}. */
  public double ohms(String key) {
    return convert(key, Units::ohms);
  }

  public double ohms(String key, double fallback) {
    return has(key) ? ohms(key) : fallback;
  }

  /** A capacitance; see {@link Units#farads}. */
  public double farads(String key) {
    return convert(key, Units::farads);
  }

  public double farads(String key, double fallback) {
    return has(key) ? farads(key) : fallback;
  }

  private Value.Entry entry(String key) {
    Value.Entry entry = entries.get(Value.fold(key));
    if (entry == null) {
      throw new InputException(location, "the key " + Suggestions.quote(key) + " is missing");
    }
    return entry;
  }

  private boolean isBlank(String key) {
    return !has(key) || (entry(key).value() instanceof Value.Scalar scalar && scalar.isNull());
  }

  private List<Value> items(String key) {
    if (isBlank(key)) {
      return List.of();
    }
    Value value = entry(key).value();
    return value instanceof Value.Sequence list ? list.items() : List.of(value);
  }

  private Section asSection(String key, Value value, Location start) {
    if (value instanceof Value.Mapping mapping) {
      return new Section(mapping.entries(), start);
    }
    String found =
        value instanceof Value.Scalar scalar ? Suggestions.quote(scalar.text()) : "a list";
    throw error(key, "expected entries of the form 'key: value', not " + found);
  }

  private Location at(int line) {
    return new Location(location.file(), line);
  }

  private <T> T convert(String key, Function<String, T> parser) {
    try {
      return parser.apply(text(key));
    } catch (IllegalArgumentException e) {
      throw error(key, String.valueOf(e.getMessage()));
    }
  }

  private static double parseNumber(String text) {
    Quantity quantity = Quantity.parse(text, "a number");
    if (!quantity.unit().isEmpty()) {
      throw Quantity.notA(text, "a number without a unit");
    }
    return quantity.scaled(0);
  }

  private static long parseInteger(String text) {
    String plain = Value.fold(text.strip()).replace("_", "");
    String digits = plain.replaceFirst("^[+-]", "");
    BigInteger size;
    if (digits.length() > LONGEST_INTEGER) {
      throw Quantity.notA(text, "a whole number of at most 64 bits");
    } else if (digits.matches("0x\\p{XDigit}+|\\p{XDigit}+h")) {
      size = new BigInteger(digits.replace("0x", "").replace("h", ""), 16);
    } else if (digits.matches("0b[01]+")) {
      size = new BigInteger(digits.replace("0b", ""), 2);
    } else if (digits.matches("\\d+")) {
      size = new BigInteger(digits);
    } else {
      throw Quantity.notA(text, "a whole number");
    }
    BigInteger value = plain.startsWith("-") ? size.negate() : size;
    if (value.bitLength() >= Long.SIZE) {
      throw Quantity.notA(text, "a whole number that fits in 64 bits with its sign");
    }
    return value.longValue();
  }
}
