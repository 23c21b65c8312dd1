package dev.lcdsim.rules;

/**
 * A board's decision to accept a rule's findings over a time, both ends included. They stay in the
 * report with the reason, and no longer fail the run.
 */
public record Waiver(String rule, long fromPs, long toPs, String reason) {
  public static final long FROM_THE_START = 0;
  public static final long TO_THE_END = Long.MAX_VALUE;

  public boolean covers(long timePs) {
    return (fromPs == FROM_THE_START || timePs >= fromPs) && timePs <= toPs;
  }

  /** A waiver and how many findings it covered. */
  public record Use(Waiver waiver, long findings) {}
}
