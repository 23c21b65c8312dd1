package dev.lcdsim.bench;

import dev.lcdsim.bench.Comparison.Spread;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints results as the rows of a Markdown table, and counts the targets missed. */
final class Scoreboard {
  private final PrintStream out;
  private int missed;

  Scoreboard(PrintStream out) {
    this.out = out;
    out.println("| Work | Peer | lcdsim | Peer's time | Result (least–greatest) | Target | Met |");
    out.println("| --- | --- | --- | --- | --- | --- | --- |");
  }

  /** A row whose target is a least speed; 0 for a row that has none. */
  void speed(String work, String peer, Comparison comparison, double least) {
    Spread speed = comparison.speed();
    String target = least == 0 ? "none" : "≥ " + number(least) + "×";
    timedRow(work, peer, comparison, "speed " + show(speed), target, speed.median() >= least);
  }

  /** A row whose target is a greatest time. */
  void time(String work, String peer, Comparison comparison, double most) {
    Spread time = comparison.time();
    String target = "≤ " + number(most) + "×";
    timedRow(work, peer, comparison, "time " + show(time), target, time.median() <= most);
  }

  /** A row with no times of its own. */
  void fact(String work, String result, String target, boolean met) {
    row(work, "", "", "", result, target, verdict(met));
  }

  void skipped(String work, String reason) {
    row(work, "", "", "", reason, "", "skipped");
  }

  int missed() {
    return missed;
  }

  static String number(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private void timedRow(
      String work, String peer, Comparison times, String result, String target, boolean met) {
    String ours = seconds(Spread.of(times.oursSeconds()));
    String theirs = seconds(Spread.of(times.peerSeconds()));
    row(work, peer, ours, theirs, result, target, target.equals("none") ? "" : verdict(met));
  }

  private String verdict(boolean met) {
    missed += met ? 0 : 1;
    return met ? "yes" : "NO";
  }

  private void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String seconds(Spread seconds) {
    return number(seconds.median()) + " s";
  }

  private static String show(Spread ratio) {
    return String.format(
        Locale.ROOT,
        "%s× (%s–%s)",
        number(ratio.median()),
        number(ratio.least()),
        number(ratio.greatest()));
  }
}
