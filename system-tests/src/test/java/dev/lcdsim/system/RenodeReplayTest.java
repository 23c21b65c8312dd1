package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.recording.RecordingReader;
import dev.lcdsim.proto.v1.ChipReport;
import dev.lcdsim.proto.v1.Finding;
import dev.lcdsim.proto.v1.RecordingEntry;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.proto.v1.RuleCount;
import dev.lcdsim.server.KernelServer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays what the real Renode sent for each example. Each has its board and expectations. */
class RenodeReplayTest {
  private static final String TOO_FAST = "renode-too-fast";

  private static KernelServer server;

  static Path recording(String example) {
    return Lcdsim.ROOT.resolve("system-tests/src/test/resources/renode/" + example + ".lcdrec");
  }

  static List<String> soundExamples() throws IOException {
    return RenodeExample.names().stream().filter(name -> !name.equals(TOO_FAST)).toList();
  }

  @BeforeAll
  static void startKernel() {
    server = KernelServer.startOnLoopback();
  }

  @AfterAll
  static void stopKernel() {
    server.close();
  }

  private static Report replay(String example) throws IOException {
    try (InputStream in = Files.newInputStream(recording(example));
        KernelClient client = KernelClient.connect(server.address())) {
      RecordingReader reader = new RecordingReader(in);
      KernelStream stream =
          client.open(reader.next().getStart().getOpen(), new KernelStream.Listener() {});
      RecordingEntry entry = reader.next();
      for (; entry.hasBatch(); entry = reader.next()) {
        if (entry.getBatch().hasSync()) {
          stream.sync(entry.getBatch());
        } else {
          stream.send(entry.getBatch());
        }
      }
      return stream.finish(entry.getFinish().getTimePs(), entry.getFinish().getIncomplete());
    }
  }

  private static RuleCount count(ChipReport chip, String rule) {
    return chip.getRulesList().stream()
        .filter(count -> count.getRule().equals(rule))
        .findAny()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("soundExamples")
  void anExampleShowsItsPictureWithNoFindingAndNoDoubt(String example) throws IOException {
    Report report = replay(example);

    assertThat(report.getFindingsList()).isEmpty();
    assertThat(report.getPassed()).isTrue();
    assertThat(count(report.getChips(0), "expectation").getChecked()).isPositive();
    for (ChipReport chip : report.getChipsList()) {
      assertThat(chip.getRulesList()).filteredOn(count -> count.getUndecided() > 0).isEmpty();
    }
  }

  @Test
  void theWrongPrescalerBreaksTheClockPeriodAlone() throws IOException {
    Report report = replay(TOO_FAST);

    assertThat(report.getFindingsList()).extracting(Finding::getRule).containsOnly("tSCYC");
    RuleCount period = count(report.getChips(0), "tSCYC");
    // 50 MHz / 8 against the datasheet's 200 ns.
    assertThat(period.getWorstSlackPs()).isEqualTo(160_000 - 200_000);
    assertThat(period.getDerived()).isEqualTo(period.getViolated());
    assertThat(period.getObserved()).isZero();
  }

  @Test
  void gpioIsObservedAtTheResolutionOfTheCore() throws IOException {
    Report report = replay("renode-ml9044");

    assertThat(report.getResolutionPs()).as("an instruction at 100 MHz").isEqualTo(10_000);
    assertThat(count(report.getChips(0), "tW").getObserved()).isPositive();
    assertThat(count(report.getChips(0), "read-window").getObserved()).isPositive();
    assertThat(report.getChips(0).getRulesList()).allMatch(count -> count.getDerived() == 0);
  }
}
