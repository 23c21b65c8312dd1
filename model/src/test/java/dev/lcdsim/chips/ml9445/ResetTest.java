package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.chips.ml9445.Firmware.lit;
import static dev.lcdsim.chips.ml9445.Firmware.moveTo;
import static dev.lcdsim.chips.ml9445.Firmware.showing;
import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.chips.graphic.PinNoise;
import dev.lcdsim.glass.Frame;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResetTest {
  /** Moves every register from where a reset leaves it. */
  private static final int[] EVERYTHING =
      Firmware.bytes(
          "AF A7 A5 C5 8A 85 B0 03 12 01 85 A1 30 02 6D 10 04 E0 AB 75 28 07 22 50 02 81 C0 EB A9 4B 69 C1 55 01");

  @Test
  void resSetsTheDatasheetsInitialConditions() {
    Mpu mpu = Firmware.reset().command(EVERYTHING).command(0x81).reset();
    Frame frame = mpu.frame();
    assertThat(frame.state().toString())
        .isEqualTo(
            "{adc=forward, all_on=off, bias=1/9, column=0, common_order=normal, common_scan=forward,"
                + " discharge=off, display=off, duty=1/65, first_common=0, gradient=0 %/°C,"
                + " increment=column, indicator_line=80H, multiplier_clock=fOSC/64, oscillator=off,"
                + " page=0, panel=display off, power_control=all off, power_save=off,"
                + " read_modify_write=off, reversal=frame, reverse_display=off, start_line=0, svd2=off}");
    assertThat(frame.frameHz()).isCloseTo(200, within(1e-9));
    // 4.5 x (1 - 95 / 600) x 3 V.
    assertThat(frame.vlcd()).isCloseTo(11.3625, within(1e-9));
    assertThat(mpu.command(0xE5).frame().state()).containsEntry("reversal", "17-line");
  }

  @Test
  void theResetCommandSetsOnlyPageColumnAndReadModifyWrite() {
    Frame expected = moveTo(Firmware.reset().command(EVERYTHING).command(0xEE), 0, 0).frame();
    Mpu mpu = Firmware.reset().command(EVERYTHING);
    assertThat(mpu.frame()).isNotEqualTo(expected);
    assertThat(mpu.command(0xE2).frame()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1, reverse, ''",
    "50000, reverse, ''",
    "50001, forward, tRW1",
    "1000000, forward, ''"
  })
  void aPulseOfUpTo50NsIsNoise(long widthPs, String adc, String rule) {
    for (String bus : List.of("8080", "6800", "serial", "i2c")) {
      Mpu mpu = new Mpu("ml9445", bus).reset().command(0xA1);
      mpu.rig().set("RES", 0).after(widthPs).set("RES", 1).after(2 * US);
      assertThat(mpu.frame().state()).as(bus).containsEntry("adc", adc);
      assertThat(Firmware.rules(mpu)).as(bus).isEqualTo(rule);
    }
  }

  @Test
  void aResetActsOnceItHasPassedTheFilterAndKeepsTheRam() {
    Mpu mpu = showing("8080").data(0x01).after(Firmware.FRAMES_PS);
    mpu.rig().set("RES", 0).after(20 * NS).set("RES", 1).after(10 * NS).set("RES", 0);
    assertThat(mpu.after(50 * NS).dots('#')).containsExactly("0:0");
    assertThat(mpu.after(1).dots('#')).isEmpty();
    mpu.reset().command(0xAB, 0x28, 0x0F).after(300 * MS);
    assertThat(lit(mpu.command(0xAF))).containsExactly("0:0");
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void aResetEmptiesTheSerialShiftRegister() {
    Mpu mpu = new Mpu("ml9445", "serial").reset().select(0, false);
    mpu.rig().set("SCL", 1).after(US).set("SCL", 0).after(US);
    assertThat(mpu.reset().command(0xA1).frame().state()).containsEntry("adc", "reverse");
    assertThat(mpu.broken()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800", "serial", "i2c"})
  void anAccessNeedsPowerAndAReset(String bus) {
    assertThat(new Mpu("ml9445", bus).command(0xE2, 0xE3).broken())
        .containsExactly("missing-reset");
    assertThat(new Mpu("ml9445", bus, "reset_by_board: true").command(0xE3).broken()).isEmpty();
    Mpu glitched = new Mpu("ml9445", bus);
    glitched.rig().set("RES", 0).after(50 * NS).set("RES", 1);
    assertThat(glitched.command(0xE3).broken()).containsExactly("missing-reset");
  }

  @Test
  void anAccessBeforePowerOnIsIgnored() {
    Mpu mpu = Firmware.reset("powered_at: 1 ms").command(0xA1).after(MS);
    assertThat(mpu.frame().state()).containsEntry("adc", "forward");
    assertThat(mpu.broken()).containsExactly("power-on");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800", "serial", "i2c"})
  void aResetRecoversFromPinNoise(String bus) {
    Frame expected = showing(bus).data(0x5A).after(Firmware.FRAMES_PS).frame();
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      Mpu mpu = new Mpu("ml9445", bus);
      for (int burst = 0; burst < 10; burst++) {
        // Noise alone seldom gets as far as a command, least of all on I2C.
        mpu.after(US).idle().command(random.ints(20, 0, 256).toArray());
        PinNoise.play(mpu.rig(), random, 500);
      }
      long calmPs = mpu.after(US).idle().reset().command(0xE3).rig().now();
      Frame recovered = Firmware.start(mpu).data(0x5A).after(Firmware.FRAMES_PS).frame();
      assertThat(recovered).as("seed %d", seed).isEqualTo(expected);
      assertThat(mpu.findings())
          .as("seed %d", seed)
          .isNotEmpty()
          .allMatch(each -> each.timePs() < calmPs);
    }
  }
}
