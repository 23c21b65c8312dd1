package dev.lcdsim.cli;

import dev.lcdsim.cli.CornerResult.FirstFailure;
import dev.lcdsim.cli.CornerResult.Margin;
import dev.lcdsim.kernel.Time;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a sweep prints: a row for each corner, advice for each kind of failure, the verdict. */
final class SweepText {
  private SweepText() {}

  static void print(SweepResult result, Terminal terminal) {
    String supply =
        result.rails().size() == 1 ? "VDD" : "VDD of " + String.join("/", result.rails());
    Table table =
        new Table(
            List.of("#", supply, "Temp", "Osc", "Result", "Errors", "Tightest", "First failure"),
            Set.of("#", supply, "Temp", "Errors"));
    for (CornerResult row : result.corners()) {
      SweepCorner corner = row.corner();
      table.add(
          List.of(
              Integer.toString(corner.number()),
              corner.supply(),
              corner.temperature(),
              corner.oscillator().label(),
              row.status() == ExitStatus.PASSED ? "pass" : shouted(row.status()),
              Words.grouped(row.errors()),
              margin(row),
              failure(row)));
    }
    PrintWriter out = terminal.out();
    table.text().forEach(out::println);
    out.println();
    advise(result, terminal);
    out.println(verdict(result, terminal));
    out.flush();
  }

  private static String shouted(ExitStatus status) {
    return SweepResult.verdict(status).toUpperCase(Locale.ROOT);
  }

  private static String margin(CornerResult row) {
    Margin margin = row.tightest();
    return margin == null
        ? ""
        : margin.rule() + (margin.slackPs() > 0 ? " +" : " ") + Time.format(margin.slackPs());
  }

  private static String failure(CornerResult row) {
    FirstFailure first = row.firstFailure();
    String text =
        first == null
            ? row.incomplete()
            : first.chip()
                + " "
                + first.rule()
                + " at "
                + Time.format(first.timePs())
                + ": "
                + first.message();
    return text.lines().findFirst().orElse("");
  }

  /** The first corner that fails in each way, in full. */
  private static void advise(SweepResult result, Terminal terminal) {
    Set<List<String>> told = new HashSet<>();
    PrintWriter out = terminal.out();
    for (CornerResult row : result.corners()) {
      if (!row.incomplete().isEmpty() && told.add(List.of(row.incomplete()))) {
        terminal.err().println("lcdsim: " + row.corner().title() + ": " + row.incomplete());
      }
      FirstFailure first = row.firstFailure();
      if (first != null && told.add(List.of(first.chip(), first.rule()))) {
        out.println(
            terminal.styled(Terminal.Style.ERROR, "error[" + first.rule() + "]")
                + (" " + first.chip() + " in " + row.corner().title() + ": ")
                + first.message().replace("\n", "\n  "));
        if (!first.source().isEmpty()) {
          out.println("  from " + first.source());
        }
        if (!first.advice().isEmpty()) {
          out.println("  " + first.advice());
        }
        out.println();
      }
    }
  }

  private static String verdict(SweepResult result, Terminal terminal) {
    List<CornerResult> corners = result.corners();
    long passed = corners.stream().filter(row -> row.status() == ExitStatus.PASSED).count();
    long stopped = corners.stream().filter(row -> !row.incomplete().isEmpty()).count();
    long warned = corners.stream().filter(row -> row.warnings() > 0).count();
    long unsure = corners.stream().filter(row -> row.undecided() > 0).count();
    Terminal.Style style = passed == corners.size() ? Terminal.Style.GOOD : Terminal.Style.ERROR;
    return terminal.styled(style, shouted(result.status()))
        + (": " + passed + " of " + Words.count(corners.size(), "corner") + " passed")
        + (stopped == 0 ? "" : ", " + stopped + " stopped short")
        + (warned == 0 ? "" : ", " + warned + " had warnings")
        + (unsure == 0 ? "" : ", " + unsure + " had undecided intervals")
        + (result.shard().equals(Shard.WHOLE)
            ? ""
            : "; this is shard " + result.shard() + " of " + Words.count(result.total(), "corner"));
  }
}
