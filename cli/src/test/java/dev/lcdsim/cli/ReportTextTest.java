package dev.lcdsim.cli;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.rules.Severity.ERROR;
import static dev.lcdsim.rules.Severity.WARNING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Origin;
import dev.lcdsim.rules.RuleCount;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReportTextTest {
  private static final long AT = 52_301 * US;
  private static final Finding SHORT_PULSE =
      new Finding(
          "lcd",
          "tW",
          ERROR,
          AT,
          new Finding.Interval(AT - 250 * NS, AT, 450 * NS),
          "E was high for 250 ns; it needs 450 ns",
          "writing data 48H",
          "hold E high 200 ns longer",
          null,
          "");

  private final Terminal terminal = new Screen().plain();

  private static Report report(String incomplete, List<Finding> findings, RuleCount... rules) {
    Frame frame = new Frame(List.of(), List.of(), 0, 0, Map.of(), List.of(), 0);
    ChipReport chip =
        new ChipReport("lcd", "ml9044", "parallel", frame, List.of(rules), List.of(), null);
    return new Report(60 * MS, 20 * NS, incomplete, List.of(chip), findings);
  }

  private static Report shortPulses(long count, long worstSlackPs) {
    return report(
        "", List.of(SHORT_PULSE), new RuleCount("tW", ERROR, 300, count, 0, worstSlackPs, 0, 0));
  }

  private List<String> findings(Report report, Long clockHz) {
    BigDecimal clock = clockHz == null ? null : BigDecimal.valueOf(clockHz);
    return new FindingsText(report, clock, terminal).lines();
  }

  private List<String> verdict(Report report) {
    return VerdictText.lines(report, (chip, rule) -> "edges of " + rule, terminal);
  }

  @Test
  void countsRepeatsThatTheListLeftOffAndAdvisesInCycles() {
    assertThat(findings(shortPulses(213, -200 * NS), 50_000_000L))
        .containsExactly(
            "error[tW] lcd (ML9044) at 52.301 ms: E was high for 250 ns; it needs 450 ns",
            "  while writing data 48H; 212 more like it",
            "  hold E high 200 ns longer: 10 more cycles at 50 MHz",
            "");
  }

  private static Finding from(long address, int line, long occurrences) {
    Origin.Code rise =
        new Origin.Code(address, List.of(new Origin.Line("lcd_strobe", "/src/lcd.c", 39)));
    Origin.Code fall =
        new Origin.Code(address + 4, List.of(new Origin.Line("lcd_strobe", "/src/lcd.c", line)));
    return SHORT_PULSE.withOrigin(new Origin(rise, fall, occurrences));
  }

  @Test
  void groupsRepeatsByLineWhereALoopWasUnrolled() {
    List<Finding> listed =
        List.of(from(8, 41, 200), from(8, 41, 200), from(16, 41, 13), from(32, 50, 1));
    Report report = report("", listed, new RuleCount("tW", ERROR, 300, 220, 0, -200 * NS, 0, 0));

    assertThat(findings(report, 50_000_000L))
        .startsWith(
            "error[tW] lcd (ML9044) at 52.301 ms: E was high for 250 ns; it needs 450 ns",
            "  while writing data 48H, from lcd.c:41 (lcd_strobe); 212 more like it",
            "  the other edge is from lcd.c:39 (lcd_strobe)",
            "  hold E high 200 ns longer: 10 more cycles at 50 MHz")
        .containsSubsequence(
            "  while writing data 48H, from lcd.c:50 (lcd_strobe)",
            "error[tW] lcd (ML9044): 6 more elsewhere");
  }

  @Test
  void roundsCyclesUpAndLeavesThemOutWithoutAClock() {
    assertThat(findings(shortPulses(1, -200 * NS), 16_000_000L))
        .contains(
            "  while writing data 48H", "  hold E high 200 ns longer: 4 more cycles at 16 MHz");
    assertThat(findings(shortPulses(1, -200 * NS), 32_768L))
        .contains("  hold E high 200 ns longer: 1 more cycle at 32.768 kHz");
    assertThat(findings(shortPulses(1, -200 * NS), null)).contains("  hold E high 200 ns longer");
  }

  @Test
  void saysWhenALaterRepeatWasWorse() {
    assertThat(findings(shortPulses(2, -410 * NS), null))
        .contains("  while writing data 48H; 1 more like it, the worst off by 410 ns");
  }

  @Test
  void showsUnlikeBreachesOfARuleThatMeasuresNothing() {
    List<Finding> findings =
        Stream.of("F8H", "F8H", "FFH")
            .map(code -> new Finding("lcd", "odd", WARNING, MS, null, code, "", "", null, ""))
            .toList();
    assertThat(
            findings(
                report("", findings, new RuleCount("odd", WARNING, 9, 9, 0, null, 0, 0)), null))
        .containsExactly(
            "warning[odd] lcd (ML9044) at 1 ms: F8H",
            "",
            "warning[odd] lcd (ML9044) at 1 ms: FFH",
            "  7 more like these",
            "");
  }

  @Test
  void aPassSaysHowCloseItCameAndWhatItCouldNotDecide() {
    Report report =
        report(
            "",
            List.of(),
            new RuleCount("tC", ERROR, 1200, 0, 0, 3 * US, 0, 0),
            new RuleCount("unused", ERROR, 0, 0, 0, null, 0, 0),
            new RuleCount("tW", ERROR, 34, 0, 2, 10 * NS, 0, 0));
    assertThat(verdict(report))
        .containsExactly(
            "Tightest margins",
            "  Chip  Rule   Slack  Checks  Interval",
            "  lcd   tW    +10 ns      34  edges of tW",
            "  lcd   tC     +3 µs   1,200  edges of tC",
            "",
            "2 intervals undecided: within the resolution of 20 ns of a limit",
            "PASS: 0 errors and 0 warnings in 1,234 checks over 60 ms");
    assertThat(ExitStatus.of(report, ExitStatus.SIMULATOR_FAILED).code).isZero();
  }

  @Test
  void aRunWithAResolutionSaysWhichIntervalsWereDerived() {
    Report report =
        report(
            "",
            List.of(),
            new RuleCount("tC", ERROR, 1200, 0, 0, 3 * US, 0, 1200),
            new RuleCount("tW", ERROR, 34, 0, 0, US, 34, 0));
    assertThat(verdict(report))
        .containsSequence(
            "Resolution 20 ns: 34 intervals observed on pins, 1,200 derived from bus settings",
            "  derived: tC");
  }

  @Test
  void anErrorFails() {
    Report report = shortPulses(1, -200 * NS);
    assertThat(verdict(report)).endsWith("FAIL: 1 error and 0 warnings in 300 checks over 60 ms");
    assertThat(ExitStatus.of(report, ExitStatus.SIMULATOR_FAILED).code).isEqualTo(1);
  }

  @Test
  void aRunThatStoppedShortNeverPasses() {
    Report report = report("it died", List.of());
    assertThat(verdict(report)).singleElement().asString().startsWith("INCOMPLETE: it died");
    assertThat(ExitStatus.of(report, ExitStatus.SIMULATOR_FAILED).code).isEqualTo(3);
  }

  @Test
  void findingsOutliveTheKernelThatFoundThem() {
    Report report = new Report(AT, 0, "lost", List.of(), List.of(SHORT_PULSE, SHORT_PULSE));
    assertThat(findings(report, null))
        .startsWith(
            "error[tW] lcd at 52.301 ms: E was high for 250 ns; it needs 450 ns",
            "  while writing data 48H; 1 more like it");
    assertThat(verdict(report)).containsExactly("INCOMPLETE: lost");
  }
}
