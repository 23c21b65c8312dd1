package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.Finding;

/** The datasheet's advice on the chip's own supply: let it settle, and drain it before VDD goes. */
final class StartAndStop {
  private final Registers registers;
  private final Supply supply;
  private final Check settling;
  private final long settlingPs;
  private final Check powerOff;
  private boolean generating;
  private boolean wasSaving;
  private boolean charged;

  /** When the supply started, until the display has come on. */
  private long startedPs = NEVER;

  StartAndStop(Registers registers, Supply supply, Checks checks) {
    this.registers = registers;
    this.supply = supply;
    settling = checks.of(Limits.SETTLING);
    settlingPs = checks.limitPs(Limits.SETTLING);
    powerOff = checks.of(Limits.POWER_OFF);
  }

  /** Follows the registers after a command or a reset. */
  void update(long timePs) {
    boolean generates = supply.isRunning() && supply.hasLevels();
    if (generates != generating) {
      // Out of power save the chip does the waiting itself.
      startedPs = generates && !wasSaving ? timePs : NEVER;
    }
    generating = generates;
    wasSaving = registers.powerSave;
    charged = supply.isRunning() || (charged && !registers.discharge);
    if (registers.displayOn && startedPs != NEVER) {
      judgeSettling(timePs);
      startedPs = NEVER;
    }
  }

  void powerOff(long timePs) {
    if (powerOff.breaksIf(charged)) {
      powerOff.reportState(
          timePs,
          supply.isRunning()
              ? "VDD fell while the chip's drive supply was running"
              : "VDD fell before the drive supply was discharged",
          "enter power save (A9H), then discharge (EBH), before VDD goes");
    }
    charged = false;
  }

  private void judgeSettling(long timePs) {
    if (settling.isShorter(startedPs, timePs, settlingPs) && settling.isListing()) {
      long waitedPs = timePs - startedPs;
      settling.report(
          new Finding.Interval(startedPs, timePs, settlingPs),
          "the display was on %s the drive supply started; the datasheet advises waiting %s"
              .formatted(
                  waitedPs == 0 ? "when" : Time.format(waitedPs) + " after",
                  Time.format(settlingPs)),
          "turn the display on " + Time.format(settlingPs - waitedPs) + " later");
    }
  }
}
