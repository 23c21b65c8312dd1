package dev.lcdsim.chips.ml9059;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.rules.Check;
import dev.lcdsim.supply.Power;
import dev.lcdsim.supply.Supplies;
import java.util.function.BooleanSupplier;

/** What feeds the drive over time: V1 or VOUT from the board, or else the multiplier's VOUT. */
final class BoardSupply implements Power.Listener {
  private final Circuit circuit;
  private final dev.lcdsim.supply.Supply input;
  private final Power vdd;
  private final Check check;
  private BooleanSupplier resetting = () -> false;

  /** The power-on of VDD under which V1 last came on. A later rise, as DOF causes, is free. */
  private long judgedUnderPs = Check.NEVER;

  BoardSupply(ChipContext context, Circuit circuit, Power vdd) {
    this.circuit = circuit;
    this.vdd = vdd;
    Supplies supplies = context.supplies();
    input =
        supplies.of(circuit.hasExternalV1() ? "v1" : "vout", supplies.plain(circuit.voutVolts()));
    check = context.checks().of(Limits.EXTERNAL_SUPPLY);
    if (circuit.hasExternalV1()) {
      supplies.power(input, Limits.V1.least(), 0).listen(this);
    }
  }

  void judgeRiseBy(BooleanSupplier resetIsLow) {
    resetting = resetIsLow;
  }

  /** A slave whose master is not on the board is taken to get the V1 that its registers set. */
  double inputVolts(long timePs) {
    return circuit.slave() && !circuit.hasExternalV1()
        ? Double.POSITIVE_INFINITY
        : input.voltsAt(timePs);
  }

  @Override
  public void powerOn(Power.Rise rise) {
    // What RES was before the run, or as it began, is not known.
    if (rise.onPs() > 0 && judgedUnderPs != vdd.onSincePs()) {
      judgedUnderPs = vdd.onSincePs();
      if (check.breaksIf(!resetting.getAsBoolean())) {
        check.reportState(
            rise.onPs(),
            "the board's V1 came on while RES was not low",
            "hold RES low until the external LCD supply is up");
      }
    }
  }

  @Override
  public void powerOff(long timePs) {}
}
