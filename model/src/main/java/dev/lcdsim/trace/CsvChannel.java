package dev.lcdsim.trace;

import dev.lcdsim.board.Signal;
import dev.lcdsim.input.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A column of a CSV file that holds levels. Faults are IllegalArgumentExceptions. */
final class CsvChannel {
  static final int NOT_A_LEVEL = -1;

  /** Saleae writes X where it has no data. */
  private static final int NO_DATA = -2;

  private static final int RELEASED = 2;
  private static final int ONE_LINE = 0;
  private static final long NEVER = -1;
  private static final int THOUSANDTHS = 3;
  private static final long ONE_IN_THOUSANDTHS = 1000;

  /** Saleae's Logic 1 can write all channels as one number. */
  private static final Map<String, Integer> RADIX_OF_LABEL =
      Map.of("data[hex]", 16, "data[dec]", 10, "data[bin]", 2);

  private final int column;
  private final Signal signal;
  private final int radix;
  private boolean begun;
  private long state;
  private long changedPs = NEVER;

  private CsvChannel(int id, int column, String name) {
    this.column = column;
    radix = RADIX_OF_LABEL.getOrDefault(name.toLowerCase(Locale.ROOT).replace(" ", ""), ONE_LINE);
    signal = radix == ONE_LINE ? Signal.of(id, name, 1) : Signal.of(id, "Data", Long.SIZE);
  }

  /** Every column but the time. One without a name of its own takes sigrok's, or its number. */
  static List<CsvChannel> of(CsvHeader header, int timeColumn) {
    List<String> labels = header.labels();
    List<String> listed = header.channels();
    boolean labelled = !labels.stream().allMatch(String::isEmpty);
    boolean namedByPlace = false;
    List<CsvChannel> channels = new ArrayList<>();
    for (int column = 0; column < labels.size(); column++) {
      String name = labels.get(column);
      int place = channels.size();
      if (column == timeColumn || (labelled && name.isEmpty())) {
        continue;
      } else if (name.isEmpty() || name.equalsIgnoreCase("logic")) {
        namedByPlace |= !listed.isEmpty();
        name = place < listed.size() ? listed.get(place) : Integer.toString(place);
      }
      channels.add(new CsvChannel(place, column, name));
    }
    if (namedByPlace && (channels.size() < listed.size() || channels.get(0).column < timeColumn)) {
      throw new IllegalArgumentException(
          "columns were moved or removed, so sigrok's list of channels no longer names them; label each column with its channel");
    }
    return channels;
  }

  Signal signal() {
    return signal;
  }

  /** Whether the analyser, having had data for this channel, has none in this row. */
  boolean dropsOut(CsvRow row) {
    return begun && radix == ONE_LINE && levelOf(row, column) == NO_DATA;
  }

  /** Sends the row's value if it is new. */
  void play(CsvRow row, long timePs, ChangeSink sink) {
    long next = radix == ONE_LINE ? levelOf(row, column) : word(row);
    if (radix == ONE_LINE && next == NOT_A_LEVEL) {
      throw notA(row, "a level, 0 or 1");
    } else if ((radix == ONE_LINE && next == NO_DATA) || (begun && next == state)) {
      return;
    } else if (timePs == changedPs) {
      throw new IllegalArgumentException(
          Suggestions.quote(signal.name())
              + " changes twice at one time; has a spreadsheet rounded the times?");
    }
    changedPs = begun ? timePs : NEVER;
    begun = true;
    state = next;
    boolean released = radix == ONE_LINE && next == RELEASED;
    sink.change(timePs, signal.id(), released ? 0 : next, released ? 1 : 0);
  }

  static int levelOf(CsvRow row, int column) {
    if (row.end(column) - row.start(column) == 1) {
      return switch (row.bytes()[row.start(column)]) {
        case '0', 'l', 'L' -> 0;
        case '1', 'h', 'H' -> 1;
        case 'z', 'Z' -> RELEASED;
        case 'x', 'X' -> NO_DATA;
        default -> NOT_A_LEVEL;
      };
    }
    long thousandths = row.number(column, THOUSANDTHS);
    if (thousandths == 0 || thousandths == ONE_IN_THOUSANDTHS) {
      return thousandths == 0 ? 0 : 1;
    }
    return switch (row.text(column).toLowerCase(Locale.ROOT)) {
      case "false", "low" -> 0;
      case "true", "high" -> 1;
      default -> NOT_A_LEVEL;
    };
  }

  private long word(CsvRow row) {
    String digits = row.text(column).replace(" ", "");
    String prefix = radix == 2 ? "0b" : "0x";
    try {
      return Long.parseUnsignedLong(
          digits.startsWith(prefix) ? digits.substring(prefix.length()) : digits, radix);
    } catch (NumberFormatException e) {
      throw notA(row, "a number in base " + radix);
    }
  }

  private IllegalArgumentException notA(CsvRow row, String expected) {
    return new IllegalArgumentException(
        "%s in the column %s is not %s"
            .formatted(
                Suggestions.quote(row.text(column)), Suggestions.quote(signal.name()), expected));
  }
}
