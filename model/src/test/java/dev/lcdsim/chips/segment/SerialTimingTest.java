package dev.lcdsim.chips.segment;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Severity;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialTimingTest {
  @ParameterizedTest
  @CsvSource({
    "ML9475, fCP, period, 500",
    "ML9475, tWCP, high, 70",
    "ML9475, tWCP, low, 70",
    "ML9475, tDSU, setup, 50",
    "ML9475, tDHD, hold, 50",
    "ML9475, tWLD, load, 100",
    "ML9475, tCL, toLoad, 100",
    "ML9475, tLC, toClock, 100",
    "ML9489, fCP2, period, 1000",
    "ML9489, tWCP2, high, 100",
    "ML9489, tWCP2, low, 100",
    "ML9489, tSU, setup, 50",
    "ML9489, tHD, hold, 50",
    "ML9489, tWLD, load, 100",
    "ML9489, tCL, toLoad, 100",
    "ML9489, tLC, toClock, 100",
  })
  void aLimitPassesExactlyAndFailsAloneOneNanosecondShort(
      Part part, String rule, String interval, long limitNs) {
    for (String supplies : List.of("vdd: 5 V", "vdd: 3.3 V, vlcd: 5 V")) {
      Report met = run(part, supplies, interval, limitNs);
      Report missed = run(part, supplies, interval, limitNs - 1);

      assertThat(met.findings()).isEmpty();
      assertThat(met.chips().get(0).rules())
          .filteredOn(count -> count.rule().equals(rule))
          .extracting(RuleCount::worstSlackPs)
          .containsExactly(0L);
      assertThat(broken(missed)).containsExactly(rule);
      assertThat(missed.findings().get(0).severity()).isEqualTo(Severity.ERROR);
      assertThat(missed.chips().get(0).frame().pixels()).isEqualTo(part.randomRows(1));
    }
  }

  @Test
  void theMl9475WarnsOfAClockBelow10KhzButNotOfAPauseBetweenFrames() {
    Report slow = run(Part.ML9475, "", "period", 100_001);

    assertThat(run(Part.ML9475, "", "period", 100_000).findings()).isEmpty();
    assertThat(run(Part.ML9475, "", "toClock", 5_000_000).findings()).isEmpty();
    assertThat(run(Part.ML9489, "", "period", 1_000_000).findings()).isEmpty();
    assertThat(broken(slow)).containsExactly("fCP_min");
    assertThat(slow.findings().get(0).severity()).isEqualTo(Severity.WARNING);
  }

  @ParameterizedTest
  @CsvSource({"ML9475, toLoad, tCL", "ML9475, toClock, tLC", "ML9489, toLoad, tCL"})
  void edgesOfClockAndLoadThatCoincideAreZeroApart(Part part, String interval, String rule) {
    Report report = run(part, "", interval, 0);

    assertThat(broken(report)).containsExactly(rule);
    assertThat(report.findings().get(0).interval().measuredPs()).isZero();
    assertThat(report.chips().get(0).frame().pixels()).isEqualTo(part.randomRows(1));
  }

  @ParameterizedTest
  @CsvSource({
    "ML9475, 'writing command 08H (F1, data for COM1)'",
    "ML9489, 'writing command E0H (F3, data for COM1 at SA0=0 A1=0 A0=0)'"
  })
  void aFindingNamesTheCommand(Part part, String activity) {
    Finding finding = run(part, "", "toLoad", 60).findings().get(0);

    assertThat(finding.message())
        .isEqualTo("LOAD rose 60 ns after CLOCK last rose; it needs 100 ns");
    assertThat(finding.activity()).isEqualTo(activity);
  }

  private static Report run(Part part, String settings, String interval, long ns) {
    Master master = new Master(part, settings);
    if (interval.equals("low")) {
      master.intervalsPs.put("high", 2 * US - ns * NS);
    } else if (interval.equals("period")) {
      master.intervalsPs.putAll(Map.of("high", 200 * NS, "setup", 200 * NS, "hold", 200 * NS));
    }
    master.intervalsPs.put(interval, ns * NS);
    return master.reset().show(part.randomRows(1)).after(Master.FRAME_PS).bench.finish();
  }
}
