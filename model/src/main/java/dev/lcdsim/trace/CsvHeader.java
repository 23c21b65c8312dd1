package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a CSV file says before its first row of values.
 *
 * @param labels one for each column; empty where the file gives none
 * @param channels the names that sigrok lists in a comment
 * @param rateHz from a comment, or {@link Traces#UNKNOWN_RATE}
 */
record CsvHeader(
    char delimiter,
    List<String> labels,
    List<String> channels,
    double rateHz,
    boolean bySigrok,
    long firstRowLine) {
  private static final int MOST_LINES = 200;

  /** A comma comes last, since beside another it is a decimal mark. */
  private static final List<Character> DELIMITERS = List.of(';', '\t', '|', ',');

  /** Values may follow a spreadsheet's #N/A, or a semicolon that ends an empty cell. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(#(?![^ \\t,;|]*+[\\t,;|][ \"]*+\\d)|; ++\\p{Alpha})");

  private static final Pattern CHANNELS = Pattern.compile("(?i)channels \\(\\d+/\\d+\\):(.*)");
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)sample ?rate *+[:=] *+(\\d++(?:[.,]\\d++)?(?:e[+-]?\\d++)? *+[kMG]?(?:Hz)?)");
  private static final Pattern VALUE =
      Pattern.compile("(?i)[+-]?[.,]?\\d[\\w.,:+ -]*+|x|z|true|false|high|low");

  /** Reads up to and including the first row of values. */
  static CsvHeader read(LineScanner lines) {
    List<String> before = new ArrayList<>();
    List<String> channels = List.of();
    double rateHz = Traces.UNKNOWN_RATE;
    while (lines.next() && lines.line() <= MOST_LINES) {
      String line = CsvRow.decode(lines.bytes(), lines.start(), lines.end()).replace('\u00A0', ' ');
      if (line.indexOf('\0') >= 0) {
        throw lines.error("this is binary data, not a trace; is it the right file?");
      }
      char delimiter = delimiterOf(line);
      List<String> cells = cells(line, delimiter);
      if (!isComment(line) && holdsValues(cells) && !holdsNames(cells, channels, before)) {
        List<String> labels = labels(before, delimiter, cells.size());
        if (labels.size() > CsvRow.MOST_COLUMNS) {
          throw lines.error("there are more columns than the limit of " + CsvRow.MOST_COLUMNS);
        }
        boolean bySigrok = before.stream().anyMatch(text -> text.contains("libsigrok"));
        return new CsvHeader(delimiter, labels, channels, rateHz, bySigrok, lines.line());
      }
      before.add(line);
      Matcher listed = CHANNELS.matcher(line);
      channels = listed.find() ? names(listed.group(1)) : channels;
      Matcher rate = RATE.matcher(line);
      rateHz = rate.find() ? hertz(rate.group(1), lines) : rateHz;
    }
    boolean headed = before.stream().anyMatch(line -> namesTime(cells(line, delimiterOf(line))));
    throw new InputException(
        new Location(lines.location().file(), 0),
        headed || !channels.isEmpty()
            ? "no row of values follows the header; is the trace cut off?"
            : "this is not VCD, FST, a sigrok session or a logic analyser's CSV");
  }

  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  private static char delimiterOf(String line) {
    for (char delimiter : DELIMITERS) {
      if (cells(line, delimiter).size() > 1) {
        return delimiter;
      }
    }
    return ',';
  }

  private static List<String> cells(String line, char delimiter) {
    byte[] bytes = line.getBytes(UTF_8);
    CsvRow row = new CsvRow();
    row.split(bytes, 0, bytes.length, delimiter);
    return row.texts();
  }

  private static boolean holdsValues(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    long values = filled.stream().filter(VALUE.asMatchPredicate()).count();
    return filled.size() > 1 && 2 * values >= filled.size() && !namesTime(cells);
  }

  /** Analysers name their probes 0, 1, 2, so labels can look like values. */
  private static boolean holdsNames(
      List<String> cells, List<String> channels, List<String> before) {
    boolean counted =
        IntStream.range(0, cells.size())
            .anyMatch(i -> i > 1 && cells.get(i).equals(Integer.toString(i)));
    boolean named = !VALUE.matcher(cells.get(0)).matches() && !cells.get(0).isEmpty();
    return (counted || named || cells.equals(channels))
        && before.stream()
            .filter(line -> !isComment(line))
            .map(line -> cells(line, delimiterOf(line)))
            .noneMatch(earlier -> earlier.size() == cells.size());
  }

  /** The last line that names a time column, or else the last that has as many cells as a row. */
  private static List<String> labels(List<String> before, char delimiter, int columns) {
    List<String> labels = Collections.nCopies(columns, "");
    for (String line : before) {
      List<String> cells = cells(line.replaceFirst("^#", ""), delimiter);
      boolean fits = cells.size() >= columns && !isComment(line);
      if (namesTime(cells) || (fits && !namesTime(labels))) {
        labels = cells;
      }
    }
    return labels;
  }

  private static boolean namesTime(List<String> cells) {
    return cells.size() > 1 && cells.stream().anyMatch(cell -> TimeLabel.parse(cell) != null);
  }

  /** A spreadsheet may have quoted the list's parts, and changed its commas. */
  private static List<String> names(String list) {
    return Pattern.compile("[,;\t]")
        .splitAsStream(list.replace("\"", ""))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static double hertz(String text, LineScanner lines) {
    try {
      return Units.hertz(text);
    } catch (IllegalArgumentException e) {
      throw lines.error("the sample rate: " + e.getMessage());
    }
  }
}
