package dev.lcdsim.chips.graphic;

import dev.lcdsim.report.Report;
import dev.lcdsim.sim.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Writes and reads in which one interval is as long as a test says and every other is ample. */
public final class Waveforms {
  /** An interval of the three buses or of the reset pin. */
  public enum Span {
    ADDRESS_SETUP,
    ADDRESS_HOLD,
    DIRECTION_SETUP,
    DIRECTION_HOLD,
    CYCLE,
    WRITE_WIDTH,
    READ_WIDTH,
    /** The width of a write strobe that chip select makes. */
    SELECT_WIDTH,
    WRITE_RECOVERY,
    READ_RECOVERY,
    DATA_SETUP,
    DATA_HOLD,
    CLOCK_HIGH,
    CLOCK_LOW,
    SELECT_SETUP,
    SELECT_HOLD,
    RESET_WIDTH,
    /** RES rising to the start of a strobe, or to the first rise of SCL. */
    RESET_TIME
  }

  private static final long AMPLE_PS = Mpu.STEP_PS;

  private final Mpu mpu;
  private final Rig rig;
  private final Span span;
  private final long spanPs;
  private final TreeMap<Long, List<Runnable>> changes = new TreeMap<>();

  private Waveforms(Mpu mpu, Span span, long spanPs) {
    this.mpu = mpu;
    this.span = span;
    this.spanPs = spanPs;
    rig = mpu.rig();
  }

  /**
   * Resets a chip, accesses its display data and ends the run. A cycle is half strobe, half rest.
   */
  public static Report play(String model, String bus, Span span, long spanPs, String... settings) {
    return new Waveforms(new Mpu(model, bus, settings), span, spanPs).play(bus);
  }

  private Report play(String bus) {
    long risePs = rig.now() + 4 * AMPLE_PS;
    at(risePs - of(Span.RESET_WIDTH), () -> rig.set("RES", 0));
    at(risePs, () -> rig.set("RES", 1));
    long firstEdgePs = risePs + of(Span.RESET_TIME);
    if (bus.equals("serial")) {
      shiftByte(firstEdgePs);
    } else {
      strobeTwice(firstEdgePs, bus.equals("6800"));
    }
    changes.forEach(
        (timePs, together) -> {
          rig.at(timePs);
          together.forEach(Runnable::run);
        });
    return rig.after(AMPLE_PS).finish();
  }

  private void strobeTwice(long beginPs, boolean hasDirection) {
    boolean read = span == Span.READ_WIDTH || span == Span.READ_RECOVERY;
    long widthPs =
        span == Span.CYCLE ? spanPs / 2 : of(Span.WRITE_WIDTH, Span.READ_WIDTH, Span.SELECT_WIDTH);
    long restPs =
        span == Span.CYCLE ? spanPs - widthPs : of(Span.WRITE_RECOVERY, Span.READ_RECOVERY);
    long secondPs = beginPs + widthPs + restPs;
    long endPs = secondPs + widthPs;
    Consumer<Boolean> select = on -> rig.set("CS1", on ? 0 : 1);
    Consumer<Boolean> strobe = on -> mpu.strobe(read, on);
    pulse(span == Span.SELECT_WIDTH ? strobe : select, beginPs - AMPLE_PS, endPs + AMPLE_PS);
    pulse(span == Span.SELECT_WIDTH ? select : strobe, beginPs, beginPs + widthPs);
    pulse(span == Span.SELECT_WIDTH ? select : strobe, secondPs, endPs);
    pulse(
        on -> rig.set("A0", on ? 1 : 0),
        beginPs - of(Span.ADDRESS_SETUP),
        endPs + of(Span.ADDRESS_HOLD));
    if (hasDirection) {
      rig.set("RW", read ? 0 : 1);
      pulse(
          on -> rig.set("RW", on == read ? 1 : 0),
          beginPs - of(Span.DIRECTION_SETUP),
          endPs + of(Span.DIRECTION_HOLD));
    }
    if (!read) {
      rig.set("DB", 0);
      pulse(
          on -> rig.set("DB", on ? 0x10 : 0),
          beginPs + widthPs - of(Span.DATA_SETUP),
          endPs + of(Span.DATA_HOLD));
    }
  }

  private void shiftByte(long firstRisePs) {
    long highPs = span == Span.CYCLE ? spanPs / 2 : of(Span.CLOCK_HIGH);
    long lowPs = span == Span.CYCLE ? spanPs - highPs : of(Span.CLOCK_LOW);
    long lastRisePs = firstRisePs + (Byte.SIZE - 1) * (highPs + lowPs);
    for (long risePs = firstRisePs; risePs <= lastRisePs; risePs += highPs + lowPs) {
      pulse(on -> rig.set("SCL", on ? 1 : 0), risePs, risePs + highPs);
    }
    pulse(
        on -> rig.set("CS1", on ? 0 : 1),
        firstRisePs - of(Span.SELECT_SETUP),
        lastRisePs + of(Span.SELECT_HOLD));
    pulse(
        on -> rig.set("SI", on ? 1 : 0),
        firstRisePs - of(Span.DATA_SETUP),
        lastRisePs + of(Span.DATA_HOLD));
    pulse(
        on -> rig.set("A0", on ? 1 : 0),
        lastRisePs - of(Span.ADDRESS_SETUP),
        lastRisePs + of(Span.ADDRESS_HOLD));
  }

  private long of(Span... any) {
    return List.of(any).contains(span) ? spanPs : AMPLE_PS;
  }

  private void pulse(Consumer<Boolean> line, long fromPs, long toPs) {
    at(fromPs, () -> line.accept(true));
    at(toPs, () -> line.accept(false));
  }

  private void at(long timePs, Runnable change) {
    changes.computeIfAbsent(timePs, unused -> new ArrayList<>()).add(change);
  }
}
