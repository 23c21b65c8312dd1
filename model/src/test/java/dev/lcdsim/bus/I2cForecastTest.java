package dev.lcdsim.bus;

import static dev.lcdsim.bus.I2cBench.ADDRESS;
import static dev.lcdsim.bus.I2cBench.WIRED;
import static dev.lcdsim.bus.I2cBench.heard;
import static dev.lcdsim.bus.I2cWave.SCL;
import static dev.lcdsim.bus.I2cWave.SDA;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Simulation.Options.LIVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.bus.Forecast.Drive;
import dev.lcdsim.report.Report;
import dev.lcdsim.sim.Simulation;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A bridge that runs forecasts against one that asks at every change. */
class I2cForecastTest {
  private static final String ON_SIGNALS = "pins: {SCL: SCL, SDA: SDA, SA0: SA0, SA1: 0}";
  private static final long[] PROBES_PS = {0, 50 * NS, 50 * NS + 1, 1500 * NS - 1, 1500 * NS};

  private record Outcome(int asks, int acks, Report report) {}

  @Test
  void soundTrafficToAnyAddressNeedsNoRoundTrip() {
    Random random = new Random(1);
    I2cWave wave = new I2cWave(0).with("tHD_DAT", 40 * NS, 0);
    for (int n = 0; n < 20; n++) {
      wave.write(ADDRESS, 0x40, random.nextInt(256)).write(0x50 + n, random.nextInt(256)).stop();
      wave.with("tHD_DAT", n % 2 * 40 * NS, 0);
    }

    Outcome outcome = compare(wave, WIRED);

    assertThat(outcome.asks()).as("only for the first values of the lines").isOne();
    assertThat(outcome.acks()).isEqualTo(20 * 3);
    assertThat(outcome.report().findings()).isEmpty();
  }

  @Test
  void aChipWithoutPowerSendsNoAck() {
    I2cWave wave = new I2cWave(0).write(ADDRESS, 0x40, 1).stop();
    String chip = WIRED + ", powered_at: " + wave.now() + " ps";

    assertThat(compare(wave.write(ADDRESS, 0x40).stop(), chip).acks()).isEqualTo(2);
  }

  @Test
  void noiseChangesNeitherWhatTheBridgeSeesNorTheReport() {
    int acks = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      I2cWave wave = new I2cWave(0).at(0, "SA0", '0');
      for (int n = 0; n < 4; n++) {
        long lowPs = random.nextLong(30, 2000) * NS;
        long highPs = random.nextLong(30, 900) * NS;
        wave.like(new I2cTiming(highPs, lowPs, 0, highPs, highPs, lowPs, true));
        wave.with("tHD_DAT", random.nextLong(-3, 4) * 20 * NS, 0);
        wave.write(ADDRESS + random.nextInt(2), random.nextInt(256), random.nextInt(256));
      }
      wave.stop();
      List<I2cWave.Change> edges = wave.changes();
      for (int n = random.nextInt(25); n > 0; n--) {
        long atPs = edges.get(random.nextInt(2, edges.size())).timePs();
        atPs += random.nextLong(-6, 7) * 10 * NS;
        String line = List.of(SCL, SCL, SDA, SDA, "SA0").get(random.nextInt(5));
        wave.at(atPs, line, "01zzx0".charAt(random.nextInt(6)));
        wave.at(atPs + random.nextLong(1, 8) * 10 * NS, line, "01".charAt(random.nextInt(2)));
      }
      acks += compare(wave, ON_SIGNALS).acks();
    }
    assertThat(acks).isGreaterThan(50);
  }

  @Test
  void aStopRecoversFromAnyNoise() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      I2cWave wave = new I2cWave(200 * US);
      for (int n = 0; n < 2000; n++) {
        String line = I2cBench.LINES.get(random.nextInt(4));
        wave.at(random.nextLong(20_000) * 10 * NS, line, "0011xzs".charAt(random.nextInt(7)));
      }
      // The second STOP is for an ACK that hid the first.
      wave.at(200 * US, "SA0", '0').stop().stop().stop().write(ADDRESS, 0x40, 0x5A).stop();

      Report report = I2cBench.run(wave, seed % 2 == 0 ? LIVE : I2cBench.RECORDED, ON_SIGNALS);

      assertThat(heard(report, 0)).as("seed " + seed).endsWith("[d5A]");
    }
  }

  private static Outcome compare(I2cWave wave, String chip) {
    List<I2cWave.Change> changes = wave.changes();
    try (Simulation asked = I2cBench.board(LIVE, chip);
        Simulation foreseen = I2cBench.board(LIVE, chip)) {
      foreseen.runThrough(0);
      ForecastPlayer player = new ForecastPlayer(foreseen.forecast(0), 0);
      int high = 0;
      int low = 0;
      int asks = 0;
      int acks = 0;
      boolean wasPulling = false;
      for (int i = 0; i < changes.size(); ) {
        long nowPs = changes.get(i).timePs();
        Levels before = new Levels(high, low);
        for (; i < changes.size() && changes.get(i).timePs() == nowPs; i++) {
          I2cWave.Change change = changes.get(i);
          I2cBench.apply(asked, change);
          I2cBench.apply(foreseen, change);
          int pins = change.line().equals(SCL) ? 1 : change.line().equals(SDA) ? 2 | 4 : 8;
          boolean isHigh = change.level() == '1' || (change.level() == 'z' && pins != 8);
          high = isHigh ? high | pins : high & ~pins;
          low = change.level() == '0' ? low | pins : low & ~pins;
        }
        if (!before.equals(new Levels(high, low)) && !player.step(nowPs, high, low)) {
          asks++;
          foreseen.runThrough(nowPs);
          player = player.replacedBy(foreseen.forecast(0), nowPs);
        }
        long nextPs = i < changes.size() ? changes.get(i).timePs() : Long.MAX_VALUE;
        for (long probePs : PROBES_PS) {
          if (nowPs + probePs < nextPs) {
            asked.runThrough(nowPs + probePs);
            Drive drive = asked.forecast(0).drives().get(0);
            assertThat(player.driveAt(nowPs + probePs))
                .as("at %d", nowPs + probePs)
                .isEqualTo(drive);
            acks += drive.driven() != 0 && !wasPulling ? 1 : 0;
            wasPulling = drive.driven() != 0;
          }
        }
      }
      long endPs = asked.nowPs();
      Report report = foreseen.finish(endPs, "");
      assertThat(report).isEqualTo(asked.finish(endPs, ""));
      return new Outcome(asks, acks, report);
    }
  }
}
