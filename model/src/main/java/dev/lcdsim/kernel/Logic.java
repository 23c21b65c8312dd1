package dev.lcdsim.kernel;

/** The state of a wire: low, high, unknown or undriven. */
public enum Logic {
  ZERO,
  ONE,
  X,
  Z;

  /** Returns the state of a wire with both drivers on it. */
  public static Logic resolve(Logic a, Logic b) {
    if (a == b || b == Z) {
      return a;
    }
    return a == Z ? b : X;
  }

  /** Returns {@link #ONE} for true and {@link #ZERO} for false. */
  public static Logic of(boolean high) {
    return high ? ONE : ZERO;
  }
}
