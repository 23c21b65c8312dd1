package dev.lcdsim.bus;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.IntervalCheck;
import dev.lcdsim.rules.Rule;
import org.jspecify.annotations.Nullable;

/** The timing of CLOCK, the data line and LOAD. */
final class ThreeWireChecks {
  private final SerialClock clock;
  private final @Nullable IntervalCheck longestPeriod;
  private final IntervalCheck loadWidth;
  private final IntervalCheck clockToLoad;
  private final IntervalCheck loadToClock;
  private final Check clockInLoad;
  private long loadRosePs = NEVER;
  private long loadFellPs = NEVER;
  private boolean clockedInLoad;

  ThreeWireChecks(Pins pins, int clockPin, int dataPin, ThreeWireRules rules, Checks checks) {
    clock = new SerialClock(pins, clockPin, dataPin, rules.clock(), checks);
    Rule slowest = rules.longestPeriod();
    longestPeriod =
        slowest == null
            ? null
            : checks.interval(
                slowest,
                "the period of CLOCK was %s inside a frame",
                "send a frame with no pause: make each period %s shorter");
    loadWidth =
        checks.interval(rules.loadWidth(), "LOAD was high for %s", "hold LOAD high %s longer");
    clockToLoad =
        checks.interval(
            rules.clockToLoad(), "LOAD rose %s after CLOCK last rose", "raise LOAD %s later");
    loadToClock =
        checks.interval(
            rules.loadToClock(), "CLOCK rose %s after LOAD fell", "start the next frame %s later");
    clockInLoad = checks.of(ThreeWireRules.CLOCK_IN_LOAD);
  }

  /** Judges CLOCK and the data line in one moment. */
  void step(Instant instant) {
    long lastPs = clock.rosePs();
    if (!clock.step(instant, true)) {
      return;
    }
    long timePs = instant.timePs();
    if (longestPeriod != null) {
      longestPeriod.judge(lastPs, timePs);
    }
    loadToClock.judge(loadFellPs, timePs);
    loadFellPs = NEVER;
    if (loadRosePs != NEVER && !clockedInLoad) {
      clockedInLoad = true;
      clockInLoad.breakLast();
      if (clockInLoad.isListing()) {
        clockInLoad.report(
            timePs,
            "CLOCK rose while LOAD was high, so an open latch takes the bits as they shift",
            "raise LOAD after the last bit has left the MCU, and lower it before the next frame");
      }
    }
  }

  void loadRose(long timePs) {
    clockToLoad.judge(clock.rosePs(), timePs);
    clockInLoad.breaksIf(false);
    clockedInLoad = false;
    loadRosePs = timePs;
    loadFellPs = NEVER;
    clock.restart();
  }

  void loadFell(long timePs) {
    loadWidth.judge(loadRosePs, timePs);
    loadRosePs = NEVER;
    loadFellPs = timePs;
  }

  /** LOAD has become X or Z, so no interval begins at its last edge. */
  void loadLost() {
    loadRosePs = NEVER;
    loadFellPs = NEVER;
  }

  void restartClock() {
    clock.restart();
  }

  /** A transaction's timing that meets every limit, with LOAD as an SPI master's chip select. */
  SerialTiming usual() {
    long levelPs = clock.safeLevelPs();
    long marginPs =
        Math.max(
            Math.max(levelPs, loadWidth.limitPs()),
            Math.max(clockToLoad.limitPs(), loadToClock.limitPs()));
    return new SerialTiming(levelPs, levelPs, 0, false, marginPs, marginPs, 0, 0, true, false);
  }
}
