package dev.lcdsim.trace;

import dev.lcdsim.input.Suggestions;
import dev.lcdsim.kernel.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** When the rows of a CSV file were sampled. Faults are IllegalArgumentExceptions. */
final class CsvClock {
  static final int NO_COLUMN = -1;

  /** sigrok's stamps are rounded down, so a sample is at or just after its stamp. */
  private static final double ROUNDING_ALLOWANCE = 1e-3;

  private final int column;
  private final List<String> notes = new ArrayList<>();
  private final ToLongFunction<CsvRow> stamp;
  private final LongUnaryOperator stampToPs;
  private final long resolutionPs;
  private long rowsRead;

  /**
   * Works the timing out from the start of the file.
   *
   * @param head stands on the first row
   * @param givenRateHz used if the header has none
   */
  CsvClock(CsvHeader header, CsvRows head, double givenRateHz) {
    double rateHz = header.rateHz() == Traces.UNKNOWN_RATE ? givenRateHz : header.rateHz();
    boolean rateKnown = rateHz != Traces.UNKNOWN_RATE;
    column = timeColumn(header, head.row());
    TimeLabel label = column == NO_COLUMN ? null : TimeLabel.parse(header.labels().get(column));
    TimeLabel.Kind kind = label == null ? TimeLabel.Kind.WITHOUT_UNIT : label.kind();
    if (column == NO_COLUMN) {
      SampleClock clock = new SampleClock(rateHz);
      stamp = row -> rowsRead++;
      stampToPs = clock::timePs;
      resolutionPs = clock.periodPs();
    } else if (kind == TimeLabel.Kind.SAMPLE_NUMBER) {
      SampleClock clock = new SampleClock(rateHz);
      stamp = CsvStamps.counts(column);
      long origin = origin(stamp.applyAsLong(head.row()));
      stampToPs = number -> clock.timePs(Math.max(-1, number - origin));
      resolutionPs = clock.periodPs();
    } else if (rateKnown && isSigroks(kind, header)) {
      SampleClock clock = new SampleClock(rateHz);
      stamp = CsvStamps.counts(column);
      double perSample = sigrokUnitsPerSecond(label, rateHz) / rateHz;
      stampToPs = sigrokSamples(firstStamps(head), perSample).andThen(clock::timePs);
      resolutionPs = clock.periodPs();
    } else {
      String first = head.row().text(column);
      if (CsvStamps.isDate(first)) {
        stamp = CsvStamps.dates(column, first);
      } else if (label != null && kind != TimeLabel.Kind.WITHOUT_UNIT) {
        stamp = CsvStamps.times(column, label.powerOfTen());
      } else {
        throw new IllegalArgumentException(
            "the time column has no known unit; label it as in 'Time [s]' or 'Time [us]'");
      }
      long[] timesPs = firstStamps(head);
      long originPs = origin(timesPs[0]);
      stampToPs = ps -> ps - originPs;
      resolutionPs = rateKnown ? new SampleClock(rateHz).periodPs() : estimatePeriodPs(timesPs);
    }
  }

  /** The column that holds the time, or {@link #NO_COLUMN} if each row is the next sample. */
  int column() {
    return column;
  }

  long resolutionPs() {
    return resolutionPs;
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** Call it once for each row, in order. */
  long timePs(CsvRow row) {
    return stampToPs.applyAsLong(stamp.applyAsLong(row));
  }

  /** Where the recording ends: a row that is a sample lasts until the next would come. */
  long endPs(long lastRowPs) {
    return column == NO_COLUMN ? stampToPs.applyAsLong(rowsRead) : lastRowPs;
  }

  private static int timeColumn(CsvHeader header, CsvRow first) {
    int column = NO_COLUMN;
    TimeLabel best = null;
    for (int i = 0; i < header.labels().size(); i++) {
      TimeLabel label = TimeLabel.parse(header.labels().get(i));
      if (label != null && label.equals(best)) {
        throw new IllegalArgumentException(
            "there are several columns %s; export the digital channels alone, with one time for all"
                .formatted(Suggestions.quote(header.labels().get(i))));
      } else if (label != null && (best == null || label.kind().compareTo(best.kind()) < 0)) {
        column = i;
        best = label;
      }
    }
    // A time column without a known label must not be taken for a channel of evenly spaced rows.
    boolean unlabelled = header.labels().get(0).isEmpty() && !header.channels().isEmpty();
    boolean extra = unlabelled && header.labels().size() > header.channels().size();
    boolean level = CsvChannel.levelOf(first, 0) != CsvChannel.NOT_A_LEVEL;
    boolean fraction = first.text(0).matches(".*[.,]\\d{4,}.*");
    return column == NO_COLUMN && (extra || fraction || (!level && !first.text(0).isEmpty()))
        ? 0
        : column;
  }

  private static boolean isSigroks(TimeLabel.Kind kind, CsvHeader header) {
    return kind == TimeLabel.Kind.UNIT_ALONE
        || (kind == TimeLabel.Kind.WITHOUT_UNIT && header.bySigrok());
  }

  /** Unlabelled, the unit is the largest that is no longer than a sample. */
  private static double sigrokUnitsPerSecond(@Nullable TimeLabel label, double rateHz) {
    if (label != null && label.kind() == TimeLabel.Kind.UNIT_ALONE) {
      return Math.pow(10, TimeLabel.SECONDS - label.powerOfTen());
    }
    double units = 1;
    while (units < rateHz) {
      units *= Math.pow(10, TimeLabel.DIGITS_PER_PREFIX);
    }
    return units;
  }

  /**
   * Turns sigrok's stamps into sample numbers. Up to 0.5 it counts from 1, and adds up a period
   * that it has rounded down: 83 ns at 12 MHz, and 1 µs at 800 kHz.
   */
  private static LongUnaryOperator sigrokSamples(long[] stamps, double unitsPerSample) {
    long step = (long) unitsPerSample;
    if (step > 0 && stamps[0] > 0 && Arrays.stream(stamps).allMatch(each -> each % step == 0)) {
      return units -> Math.max(-1, Math.floorDiv(units, step) - 1);
    }
    return units -> Math.max(-1, (long) Math.ceil(units / unitsPerSample - ROUNDING_ALLOWANCE));
  }

  private long[] firstStamps(CsvRows head) {
    LongStream.Builder stamps = LongStream.builder().add(stamp.applyAsLong(head.row()));
    try {
      while (head.next()) {
        stamps.add(stamp.applyAsLong(head.row()));
      }
    } catch (IllegalArgumentException expected) {
      // Reported when it is played, after the rows before it.
    }
    return stamps.build().toArray();
  }

  private long origin(long firstStamp) {
    if (firstStamp < 0) {
      notes.add("the trace begins before its trigger, so times are counted from its first row");
    }
    return Math.min(firstStamp, 0);
  }

  private long estimatePeriodPs(long[] timesPs) {
    long periodPs = SampleGrid.periodPs(timesPs);
    notes.add(
        "the trace does not say its sample rate; its times fit a sample every %s. If the analyser was faster, give --sample-rate"
            .formatted(Time.format(periodPs)));
    return periodPs;
  }
}
