package dev.lcdsim.rules;

/**
 * The tally of one rule. Judging is apart from wording, so that nothing is built for a finding that
 * is counted but no longer listed:
 *
 * <pre>{@code
 * if (check.breaksIf(page > LAST_PAGE) && check.isListing()) {
 *   check.report(timePs, "page " + page + " does not exist", "use pages 0 to 8");
 * }
 * }</pre>
 */
public final class Check {
  /** How many findings of one rule on one chip are listed. */
  public static final int MAX_LISTED = 100;

  /** The time of an edge that has not been seen. An interval from it is not judged. */
  public static final long NEVER = Long.MIN_VALUE;

  private static final long UNMEASURED = Long.MAX_VALUE;

  private final Checks owner;
  private final Rule rule;
  private final Sampling sampling;
  private long checked;
  private long violated;
  private long undecided;
  private long worstSlackPs = UNMEASURED;
  private int listed;

  Check(Checks owner, Rule rule) {
    this.owner = owner;
    this.rule = rule;
    this.sampling = owner.sampling();
  }

  /** Counts one check, and returns whether it broke the rule. */
  public boolean breaksIf(boolean broken) {
    checked++;
    if (broken) {
      violated++;
    }
    return broken;
  }

  /** Turns the check counted last, which had passed, into a violation. */
  public void breakLast() {
    violated++;
  }

  /** Counts one interval that must last at least a limit, and returns whether it broke the rule. */
  public boolean isShorter(long fromPs, long toPs, long limitPs) {
    return fromPs != NEVER && judge(toPs - fromPs, toPs - fromPs - limitPs);
  }

  /** Counts one interval that may last at most a limit, and returns whether it broke the rule. */
  public boolean isLonger(long fromPs, long toPs, long limitPs) {
    return fromPs != NEVER && judge(toPs - fromPs, limitPs - (toPs - fromPs));
  }

  /** Whether another finding would be listed. */
  public boolean isListing() {
    return listed < MAX_LISTED;
  }

  /** Lists a finding, already counted, about the access under way. */
  public void report(long timePs, String message, String advice) {
    if (takeListing()) {
      owner.report(rule, timePs, null, message, owner.activity(), advice);
    }
  }

  /** Lists a finding, already counted, about an interval. Its time is that of the later edge. */
  public void report(Finding.Interval interval, String message, String advice) {
    if (takeListing()) {
      long timePs = Math.max(interval.fromPs(), interval.toPs());
      owner.report(rule, timePs, interval, message, owner.activity(), advice);
    }
  }

  /** Lists a finding, already counted, that is about the chip's state and no one access. */
  public void reportState(long timePs, String message, String advice) {
    if (takeListing()) {
      owner.report(rule, timePs, null, message, "", advice);
    }
  }

  /** Lists a finding, already counted, about an interval that belongs to no access. */
  public void reportState(Finding.Interval interval, String message, String advice) {
    if (takeListing()) {
      long timePs = Math.max(interval.fromPs(), interval.toPs());
      owner.report(rule, timePs, interval, message, "", advice);
    }
  }

  RuleCount count() {
    Long slack = worstSlackPs == UNMEASURED ? null : worstSlackPs;
    return new RuleCount(rule.name(), rule.severity(), checked, violated, undecided, slack);
  }

  private boolean judge(long measuredPs, long slackPs) {
    worstSlackPs = Math.min(worstSlackPs, slackPs);
    if (sampling.leavesUndecided(measuredPs, slackPs)) {
      undecided++;
      return breaksIf(false);
    }
    return breaksIf(slackPs < 0);
  }

  private boolean takeListing() {
    if (!isListing()) {
      return false;
    }
    listed++;
    return true;
  }
}
