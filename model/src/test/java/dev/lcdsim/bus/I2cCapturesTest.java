package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.MS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.trace.Tool;
import dev.lcdsim.trace.Trace;
import dev.lcdsim.trace.Traces;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ACKs and the timing in captures of real boards. The command line's tests have the bytes. */
class I2cCapturesTest {
  private static final int SSD1306_ADDRESS = 0x3C;
  private static final String SHT21 = "i2c/i2c-sht21-100khz-read-serial-hold.sr";

  private final I2cBench bench = new I2cBench();

  /** The EEPROM's master holds SCL low for four samples at 4 MHz, so its tLOW is a true finding. */
  @ParameterizedTest
  @CsvSource({
    "i2c/24aa025uid_seqrndread16_pagewrite16_seqrndread16.sr, SCL, SDA, no-access tLOW",
    "i2c/braintechnology_usb_lps_powerup.sr, PB2/SCL, PB1/SDA, no-access",
    "i2c/ds3231_ex1.sr, SCL, SDA, no-access",
    SHT21 + ", SCL, SDA, no-access"
  })
  void everyAckIsAsSigrokDecodesIt(String name, String scl, String sda, String rules)
      throws Exception {
    String decoder = "i2c:scl=" + scl + ":sda=" + sda;
    List<String> expected =
        Tool.run("sigrok-cli", "-i", capture(name), "-P", decoder, "-A", "i2c=ack:nack")
            .lines()
            .map(line -> line.endsWith("NACK") ? "-" : "+")
            .toList();

    assertThat(brokenRules(name, scl, sda)).isEqualTo(rules);
    assertThat(expected).hasSizeGreaterThan(10);
    assertThat(bench.traffic).map(text -> text.substring(text.length() - 1)).isEqualTo(expected);
  }

  @Test
  void aDisplayAtFullSpeedIsNotBlamedForASlowAnalyser() {
    assertThat(brokenRules("ssd1306/ssd1306-i2c.sr", "SCL", "SDA")).isEmpty();
  }

  @Test
  void theSht21StretchesTheClock() {
    long[] fellPs = {0};
    long[] longestLowPs = {0};
    try (Trace trace = Traces.open(capture(SHT21))) {
      int scl =
          trace.signals().stream().filter(s -> s.name().equals("SCL")).findAny().orElseThrow().id();
      trace.play(
          id -> id == scl,
          (timePs, id, level, unknown) -> {
            fellPs[0] = level == 0 ? timePs : fellPs[0];
            longestLowPs[0] = Math.max(longestLowPs[0], timePs - fellPs[0]);
          });
    }

    assertThat(longestLowPs[0]).isCloseTo(65 * MS, within(MS));
  }

  private static Path capture(String name) {
    Path capture = Path.of(System.getProperty("lcdsim.root"), "../shared/captures", name);
    assumeTrue(Files.exists(capture), "there is no capture " + capture);
    return capture;
  }

  private String brokenRules(String name, String scl, String sda) {
    String chip = "raw_at: %d, pins: {SCL: %s, SDA: %s}".formatted(SSD1306_ADDRESS, scl, sda);
    try (Trace trace = Traces.open(capture(name))) {
      Sampling sampling = new Sampling(trace.resolutionPs(), false);
      Simulation.Options options = new Simulation.Options(sampling, true, null, null);
      try (Simulation simulation = bench.board(options, trace.signals(), chip)) {
        Report report = simulation.finish(trace.play(simulation::isWired, simulation).endPs(), "");
        // Slow buses exceed the longest hold time as a matter of course.
        Stream<String> broken = Rig.broken(report).stream().filter(r -> !r.equals("tHD_DAT_max"));
        return String.join(" ", broken.toList());
      }
    }
  }
}
