package dev.lcdsim.bus;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;
import java.util.ArrayList;
import java.util.List;

/**
 * What a chip drives on some of its pins, now and in the near future. It is computed from the time;
 * kernel events are spent only on pins that are on a net.
 */
public final class Output implements DriveSink {
  static final int MAX_DRIVES = 8;

  private final Pins pins;
  private final int mask;
  private final String hint;
  private final Check contention;
  private final Check recorded;
  private final Event due;

  // Entry 0 is in force from the start, and the rest follow in order of time.
  private final long[] atPs = new long[MAX_DRIVES];
  private final int[] driven = new int[MAX_DRIVES];
  private final int[] value = new int[MAX_DRIVES];
  private final int[] unknown = new int[MAX_DRIVES];
  private int size = 1;
  private long edgePs;
  private boolean contended;
  private boolean newSpell;

  /** The table must list {@code contention} and {@code recorded-output}. */
  public Output(Pins pins, int mask, Checks checks) {
    this(pins, mask, checks, "");
  }

  /** The hint, for a likely cause of contention, goes before the usual advice. */
  Output(Pins pins, int mask, Checks checks, String hint) {
    this.hint = hint;
    this.pins = pins;
    this.mask = mask;
    contention = checks.of(CommonRules.CONTENTION);
    recorded = checks.of(CommonRules.RECORDED_OUTPUT);
    String name = "output" + Integer.numberOfTrailingZeros(mask);
    due = pins.event(name + "Due");
    pins.method(name, this::driveNets).sensitiveTo(due).dontInitialize();
    pins.add(this);
  }

  /** Drops the drives still to come, and takes new ones whose delays count from an edge. */
  public DriveSink replaceFrom(long timePs) {
    int current = indexAt(timePs);
    driven[0] = driven[current];
    value[0] = value[current];
    unknown[0] = unknown[current];
    size = 1;
    edgePs = timePs;
    if (pins.drivesNets(mask)) {
      due.notifyDelta();
    }
    return this;
  }

  @Override
  public void add(long delayPs, long notBeforePs, int nextDriven, int nextValue, int nextUnknown) {
    if (driven[size - 1] == 0 && nextDriven != 0) {
      contended = false;
      newSpell = true;
    }
    atPs[size] = Math.max(size > 1 ? atPs[size - 1] : 0, Math.max(edgePs + delayPs, notBeforePs));
    driven[size] = nextDriven;
    value[size] = nextValue;
    unknown[size] = nextUnknown;
    size++;
  }

  /** The pins that the chip drives at a time. */
  public int drivenAt(long timePs) {
    return driven[indexAt(timePs)];
  }

  /** What is in force at a time and what follows it, for a forecast. */
  public List<Forecast.Drive> drivesFrom(long timePs) {
    List<Forecast.Drive> drives = new ArrayList<>();
    for (int i = indexAt(timePs); i < size; i++) {
      long delayPs = drives.isEmpty() ? 0 : atPs[i] - timePs;
      drives.add(new Forecast.Drive(delayPs, 0, driven[i], value[i], unknown[i]));
    }
    return drives;
  }

  /** In a trace, compares the lines just before an edge with what the chip would drive there. */
  public void compareWithTrace(Instant edge) {
    int i = indexAt(edge.timePs());
    int compared = driven[i] & ~unknown[i] & edge.wasDriven() & ~edge.wasUnknown();
    if (!pins.isRecorded() || compared == 0) {
      return;
    }
    int differing = (edge.wasHigh() ^ value[i]) & compared;
    if (recorded.breaksIf(differing != 0) && recorded.isListing()) {
      int shift = Integer.numberOfTrailingZeros(mask);
      recorded.report(
          edge.timePs(),
          "the trace shows "
              + Hex.of((edge.wasHigh() & compared) >>> shift)
              + " where the chip would drive "
              + Hex.of((value[i] & compared) >>> shift)
              + "; they differ on "
              + pins.names(differing),
          "");
    }
  }

  void describe(long timePs, DriveSink sink) {
    for (int i = indexAt(timePs); i < size; i++) {
      sink.add(0, atPs[i], driven[i], value[i], unknown[i]);
    }
  }

  /** Some levels as a two-state simulator sees them once the chip has driven its share. */
  int overlay(long timePs, int levels) {
    int i = indexAt(timePs);
    int forced = driven[i] & ~(pins.openDrain() & value[i]);
    return (levels & ~forced) | (value[i] & forced);
  }

  /** One finding at most for each spell of driving. */
  void judgeContention(long timePs, Instant lines) {
    // Taking a line at the very moment of its release is no overlap.
    int i = indexAt(timePs + 1);
    if (driven[i] == 0 || contended || pins.isRecorded()) {
      return;
    }
    if (newSpell) {
      newSpell = false;
      contention.breaksIf(false);
    }
    int harmless = pins.openDrain() & (lines.low() | (value[i] & ~unknown[i]));
    int clash = driven[i] & lines.driven() & ~harmless;
    if (clash != 0) {
      contended = true;
      contention.breakLast();
      if (contention.isListing()) {
        contention.report(
            timePs,
            "the chip and something else both drive " + pins.names(clash),
            hint
                + "release those lines before a read, and drive them only after the chip has let go");
      }
    }
  }

  private void driveNets() {
    long nowPs = pins.now();
    int i = indexAt(nowPs);
    pins.drive(mask, driven[i], value[i], unknown[i]);
    if (i > 0 && atPs[i] > edgePs) {
      // A drive that starts some time after its edge meets no step that would judge it.
      pins.judgeContentionLater();
    }
    if (i + 1 < size) {
      due.notifyAfter(atPs[i + 1] - nowPs);
    }
  }

  private int indexAt(long timePs) {
    int i = size - 1;
    while (i > 0 && atPs[i] > timePs) {
      i--;
    }
    return i;
  }
}
