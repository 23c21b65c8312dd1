package dev.lcdsim.rules;

/** The rules with plain names that mean the same on every chip. */
public final class CommonRules {
  public static final Rule BUSY =
      Rule.error("busy", "an access while an instruction or a reset runs")
          .with(Rule.Effect.DROPS_ACCESS);
  public static final Rule POWER_ON =
      Rule.error("power-on", "an access before the chip has come up")
          .with(Rule.Effect.DROPS_ACCESS);
  public static final Rule MISSING_RESET =
      Rule.error("missing-reset", "an access with no reset since power-on");
  public static final Rule ADDRESS_RANGE =
      Rule.error("address-range", "an address that does not exist");
  public static final Rule FORBIDDEN_VALUE =
      Rule.error("forbidden-value", "an undefined or test command, or a forbidden value");
  public static final Rule SUPPLY_RANGE =
      Rule.error("supply-range", "a supply, drive voltage or temperature out of range");
  public static final Rule CONTENTION =
      Rule.error("contention", "the chip and something else drive a line at once");
  public static final Rule UNKNOWN_INPUT =
      Rule.error("unknown-input", "X or Z on a pin when it is sampled");
  public static final Rule READ_WINDOW =
      Rule.error("read-window", "the MCU samples the chip's output while it is not valid")
          .with(Rule.Effect.BOUNDS_SPEED);
  public static final Rule RECORDED_OUTPUT =
      Rule.warning("recorded-output", "a trace shows another value than the chip would drive");
  public static final Rule PARTIAL_TRANSFER =
      Rule.warning("partial-transfer", "a byte or frame cut short");
  public static final Rule UNWRITTEN_RAM =
      Rule.warning("unwritten-ram", "never-written RAM is on display");

  /** Applies to every chip, so no table lists it. */
  public static final Rule NO_ACCESS = Rule.error("no-access", "the chip was never accessed");

  /** Applies to every chip whose board expects something, so no table lists it. */
  public static final Rule EXPECTATION =
      Rule.error("expectation", "the display is not what the board expects");

  /** Applies to every chip whose glass has a threshold, so no table lists it. */
  public static final Rule CONTRAST =
      Rule.error("contrast", "the drive voltage leaves the picture too faint or too dark");

  private CommonRules() {}
}
