package dev.lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.trace.Trace;
import dev.lcdsim.trace.Traces;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Captures of real boards, against sigrok's I²C decoder. */
class I2cCapturesTest {
  private static final int SSD1306_ADDRESS = 0x3C;

  /** Keeps sigrok's decoder quick on the one long capture. */
  private static final int MOST_LINES = 40_000;

  @TempDir Path work;

  /** The EEPROM's master holds SCL low for four samples at 4 MHz, so its tLOW is a true finding. */
  @ParameterizedTest
  @CsvSource({
    "i2c/24aa025uid_seqrndread16_pagewrite16_seqrndread16.sr, SCL, SDA, no-access tLOW",
    "i2c/braintechnology_usb_lps_powerup.sr, PB2/SCL, PB1/SDA, no-access",
    "i2c/ds3231_ex1.sr, SCL, SDA, no-access",
    "i2c/i2c-sht21-100khz-read-serial-hold.sr, SCL, SDA, no-access",
    "ssd1306/ssd1306-i2c.sr, SCL, SDA, ''"
  })
  void everyByteAndAckIsAsSigrokDecodesIt(String name, String scl, String sda, String rules)
      throws Exception {
    Path capture = Path.of(System.getProperty("lcdsim.root"), "../shared/captures", name);
    assumeTrue(Files.exists(capture), "there is no capture " + capture);
    Path vcd = sigrok("capture.vcd", "-i", withEveryProbeNamed(capture), "-O", "vcd");
    try (Stream<String> lines = Files.lines(vcd)) {
      Files.write(vcd, lines.limit(MOST_LINES).toList());
    }
    String decoder = "i2c:scl=" + scl + ":sda=" + sda;
    String rows = "i2c=address-read:address-write:data-read:data-write:ack:nack";
    List<String> expected =
        bytes(
            sigrok(
                "decoded.txt",
                "-I",
                "vcd:compress=100",
                "-i",
                vcd.toString(),
                "-P",
                decoder,
                "-A",
                rows));

    I2cBench bench = new I2cBench();
    Report report =
        play(
            bench,
            vcd,
            "raw_at: %d, pins: {SCL: %s, SDA: %s}".formatted(SSD1306_ADDRESS, scl, sda));

    assertThat(expected).hasSizeGreaterThan(10);
    assertThat(bench.traffic).isEqualTo(expected);
    // Slow buses exceed the longest hold time as a matter of course.
    Stream<String> broken = Rig.broken(report).stream().filter(rule -> !rule.equals("tHD_DAT_max"));
    assertThat(String.join(" ", broken.toList())).isEqualTo(rules);
  }

  /** Copies a capture. Where its first probes have no names, sigrok-cli exports the wrong ones. */
  private String withEveryProbeNamed(Path capture) throws IOException {
    Path copy = Files.write(work.resolve("capture.sr"), Files.readAllBytes(capture));
    try (FileSystem zip = FileSystems.newFileSystem(copy)) {
      StringBuilder metadata = new StringBuilder(Files.readString(zip.getPath("metadata")));
      boolean hasGap = metadata.indexOf("probe1=") < 0;
      for (int probe = 1; hasGap && metadata.indexOf("probe" + probe + "=") < 0; probe++) {
        metadata.append("\nprobe").append(probe).append("=unused").append(probe);
      }
      Files.writeString(zip.getPath("metadata"), metadata);
    }
    return copy.toString();
  }

  private static Report play(I2cBench bench, Path vcd, String chip) {
    try (Trace trace = Traces.open(vcd)) {
      Sampling sampling = new Sampling(trace.resolutionPs(), false);
      Simulation.Options options = new Simulation.Options(sampling, true, null, null);
      try (Simulation simulation = bench.board(options, trace.signals(), chip)) {
        return simulation.finish(trace.play(simulation::isWired, simulation).endPs(), "");
      }
    }
  }

  /** In the form of {@link I2cBench#traffic}. */
  private static List<String> bytes(Path annotations) throws IOException {
    List<String> bytes = new ArrayList<>();
    String pending = "";
    for (String line : Files.readAllLines(annotations)) {
      String value = line.substring(line.lastIndexOf(' ') + 1);
      if (value.endsWith("ACK")) {
        bytes.add(pending + (value.equals("ACK") ? "+" : "-"));
      } else if (line.contains("Address")) {
        pending = (line.contains("read") ? "R" : "W") + value;
      } else if (line.contains("Data")) {
        pending = value;
      }
    }
    return bytes;
  }

  private Path sigrok(String output, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("sigrok-cli"));
    command.addAll(List.of(arguments));
    Path file = work.resolve(output);
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(file.toFile())
            .redirectError(work.resolve("errors.txt").toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(work.resolve("errors.txt"))).isZero();
    return file;
  }
}
