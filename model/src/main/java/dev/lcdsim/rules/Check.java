package dev.lcdsim.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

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
  /** How many findings of one rule on one chip are listed, beside the first of each origin. */
  public static final int MAX_LISTED = 100;

  /** The time of an edge that has not been seen. An interval from it is not judged. */
  public static final long NEVER = Long.MIN_VALUE;

  private static final long UNMEASURED = Long.MAX_VALUE;

  private final Checks owner;
  private final Rule rule;
  private final Sampling sampling;
  private final Listing listing = new Listing();
  private final RuleWaivers waivers = new RuleWaivers();
  private boolean followsBus;
  private boolean isPeriod;
  private long checked;
  private long violated;
  private long undecided;
  private long observed;
  private long derived;
  private long worstSlackPs = UNMEASURED;
  private long unreported;

  Check(Checks owner, Rule rule) {
    this.owner = owner;
    this.rule = rule;
    this.sampling = owner.sampling();
    this.followsBus = rule.boundsSpeed();
  }

  /** Counts one check, and returns whether it broke the rule. */
  public boolean breaksIf(boolean broken) {
    checked++;
    if (broken) {
      breakLast();
    }
    return broken;
  }

  /** Turns the check counted last, which had passed, into a violation. */
  public void breakLast() {
    countViolation(CodeHistory.UNKNOWN, owner.code().latest());
  }

  /** Counts one interval that must last at least a limit, and returns whether it broke the rule. */
  public boolean isShorter(long fromPs, long toPs, long limitPs) {
    return isShorter(fromPs, toPs, limitPs, 0);
  }

  /** The same, where {@code fixedPs} of the interval would not change with the bus's speed. */
  boolean isShorter(long fromPs, long toPs, long limitPs, long fixedPs) {
    if (fromPs == NEVER) {
      return false;
    }
    if (followsBus) {
      boundPace(fromPs, toPs, toPs - fromPs - fixedPs, limitPs - fixedPs);
    }
    return judge(fromPs, toPs, toPs - fromPs - limitPs);
  }

  /** Counts one interval that may last at most a limit, and returns whether it broke the rule. */
  public boolean isLonger(long fromPs, long toPs, long limitPs) {
    if (fromPs == NEVER) {
      return false;
    }
    if (followsBus) {
      boundPace(fromPs, toPs, fromPs - toPs, -limitPs);
    }
    return judge(fromPs, toPs, limitPs - (toPs - fromPs));
  }

  /** Judges nothing, but notes that a faster bus would break the rule once an interval is short. */
  public void needs(long fromPs, long toPs, long limitPs) {
    boundPace(fromPs, toPs, toPs - fromPs, limitPs);
  }

  /** Whether the violation counted last must be reported. A waiver can only judge it then. */
  public boolean isListing() {
    return listing.wants() || !waivers.isEmpty();
  }

  /** Lists a finding, already counted, about the access under way. */
  public void report(long timePs, String message, String advice) {
    list(timePs, null, message, true, advice);
  }

  /** Lists a finding, already counted, about an interval. Its time is that of the later edge. */
  public void report(Finding.Interval interval, String message, String advice) {
    list(Math.max(interval.fromPs(), interval.toPs()), interval, message, true, advice);
  }

  /** Lists a finding, already counted, that is about the chip's state and no one access. */
  public void reportState(long timePs, String message, String advice) {
    list(timePs, null, message, false, advice);
  }

  /** Lists a finding, already counted, about an interval that belongs to no access. */
  public void reportState(Finding.Interval interval, String message, String advice) {
    list(Math.max(interval.fromPs(), interval.toPs()), interval, message, false, advice);
  }

  void waive(Waiver waiver) {
    waivers.add(waiver);
  }

  void measuresPeriod() {
    isPeriod = true;
  }

  void leaveBus() {
    followsBus = false;
  }

  List<Waiver.Use> waivers() {
    return waivers.uses();
  }

  List<Finding> findings() {
    return listing.findings();
  }

  RuleCount count() {
    Long slack = worstSlackPs == UNMEASURED ? null : worstSlackPs;
    return new RuleCount(
        rule.name(), rule.severity(), checked, violated, undecided, slack, observed, derived);
  }

  private boolean judge(long fromPs, long toPs, long slackPs) {
    worstSlackPs = Math.min(worstSlackPs, slackPs);
    if (sampling.resolutionPs() != 0) {
      if (owner.transactions().holdEither(fromPs, toPs)) {
        derived++;
      } else {
        observed++;
      }
    }
    long blurPs = blurPs(fromPs, toPs);
    if (blurPs != 0 && Math.abs(slackPs) <= blurPs) {
      undecided++;
      return breaksIf(false);
    }
    checked++;
    if (slackPs < 0) {
      countViolation(owner.code().before(fromPs), owner.code().before(toPs));
    }
    return slackPs < 0;
  }

  /** The resolution blurs where a transaction starts, but not the intervals within it. */
  private long blurPs(long fromPs, long toPs) {
    long blurPs = sampling.blurPs(toPs - fromPs);
    return blurPs == 0 || owner.transactions().holdBoth(fromPs, toPs) ? 0 : blurPs;
  }

  private void boundPace(long fromPs, long toPs, long intervalPs, long limitPs) {
    long blurPs = blurPs(fromPs, toPs);
    if (isPeriod) {
      owner.pace().cycled(toPs - fromPs, blurPs);
    }
    if (waivers.cover(Math.max(fromPs, toPs))) {
      return;
    }
    // The blur may shorten an interval, but is not taken to swap its edges.
    long surePs = intervalPs >= 0 ? Math.max(0, intervalPs - blurPs) : intervalPs - blurPs;
    owner.pace().demand(rule.name(), surePs, limitPs);
  }

  private void countViolation(long fromCode, long toCode) {
    violated++;
    unreported++;
    listing.note(fromCode, toCode);
    if (rule.effect() == Rule.Effect.DROPS_ACCESS) {
      owner.log().drop(rule.name());
    }
  }

  private void list(
      long timePs,
      Finding.@Nullable Interval interval,
      String message,
      boolean inAccess,
      String advice) {
    String waiver = takeWaiver(timePs);
    if (!listing.admits(!waiver.isEmpty())) {
      return;
    }
    Finding finding =
        new Finding(
            owner.chip(),
            rule.name(),
            rule.severity(),
            timePs,
            interval,
            message,
            inAccess ? owner.activity() : "",
            advice,
            null,
            waiver);
    // What comes about by the passing of time is not the doing of whichever code ran last.
    CodeHistory code = owner.code();
    boolean blamesCode =
        inAccess || code.during(timePs) == (interval == null ? code.latest() : code.before(timePs));
    owner.announce(listing.add(finding, blamesCode));
  }

  /** Moves a violation to the waiver that covers it, and returns its reason; empty with none. */
  private String takeWaiver(long timePs) {
    if (unreported == 0) {
      return "";
    }
    unreported--;
    if (!waivers.cover(timePs)) {
      return "";
    }
    violated--;
    listing.unnote();
    return waivers.take(timePs);
  }
}
