package dev.lcdsim.chips.ml9445;

import java.util.List;

/** What the bits of a command's argument or operand stand for. */
final class Fields {
  static final int MOST_BIAS = 9;

  private static final int LEAST_BIAS = 4;
  private static final int LEAST_LINES = 3;
  private static final int THREE_BITS = 0x07;
  private static final int FOUR_BITS = 0x0F;
  private static final int FIVE_BITS = 0x1F;
  private static final int SIX_BITS = 0x3F;
  private static final int SEVEN_BITS = 0x7F;
  private static final int TOP_BIT = 0x80;
  private static final double LEAST_GAIN = 2.5;
  private static final double GAIN_STEP = 0.5;
  private static final int FINE_STEPS = 600;
  private static final int COARSE_STEPS = 300;

  private static final List<Double> DIVIDERS =
      List.of(
          4.0, 4.5, 5.0, 5.5, 6.0, 7.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 24.0, 28.0, 32.0);
  private static final List<Double> GRADIENTS_PERCENT =
      List.of(0.0, -0.03, -0.06, -0.08, -0.10, -0.13, -0.15, -0.18);
  private static final List<Integer> MULTIPLIER_DIVIDERS = List.of(64, 32, 16, 16);

  private Fields() {}

  static int page(int operand) {
    return operand & FIVE_BITS;
  }

  static int startLine(int operand) {
    return operand & SEVEN_BITS;
  }

  /** Which of the two indicator lines goes with a start line: 0 or 1. */
  static int indicator(int operand) {
    return (operand & TOP_BIT) == 0 ? 0 : 1;
  }

  static int inversionLines(int operand) {
    return (operand & FIVE_BITS) + 1;
  }

  /** N of a 1/N duty, which counts the indicator line. */
  static int lines(int operand) {
    return Math.max(LEAST_LINES, (operand & SIX_BITS) + 2);
  }

  static int firstCommon(int operand) {
    return operand & SIX_BITS;
  }

  static int powerControl(int operand) {
    return operand & FOUR_BITS;
  }

  /** N of a 1/N bias; above {@link #MOST_BIAS} for the forbidden values. */
  static int bias(int operand) {
    return LEAST_BIAS + (operand & THREE_BITS);
  }

  static int alpha(int potentiometer) {
    return SEVEN_BITS - (potentiometer & SEVEN_BITS);
  }

  /** What α is divided by in the equation for V1. */
  static int alphaDivisor(int potentiometer) {
    return (potentiometer & TOP_BIT) == 0 ? FINE_STEPS : COARSE_STEPS;
  }

  static double gain(int resistorRatio) {
    return LEAST_GAIN + GAIN_STEP * resistorRatio;
  }

  static double divider(int argument) {
    return DIVIDERS.get(argument);
  }

  /** The change of V1 for each degree. */
  static double gradientPercent(int argument) {
    return GRADIENTS_PERCENT.get(argument);
  }

  /** What the oscillator is divided by to clock the multipliers. */
  static int multiplierDivider(int operand) {
    return MULTIPLIER_DIVIDERS.get(operand % MULTIPLIER_DIVIDERS.size());
  }
}
