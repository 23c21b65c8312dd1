package dev.lcdsim.trace;

import dev.lcdsim.board.Signal;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Suggestions;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.IntPredicate;

/** A logic analyser's CSV export: a row for each sample or for each change. */
final class CsvTrace implements Trace {
  /** How much of the file shows its layout and its sample period. */
  private static final int HEAD_BYTES = 1 << 18;

  private final TraceBytes bytes;
  private final LineScanner lines;
  private final CsvHeader header;
  private final CsvClock clock;
  private final List<CsvChannel> channels;

  /** The cells that a row must have: columns of remarks at the end may stay empty. */
  private final int cellsNeeded;

  CsvTrace(TraceBytes bytes, String name, double rateHz) {
    this.bytes = bytes;
    lines = new LineScanner(bytes, name);
    header = CsvHeader.read(head(name));
    LineScanner headLines = head(name);
    CsvRows head = new CsvRows(headLines, header);
    if (!head.next() || headLines.touchesEnd()) {
      throw headLines.error("the trace is cut off in its first row");
    }
    int filled = head.row().count();
    while (filled > 1 && isRemark(head.row(), filled - 1)) {
      filled--;
    }
    cellsNeeded = filled;
    Location firstRow = headLines.location();
    try {
      checkWidth(head.row());
      clock = new CsvClock(header, head, rateHz);
      channels = CsvChannel.of(header, clock.column());
    } catch (IllegalArgumentException e) {
      throw new InputException(firstRow, String.valueOf(e.getMessage()));
    }
  }

  private static boolean isRemark(CsvRow row, int column) {
    return CsvChannel.levelOf(row, column) == CsvChannel.NOT_A_LEVEL
        && row.number(column, 0) == Decimal.NOT_A_NUMBER;
  }

  /** The start of the file, without a last line that may be only part of one. */
  private LineScanner head(String name) {
    byte[] head = bytes.head(HEAD_BYTES);
    int length = head.length;
    while (length > 0 && head[length - 1] != '\n' && head[length - 1] != '\r') {
      length--;
    }
    ByteArrayInputStream in = new ByteArrayInputStream(head, 0, length == 0 ? head.length : length);
    return new LineScanner(new TraceBytes(in, 0), name);
  }

  @Override
  public List<Signal> signals() {
    return channels.stream().map(CsvChannel::signal).toList();
  }

  @Override
  public long resolutionPs() {
    return clock.resolutionPs();
  }

  @Override
  public List<String> notes() {
    return clock.notes();
  }

  @Override
  public Outcome play(IntPredicate wantedSignal, ChangeSink sink) {
    if (lines.line() > 0) {
      throw new IllegalStateException("a trace can be played only once");
    }
    CsvChannel[] wanted =
        channels.stream()
            .filter(channel -> wantedSignal.test(channel.signal().id()))
            .toArray(CsvChannel[]::new);
    CsvRows rows = new CsvRows(lines, header);
    CsvRow row = rows.row();
    long lastPs = 0;
    try {
      while (rows.next()) {
        boolean partial = row.count() < cellsNeeded || row.endsInQuotes();
        if (lines.touchesEnd() && (partial || lines.packedDataCutOff())) {
          return cutOff(lastPs, lines.packedDataCutOff() ? "its gzip data" : "a row");
        }
        checkWidth(row);
        lastPs = timeAfter(lastPs, row);
        for (CsvChannel channel : wanted) {
          if (channel.dropsOut(row)) {
            String gap =
                "%s: the trace has a gap: the analyser has no data for %s"
                    .formatted(lines.location(), Suggestions.quote(channel.signal().name()));
            return new Outcome(lastPs, rows.next() || lines.packedDataCutOff() ? gap : "");
          }
        }
        for (CsvChannel channel : wanted) {
          channel.play(row, lastPs, sink);
        }
      }
      return lines.packedDataCutOff()
          ? cutOff(lastPs, "its gzip data")
          : new Outcome(clock.endPs(lastPs), "");
    } catch (IllegalArgumentException e) {
      throw lines.error(e.getMessage() + (lines.touchesEnd() ? "; is the trace cut off?" : ""));
    }
  }

  private long timeAfter(long lastPs, CsvRow row) {
    long timePs = clock.timePs(row);
    if (timePs < lastPs) {
      throw new IllegalArgumentException(
          "the time %s is earlier than the row before it"
              .formatted(Suggestions.quote(row.text(clock.column()))));
    }
    return timePs;
  }

  private void checkWidth(CsvRow row) {
    int columns = header.labels().size();
    if (row.count() > columns || row.count() < cellsNeeded) {
      boolean split = row.count() > columns && header.delimiter() == ',';
      throw new IllegalArgumentException(
          "the row fills %d of %d columns%s"
              .formatted(
                  row.count(),
                  columns,
                  split ? "; a decimal comma needs quotes, or semicolons between cells" : ""));
    }
  }

  private Outcome cutOff(long endPs, String what) {
    return new Outcome(endPs, lines.location() + ": the trace is cut off in " + what);
  }

  @Override
  public double progress() {
    return bytes.progress();
  }

  @Override
  public void close() {
    bytes.close();
  }
}
