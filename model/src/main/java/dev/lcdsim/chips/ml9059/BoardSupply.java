package dev.lcdsim.chips.ml9059;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chips.graphic.SupplyOrder;
import dev.lcdsim.rules.Check;
import dev.lcdsim.supply.Power;
import java.util.function.BooleanSupplier;

/** Judges when a V1 from the board comes on. */
final class BoardSupply implements Power.Listener {
  private final Power vdd;
  private final Check check;
  private BooleanSupplier resetting = () -> false;

  /** The power-on of VDD under which V1 last came on. A later rise, as DOF causes, is free. */
  private long judgedUnderPs = Check.NEVER;

  BoardSupply(ChipContext context, Supply supply, Power vdd) {
    this.vdd = vdd;
    check = context.checks().of(Limits.EXTERNAL_SUPPLY);
    if (supply.circuit().hasExternalV1()) {
      context.supplies().power(supply.input(), Limits.SUPPLY.v1().least(), 0).listen(this);
    }
  }

  void judgeRiseBy(BooleanSupplier resetIsLow) {
    resetting = resetIsLow;
  }

  @Override
  public void powerOn(Power.Rise rise) {
    // What RES was before the run, or as it began, is not known.
    // A V1 ahead of VDD has had its finding.
    if (rise.onPs() > 0 && SupplyOrder.follows(vdd, rise) && judgedUnderPs != vdd.onSincePs()) {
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
