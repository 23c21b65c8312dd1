package dev.lcdsim.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Severity;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportJsonTest {
  private static String json(Report report) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ReportJson.write(report, List.of(), out);
    return out.toString(UTF_8);
  }

  @Test
  void writesVersionOne() throws IOException {
    Frame frame =
        new Frame(
            List.of("#..?", "...."), List.of(), 84.18367, 10.85, Map.of("a", "b"), List.of(), 0);
    List<RuleCount> rules =
        List.of(
            new RuleCount("tSCYC", Severity.ERROR, 8400, 2, 1, -40_000L, 0, 0),
            new RuleCount("unwritten-ram", Severity.WARNING, 0, 0, 0, null, 0, 0));
    Finding.Interval interval = new Finding.Interval(1_200_000_000, 1_200_160_000, 200_000);
    Finding finding =
        new Finding(
            "lcd",
            "tSCYC",
            Severity.ERROR,
            1_200_160_000,
            interval,
            "m",
            "",
            "slow down",
            null,
            "");
    ChipReport chip = new ChipReport("lcd", "ml9059", "serial", frame, rules, List.of(), null);

    assertThat(json(new Report(2_000_000_000, 0, "", List.of(chip), List.of(finding))))
        .isEqualToIgnoringWhitespace(
            """
            {"version": 1, "verdict": "fail", "incomplete": null,
             "end_ps": 2000000000, "resolution_ps": 0,
             "chips": {"lcd": {
               "model": "ml9059", "bus": "serial", "frame_hz": 84.184, "vlcd": 10.850,
               "on_volts": 0.000, "off_volts": 0.000,
               "state": {"a": "b"}, "pixels": ["#..?", "...."],
               "rules": {
                 "tSCYC": {"severity": "error", "checked": 8400, "violated": 2, "undecided": 1,
                           "worst_slack_ps": -40000},
                 "unwritten-ram": {"severity": "warning", "checked": 0, "violated": 0,
                                   "undecided": 0, "worst_slack_ps": null}},
               "margins": {"tightest": ["tSCYC"], "never_exercised": ["unwritten-ram"],
                           "bus_hz": null, "fastest_bus_hz": null, "limited_by": null}}},
             "findings": [{"chip": "lcd", "rule": "tSCYC", "severity": "error",
               "time_ps": 1200160000, "measured_ps": 160000, "limit_ps": 200000,
               "message": "m", "activity": null, "advice": "slow down", "source": null}]}
            """);
  }

  @Test
  void aCharacterDisplayHasItsTextInUnicode() throws IOException {
    Frame frame = new Frame(List.of(), List.of("\"µ\uE001"), Double.NaN, 5, Map.of(), List.of(), 5);
    ChipReport chip =
        new ChipReport("lcd", "ml9044", "parallel", frame, List.of(), List.of(), null);
    assertThat(json(new Report(0, 0, "", List.of(chip), List.of())))
        .contains("\"verdict\": \"pass\"", "\"frame_hz\": null")
        .containsIgnoringWhitespaces("\"text\": [\"\\\"µ\uE001\"]");
  }

  @Test
  void anIncompleteRunFailsWithoutAnyFinding() throws IOException {
    assertThat(json(new Report(0, 0, "cut off", List.of(), List.of())))
        .contains("\"verdict\": \"fail\"", "\"incomplete\": \"cut off\"");
  }
}
