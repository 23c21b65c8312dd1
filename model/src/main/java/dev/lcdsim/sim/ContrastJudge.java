package dev.lcdsim.sim;

import dev.lcdsim.glass.Crystal;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.CommonRules;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds a drive voltage that does not suit the glass, but lets a driver pass through one. */
final class ContrastJudge {
  /** A wrong voltage that stays so long is no step of a ramp. */
  private static final long STEADY_PS = 500 * Time.MS;

  /** So many steps in a row toward the right voltage are a ramp. */
  private static final int RAMP_STEPS = 2;

  private static final double PERCENT = 100;

  private record Fault(String message, String advice) {}

  private final PlacedChip chip;
  private final Crystal crystal;
  private final Check check;
  private double onVolts;
  private double offVolts;
  private double distance;
  private int stepsToward;
  private boolean everRight;
  private boolean everReported;

  /** What is wrong with the present voltage, until that is reported. */
  private @Nullable Fault fault;

  /** Since when that has been there to see. */
  private long visiblePs = Check.NEVER;

  private @Nullable Fault lastVisible;
  private long lastVisiblePs;

  ContrastJudge(PlacedChip chip, Crystal crystal) {
    this.chip = chip;
    this.crystal = crystal;
    check = chip.checks().of(CommonRules.CONTRAST);
  }

  /** Whether it now matters which dots are on. */
  boolean hasFault() {
    return fault != null;
  }

  void see(long nowPs, Frame frame) {
    if (fault != null && visiblePs != Check.NEVER && nowPs - visiblePs >= STEADY_PS) {
      report(fault, visiblePs);
    }
    if (frame.onVolts() != onVolts || frame.offVolts() != offVolts) {
      follow(frame);
    }
    // Nobody sees that an empty picture is faint.
    if (fault == null || (onVolts < crystal.middleVolts() && !isLit(frame))) {
      visiblePs = Check.NEVER;
    } else if (visiblePs == Check.NEVER) {
      visiblePs = nowPs;
      lastVisible = fault;
      lastVisiblePs = nowPs;
    }
  }

  /** Reports a glass that is left wrong, or that was wrong whenever it was driven. */
  void finish() {
    boolean leftWrong = visiblePs != Check.NEVER;
    if (lastVisible != null
        && (leftWrong ? stepsToward < RAMP_STEPS : !everRight && !everReported)) {
      report(lastVisible, lastVisiblePs);
    }
  }

  private void follow(Frame frame) {
    boolean wasDriven = onVolts > 0;
    onVolts = frame.onVolts();
    offVolts = frame.offVolts();
    visiblePs = Check.NEVER;
    fault = null;
    if (onVolts <= 0) {
      return;
    }
    double factor = crystal.bestFactor(frame);
    double before = distance;
    distance = Math.abs(Math.log(factor));
    stepsToward = wasDriven && distance < before ? stepsToward + 1 : 0;
    if (onVolts < crystal.middleVolts()) {
      fault = fault("too faint: a dot that is on", onVolts, "at least", factor);
    } else if (offVolts > crystal.middleVolts()) {
      fault = fault("too dark: a dot that is off", offVolts, "at most", factor);
    } else {
      everRight = true;
      check.breaksIf(false);
    }
  }

  private Fault fault(String what, double volts, String bound, double factor) {
    return new Fault(
        String.format(
            Locale.ROOT,
            "the picture is %s gets %.2f V RMS and is %.0f %% dark; this glass needs %s %.2f V",
            what,
            volts,
            PERCENT * crystal.darkness(volts),
            bound,
            crystal.middleVolts()),
        String.format(
            Locale.ROOT,
            "%s the drive voltage by %.0f %%, %s",
            factor > 1 ? "raise" : "lower",
            PERCENT * Math.abs(factor - 1),
            chip.adviseDrive(factor)));
  }

  private void report(Fault found, long timePs) {
    check.breaksIf(true);
    check.reportState(timePs, found.message(), found.advice());
    everReported = true;
    fault = null;
    visiblePs = Check.NEVER;
  }

  private static boolean isLit(Frame frame) {
    return frame.pixels().stream().anyMatch(row -> row.indexOf(Frame.ON) >= 0);
  }
}
