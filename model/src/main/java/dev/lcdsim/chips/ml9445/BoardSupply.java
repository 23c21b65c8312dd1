package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chips.graphic.Circuit;
import dev.lcdsim.drive.Display;
import dev.lcdsim.rules.Check;
import dev.lcdsim.supply.Power;
import java.util.Locale;

/** Judges a VOUT or V1 from outside the chip: it must follow VDD, and not meet a discharge. */
final class BoardSupply {
  private final Registers registers;
  private final Supply supply;
  private final Display display;
  private final Power vdd;
  private final Power input;
  private final Check order;
  private final Check discharge;
  private boolean discharging;
  private boolean early;

  BoardSupply(ChipContext context, Registers registers, Supply supply, Display display, Power vdd) {
    this.registers = registers;
    this.supply = supply;
    this.display = display;
    this.vdd = vdd;
    order = context.checks().of(Limits.SUPPLY_ORDER);
    discharge = context.checks().of(Limits.DISCHARGE);
    input = context.supplies().power(supply.input(), Limits.SUPPLY.v1().least(), 0);
    input.listen(new InputListener());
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

  /** VDD has come on. */
  void powerOn(long timePs) {
    if (supply.input().isDescribed() && input.onSincePs() < timePs && !early) {
      judgeOrder(true, timePs);
    }
    early = false;
  }

  private boolean isV1Supplied(long timePs) {
    return supply.circuit().hasExternalV1()
        ? supply.input().voltsAt(timePs) > 0
        : display.masterVolts(timePs) > 0;
  }

  private void judgeOrder(boolean broken, long timePs) {
    if (order.breaksIf(broken)) {
      Circuit circuit = supply.circuit();
      String pin = circuit.hasExternalV1() ? "V1" : circuit.voutKey().toUpperCase(Locale.ROOT);
      order.reportState(
          timePs,
          "the board's " + pin + " was on before VDD was up",
          "apply " + pin + " after VDD");
    }
  }

  private final class InputListener implements Power.Listener {
    @Override
    public void powerOn(Power.Rise rise) {
      long fromPs = rise.fromPs() == NEVER ? rise.onPs() : rise.fromPs();
      early = !vdd.isOn(rise.onPs());
      judgeOrder(!vdd.isOn(fromPs), fromPs);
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
