package dev.lcdsim.chip;

import dev.lcdsim.rules.Check;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The range of a supply or temperature that a datasheet recommends, both ends included. */
public record OperatingRange(String what, double least, double most, String unit) {
  /** Room for rounding, so that 3 × 1.1 V is no more than 3.3 V. */
  private static final double TOLERANCE = 1e-9;

  public boolean contains(double value) {
    return value >= least - TOLERANCE && value <= most + TOLERANCE;
  }

  /** Counts one check of a value, and returns whether it was out of range. */
  public boolean judge(Check check, long timePs, double value) {
    return judge(check, timePs, value, "");
  }

  /** The same, with advice for the finding. */
  public boolean judge(Check check, long timePs, double value, String advice) {
    boolean broken = check.breaksIf(!contains(value));
    if (broken && check.isListing()) {
      check.reportState(
          timePs,
          what + " is " + show(value) + "; it must be from " + show(least) + " to " + show(most),
          advice);
    }
    return broken;
  }

  /** A value with this range's unit, to three decimals at most. */
  public String show(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString() + " " + unit;
  }
}
