package dev.lcdsim.rules;

import dev.lcdsim.log.ChipLog;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One chip's table, at its supply voltage, with the tally of each rule. */
public final class Checks {
  private final String chip;
  private final double volts;
  private final Sampling sampling;
  private final Consumer<Finding> onFinding;
  private final Map<String, Check> byName = new LinkedHashMap<>();
  private final TransactionSpans transactions = new TransactionSpans();
  private final ChipLog log;
  private final Pace pace = new Pace();
  private Supplier<String> activity = () -> "";
  private CodeHistory code = new CodeHistory();
  private boolean accessed;

  public Checks(
      String chip, List<Rule> table, double volts, Sampling sampling, Consumer<Finding> onFinding) {
    this.chip = chip;
    this.log = new ChipLog(chip);
    this.volts = volts;
    this.sampling = sampling;
    this.onFinding = onFinding;
    for (Rule rule : table) {
      if (rule.isChecked() && byName.put(rule.name(), new Check(this, rule)) != null) {
        throw new IllegalArgumentException("the table lists rule " + rule.name() + " twice");
      }
    }
  }

  /** The tally of a rule, which the table must list. */
  public Check of(Rule rule) {
    Check check = byName.get(rule.name());
    if (check == null) {
      throw new IllegalArgumentException("the table of " + chip + " lacks rule " + rule.name());
    }
    return check;
  }

  /**
   * A check of a rule's fixed limit.
   *
   * @param measured says what happened, with {@code %s} for the interval: "E was high for %s"
   * @param advice says what to do, with {@code %s} for the shortfall: "hold E high %s longer"
   */
  public IntervalCheck interval(Rule rule, String measured, String advice) {
    return new IntervalCheck(
        of(rule), rule.kind() == Rule.Kind.MAXIMUM, limitPs(rule), measured, advice);
  }

  /** A rule's limit at this chip's supply voltage. */
  public long limitPs(Rule rule) {
    return rule.limitPs(volts);
  }

  /** Sets what tells findings what the bus was doing. It is asked only when there is one. */
  public void describeActivityWith(Supplier<String> activity) {
    this.activity = activity;
  }

  /** Sets what tells findings which code made their edges. */
  public void blameWith(CodeHistory history) {
    code = history;
  }

  /** Accepts some findings of a rule, which the table must list. */
  public void waive(Waiver waiver) {
    of(Rule.error(waiver.rule(), "")).waive(waiver);
  }

  /** Each waiver with its use so far, in the table's order. */
  public List<Waiver.Use> waivers() {
    return byName.values().stream().flatMap(check -> check.waivers().stream()).toList();
  }

  /** The listed findings, rule by rule, with their origins counted up to now. */
  public List<Finding> findings() {
    return byName.values().stream().flatMap(check -> check.findings().stream()).toList();
  }

  /** Records that the MCU reached the chip. */
  public void noteAccess() {
    accessed = true;
  }

  /** Records that the edges between two times are drawn from a transaction's timing. */
  public void noteTransaction(long startPs, long endPs) {
    transactions.add(startPs, endPs);
  }

  public boolean wasAccessed() {
    return accessed;
  }

  /** Every checked rule, in the table's order. */
  public List<RuleCount> counts() {
    return byName.values().stream().map(Check::count).toList();
  }

  /** Names the rule that measures the period of the bus. */
  public void clockedBy(Rule period) {
    of(period).measuresPeriod();
  }

  /** Names a rule whose interval does not follow the speed of the bus, such as a reset's width. */
  public void apartFromBus(Rule rule) {
    of(rule).leaveBus();
  }

  /** Null if the bus has made no whole cycle. */
  public @Nullable BusClock busClock() {
    return pace.clock();
  }

  Pace pace() {
    return pace;
  }

  /** The decoded log of the chip. */
  public ChipLog log() {
    return log;
  }

  public Sampling sampling() {
    return sampling;
  }

  TransactionSpans transactions() {
    return transactions;
  }

  String activity() {
    return activity.get();
  }

  String chip() {
    return chip;
  }

  CodeHistory code() {
    return code;
  }

  void announce(Finding finding) {
    onFinding.accept(finding);
  }
}
