package dev.lcdsim.chips.graphic;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.supply.Power;
import java.util.Locale;

/** A VOUT or V1 that the board ramps or switches must come after VDD. */
public final class SupplyOrder {
  public static final Rule RULE =
      Rule.error("supply-order", "the board's VOUT or V1 comes on before VDD");

  private final DriveSupply supply;
  private final Power vdd;
  private final Power input;
  private final Check check;
  private boolean early;

  SupplyOrder(ChipContext context, DriveSupply supply, SupplyLimits limits, Power vdd) {
    this.supply = supply;
    this.vdd = vdd;
    check = context.checks().of(RULE);
    input = context.supplies().power(supply.input(), limits.v1().least(), 0);
    input.listen(new InputListener());
  }

  /** When a supply began to come up. */
  private static long startPs(Power.Rise rise) {
    return rise.fromPs() == NEVER ? rise.onPs() : rise.fromPs();
  }

  /** Whether a rise of the board's VOUT or V1 keeps the rule. */
  public static boolean follows(Power vdd, Power.Rise rise) {
    return vdd.isOn(startPs(rise));
  }

  /** VDD has come on. */
  void powerOn(long timePs) {
    if (supply.input().isDescribed() && input.onSincePs() < timePs && !early) {
      judge(true, timePs);
    }
    early = false;
  }

  private void judge(boolean broken, long timePs) {
    if (check.breaksIf(broken)) {
      Circuit circuit = supply.circuit();
      String pin = circuit.hasExternalV1() ? "V1" : circuit.voutKey().toUpperCase(Locale.ROOT);
      check.reportState(
          timePs,
          "the board's " + pin + " was on before VDD was up",
          "apply " + pin + " after VDD");
    }
  }

  private final class InputListener implements Power.Listener {
    @Override
    public void powerOn(Power.Rise rise) {
      early = !vdd.isOn(rise.onPs());
      judge(!follows(vdd, rise), startPs(rise));
    }

    @Override
    public void powerOff(long timePs) {}
  }
}
