package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.chips.graphic.Mpu.I2C_ADDRESS;
import static dev.lcdsim.chips.ml9445.Firmware.lit;
import static dev.lcdsim.chips.ml9445.Firmware.showing;
import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.bus.I2cAcks;
import dev.lcdsim.bus.I2cTiming;
import dev.lcdsim.bus.I2cWave;
import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.input.InputException;
import dev.lcdsim.report.Report;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.tlm.GenericPayload;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class I2cTest {
  @ParameterizedTest
  @CsvSource({"0, 0, 0x30", "0, 1, 0x31", "1, 0, 0x32", "1, 1, 0x33"})
  void onlyTheAddressOfItsPinsIsAcknowledged(int sa1, int sa0, int own) {
    Rig rig = new Rig("ml9445", "i2c", "pins: {SA1: %d, SA0: %d}".formatted(sa1, sa0));
    assertThat(IntStream.range(0, 128).filter(address -> acks(rig, address) > 0))
        .containsExactly(own);
  }

  @Test
  void aChipWithNoPowerGivesNoAck() {
    Rig rig = new Rig("ml9445", "i2c", "pins: {SA1: 0, SA0: 0}", "powered_at: 1 ms");
    assertThat(acks(rig, I2C_ADDRESS)).isZero();
    assertThat(acks(rig.at(MS), I2C_ADDRESS)).isOne();
  }

  @Test
  void controlBytesSortCommandsFromDataAndACommandMaySpanMessages() {
    Mpu mpu = showing("i2c");
    wave(mpu)
        .write(I2C_ADDRESS, 0x80, 0xB0)
        .stop()
        .write(0x3C, 0x00, 0xAE)
        .write(I2C_ADDRESS, 0xBF, 0x01, 0xC0, 0x01, 0x80, 0x05, 0x7F, 0x80, 0x02)
        .stop()
        .play(mpu.rig());
    assertThat(lit(mpu)).containsExactly("8:0", "9:6", "15:5");
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void aReadIsForbidden() {
    Mpu mpu = ready().command(0xE3);
    wave(mpu).start().send(I2C_ADDRESS << 1 | 1).stop().play(mpu.rig());
    assertThat(mpu.broken()).containsExactly("forbidden-value");
  }

  @Test
  void theAckIsValidAfter240Ns() {
    Mpu mpu = ready();
    Rig rig =
        wave(mpu).start().bits(I2C_ADDRESS << 1, 8).play(mpu.rig()).set("SCL", 0).release("SDA");
    assertThat(rig.after(240 * NS - 1).output("SDAACK")).isEqualTo("x");
    assertThat(rig.after(1).output("SDAACK")).isEqualTo("0");
  }

  @ParameterizedTest
  @CsvSource({"10000, reverse", "10001, forward"})
  void aSpikeOfUpTo10NsIsIgnored(long widthPs, String adc) {
    Mpu mpu = ready();
    I2cWave wave = wave(mpu).write(I2C_ADDRESS, 0x00).bits(0xA, 4);
    wave.at(wave.now() - US, "SCL", '0').at(wave.now() - US + widthPs, "SCL", 'z');
    wave.bits(0x1, 4).ack(false).stop().play(mpu.rig());
    assertThat(mpu.frame().state()).containsEntry("adc", adc);
  }

  /** A line rises from 20% to 80% in RC x ln 4, which is 100 ns at 72.13 ns. */
  @ParameterizedTest
  @CsvSource({"721, 100, ''", "722, 100, tr", "500, 101, Cb"})
  void theLoadOnTheBusIsJudged(int ohms, int picofarads, String rule) {
    Mpu mpu = ready("pull_up: " + ohms, "bus_capacitance: " + picofarads + " pF");
    assertThat(Firmware.rules(mpu.command(0xE3))).isEqualTo(rule);
  }

  @Test
  void theSettingsOfI2cAreRefusedOnAnotherBus() {
    assertThatThrownBy(() -> new Rig("ml9445", "serial", "pull_up: 1 kohm"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("it needs 'bus: i2c'");
  }

  @Test
  void transactionsAndPinsAgreeOnRandomTraffic() {
    Set<String> tripped = new TreeSet<>();
    Set<List<String>> pictures = new HashSet<>();
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      Rig byPins = ready().rig();
      Rig byTransactions = ready().rig();
      I2cWave wave = new I2cWave(byPins.now());
      for (int n = 0; n <= 60; n++) {
        byte[] data = new byte[random.nextInt(8)];
        random.nextBytes(data);
        int address = I2C_ADDRESS + (n < 60 && random.nextInt(8) == 0 ? 1 : 0);
        data = n < 60 ? data : HexFormat.of().parseHex("00E3E3AB280FEAA8AFA4");
        I2cTiming timing = randomTiming(random);
        byTransactions
            .at(wave.now())
            .transact(GenericPayload.write(address, data).setExtension(timing));
        wave.like(timing).write(address);
        for (byte value : data) {
          wave.send(value);
        }
        wave.stop();
      }
      Report report = wave.play(byPins).after(400 * MS).finish();
      assertThat(byTransactions.after(400 * MS).finish()).as("seed %d", seed).isEqualTo(report);
      tripped.addAll(broken(report));
      pictures.add(report.chip("lcd").frame().pixels());
    }
    assertThat(tripped).contains("fSCL", "tLOW", "tHIGH", "tBUF", "tHD_DAT_max", "forbidden-value");
    assertThat(pictures).hasSizeGreaterThan(5);
  }

  private static I2cTiming randomTiming(Random random) {
    long[] ps = random.longs(5, 40 * NS, 400 * NS).toArray();
    return new I2cTiming(ps[0], ps[1], random.nextLong(ps[1]), ps[2], ps[3], ps[4], true);
  }

  private static Mpu ready(String... settings) {
    return new Mpu("ml9445", "i2c", settings).reset();
  }

  private static I2cWave wave(Mpu mpu) {
    return new I2cWave(mpu.rig().now());
  }

  private static int acks(Rig rig, int address) {
    I2cAcks acks = new I2cAcks();
    rig.transact(GenericPayload.write(address).setExtension(acks));
    return acks.count();
  }
}
