package dev.lcdsim.chips.ml9445;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.drive.Display;
import dev.lcdsim.rules.Check;
import dev.lcdsim.supply.Power;

/** Judges a V1 from outside the chip, which must not meet a discharge. */
final class BoardSupply {
  private final Registers registers;
  private final Supply supply;
  private final Display display;
  private final Check discharge;
  private boolean discharging;

  BoardSupply(ChipContext context, Registers registers, Supply supply, Display display) {
    this.registers = registers;
    this.supply = supply;
    this.display = display;
    discharge = context.checks().of(Limits.DISCHARGE);
    context
        .supplies()
        .power(supply.input(), Limits.SUPPLY.v1().least(), 0)
        .listen(new InputListener());
  }

  /** Follows the registers after a command or a reset. */
  void update(long timePs) {
    if (registers.discharge && !discharging && discharge.breaksIf(isV1Supplied(timePs))) {
      discharge.report(
          timePs,
          "discharge shorts V1 to V5 to ground, but V1 is still supplied from outside the chip",
          supply.circuit().hasExternalV1()
              ? "switch the external supply off first"
              : "put the master into power save first");
    }
    discharging = registers.discharge;
  }

  private boolean isV1Supplied(long timePs) {
    return supply.circuit().hasExternalV1()
        ? supply.input().voltsAt(timePs) > 0
        : display.masterVolts(timePs) > 0;
  }

  private final class InputListener implements Power.Listener {
    @Override
    public void powerOn(Power.Rise rise) {
      if (discharging && supply.circuit().hasExternalV1() && discharge.breaksIf(true)) {
        discharge.reportState(
            rise.onPs(),
            "the board's V1 came on while discharge shorts it to ground",
            "send discharge off (EAH) first");
      }
    }

    @Override
    public void powerOff(long timePs) {}
  }
}
