package dev.lcdsim.bus;

/**
 * A condition on pins: these are high and those are low. An X or Z is neither.
 *
 * @param high a pin mask
 * @param low a pin mask
 */
public record Levels(int high, int low) {
  /** Always holds. */
  public static final Levels ANY = new Levels(0, 0);

  public static Levels high(int mask) {
    return new Levels(mask, 0);
  }

  public static Levels low(int mask) {
    return new Levels(0, mask);
  }

  public Levels and(Levels other) {
    return new Levels(high | other.high, low | other.low);
  }

  public int pins() {
    return high | low;
  }

  /** The condition that those of these pins that are in a mask are at the other level. */
  public Levels opposite(int mask) {
    return new Levels(low & mask, high & mask);
  }
}
