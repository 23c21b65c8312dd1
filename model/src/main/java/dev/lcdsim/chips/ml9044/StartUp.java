package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.bus.Access;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.IntervalCheck;
import dev.lcdsim.supply.Power;
import org.jspecify.annotations.Nullable;

/**
 * The start-up sequence, and the rule that only it may change N and F. It is known by its strobes,
 * three in a row that put 0011 on DB7 to DB4, since what they execute depends on the 4-bit phase.
 */
final class StartUp {
  private static final int EIGHT_BITS = 0b0011;
  private static final int FOUR_BITS = 0b0010;
  private static final int STROBES = 3;

  private final BusyFlag busy;
  private final @Nullable Check waits;
  private final Check functionChange;
  private final IntervalCheck fastRise;
  private final IntervalCheck slowRise;
  private final IntervalCheck offTime;

  /** A rise of VDD on whose built-in reset the firmware may yet rely. */
  private Power.@Nullable Rise rise;

  private int strobes;
  private boolean beganAsSecondHalf;
  private long lastEndPs = NEVER;
  private long firstWaitFromPs = NEVER;
  private long firstWaitToPs;
  private long settlingFromPs = NEVER;

  private boolean functionFixed;
  private long changedPs = NEVER;
  private int changedBy;

  /** The serial start-up has no waits. */
  StartUp(BusyFlag busy, boolean serial, Checks checks) {
    this.busy = busy;
    waits = serial ? null : checks.of(Limits.START_UP);
    functionChange = checks.of(Limits.FUNCTION_CHANGE);
    String advice = ", or run the start-up sequence, since the built-in reset may fail";
    String rose = "VDD took %s to rise to 2.5 V";
    fastRise = checks.interval(Limits.T_ON, rose, "make it %s slower" + advice);
    slowRise = checks.interval(Limits.T_ON_MAX, rose, "make it %s faster" + advice);
    offTime =
        checks.interval(
            Limits.T_OFF, "VDD was below 0.2 V for %s", "keep it there %s longer" + advice);
  }

  void powerOn(Power.Rise how) {
    if (changedPs != NEVER) {
      judgeFunctionChange();
    }
    rise = how;
    strobes = 0;
    lastEndPs = NEVER;
    settlingFromPs = NEVER;
    functionFixed = false;
  }

  /** Follows a strobe or serial frame, before it takes effect. */
  void follow(Access access, boolean secondHalf) {
    boolean instruction = access.address() == Instruction.INSTRUCTION_REGISTER;
    if (instruction && access.isRead()) {
      // After the third strobe, polling may replace a wait.
      settlingFromPs = NEVER;
      return;
    }
    long startPs = access.startPs();
    // A wait so short that the chip is still busy is reported as that.
    long waitFromPs = busy.isSet(startPs) ? NEVER : lastEndPs;
    if (settlingFromPs != NEVER) {
      judgeWait(
          waitFromPs, startPs, Limits.LATER_START_UP_WAIT_PS, strobes == 0 ? "4-bit" : "third");
      settlingFromPs = NEVER;
    }
    int nibble = instruction ? access.data() >>> ParallelPort.NIBBLE : 0;
    if (nibble == EIGHT_BITS && !busy.isResetting(startPs)) {
      count(access, secondHalf, waitFromPs);
    } else {
      settlingFromPs = strobes >= STROBES && nibble == FOUR_BITS ? access.endPs() : NEVER;
      strobes = 0;
    }
    busy.noteStartUp(waits != null && strobes > 1 && strobes <= STROBES);
    lastEndPs = access.endPs();
  }

  /** A Function Setting has changed N or F. It may yet prove to be part of a start-up. */
  void functionChanged(int code, long timePs) {
    if (functionFixed && changedPs == NEVER) {
      changedPs = timePs;
      changedBy = code;
    }
  }

  /** Another instruction than Function Setting has been executed. */
  void fixFunction() {
    judgeFunctionChange();
    functionFixed = true;
    if (rise != null) {
      fastRise.judge(rise.fromPs(), rise.onPs());
      slowRise.judge(rise.fromPs(), rise.onPs());
      offTime.judge(rise.offFromPs(), rise.offToPs());
      rise = null;
    }
  }

  void judgeFunctionChange() {
    if ((changedPs != NEVER || !functionFixed) && functionChange.breaksIf(changedPs != NEVER)) {
      functionChange.reportState(
          changedPs,
          Instruction.FUNCTION.title(changedBy)
              + " changed the lines or the font after other instructions had run",
          "set N and F before any other instruction, or repeat the start-up sequence first");
    }
    changedPs = NEVER;
  }

  private void count(Access access, boolean secondHalf, long waitFromPs) {
    long startPs = access.startPs();
    if (strobes == 1 && beganAsSecondHalf && startPs - lastEndPs < Limits.FIRST_START_UP_WAIT_PS) {
      // That was only the end of an instruction such as 83H.
      strobes = 0;
    }
    strobes = Math.min(strobes, STROBES) + 1;
    if (strobes == 1) {
      beganAsSecondHalf = secondHalf;
    } else if (strobes == 2) {
      firstWaitFromPs = waitFromPs;
      firstWaitToPs = startPs;
    } else if (strobes == STROBES) {
      judgeWait(firstWaitFromPs, firstWaitToPs, Limits.FIRST_START_UP_WAIT_PS, "first");
      judgeWait(waitFromPs, startPs, Limits.LATER_START_UP_WAIT_PS, "second");
      settlingFromPs = access.endPs();
      rise = null;
      functionFixed = false;
      changedPs = NEVER;
    }
  }

  private void judgeWait(long fromPs, long toPs, long limitPs, String which) {
    if (waits != null && waits.isShorter(fromPs, toPs, limitPs) && waits.isListing()) {
      waits.report(
          new Finding.Interval(fromPs, toPs, limitPs),
          "the start-up sequence waited %s after its %s Function Setting; it needs %s"
              .formatted(Time.formatExact(toPs - fromPs), which, Time.formatExact(limitPs)),
          "wait " + Time.formatExact(limitPs - (toPs - fromPs)) + " longer");
    }
  }
}
