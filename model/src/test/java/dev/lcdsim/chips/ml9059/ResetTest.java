package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.chips.graphic.PinNoise;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.sim.Rig;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResetTest {
  /** Moves every register from its initial value. */
  private static Mpu disturbed() {
    return Firmware.showing("8080")
        .data(0x01)
        .command(
            0xA1, 0xA3, 0xA7, 0xA5, 0xD8, 0x03, 0xAD, 0x03, 0x45, 0xB2, 0x11, 0x01, 0xC8, 0x81,
            0x05, 0xE0);
  }

  private static void assertCommonInitialState(Frame frame) {
    assertThat(frame.state())
        .containsAllEntriesOf(
            Map.of(
                "read_modify_write",
                "off",
                "static_indicator",
                "off",
                "start_line",
                "0",
                "column",
                "0",
                "page",
                "0",
                "common_scan",
                "forward"));
    assertThat(frame.vlcd()).isCloseTo(5.0 * 2.713, within(0.001));
  }

  @Test
  void pinSetsEveryRegisterAndKeepsRam() {
    Mpu mpu = disturbed().command(0x81).reset();
    assertCommonInitialState(mpu.frame());
    assertThat(mpu.frame().state())
        .containsAllEntriesOf(
            Map.of(
                "display",
                "off",
                "reverse_display",
                "off",
                "adc",
                "forward",
                "bias",
                "1/8",
                "all_on",
                "off",
                "reversal",
                "frame"));
    assertThat(mpu.command(0xAF).frame().state()).containsEntry("panel", "no drive voltage");
    assertThat(Firmware.lit(mpu.command(0x22, 0x2F).after(300 * MS))).containsExactly("0:0");
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void commandSetsOnlySome() {
    Mpu mpu = disturbed().command(0xE2);
    assertCommonInitialState(mpu.frame());
    assertThat(mpu.frame().state())
        .containsAllEntriesOf(
            Map.of(
                "panel",
                "showing",
                "reverse_display",
                "on",
                "adc",
                "reverse",
                "bias",
                "1/6",
                "all_on",
                "on",
                "reversal",
                "4-line"));
    assertThat(Firmware.lit(mpu.command(0xA4, 0xA6))).containsExactly("0:131");
  }

  @Test
  void statusMayBePolledThroughReset() {
    Mpu mpu = Firmware.reset().command(0xAF);
    Rig rig = mpu.rig().set("RES", 0);
    assertThat(mpu.read(0)).isEqualTo("1111xxxx");
    mpu.select(0, true);
    rig.set("RES", 1);
    mpu.after(100 * NS).strobe(true, true);
    assertThat(rig.after(399 * NS).output("DB")).isEqualTo("1111xxxx");
    assertThat(rig.after(NS).output("DB")).isEqualTo("0110xxxx");
    assertThat(mpu.strobe(true, false).after(US).broken()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800", "serial"})
  void commandDuringResetIsIgnored(String bus) {
    Mpu mpu = new Mpu("ml9059", bus);
    mpu.rig().set("RES", 0);
    mpu.command(0xAF).rig().set("RES", 1);
    assertThat(mpu.after(US).frame().state()).containsEntry("display", "off");
    assertThat(mpu.broken()).containsExactly("busy");
  }

  @Test
  void pinEmptiesTheShiftRegister() {
    Mpu mpu = new Mpu("ml9059", "serial").reset().select(0, false);
    mpu.rig().set("SCL", 1).after(US).set("SCL", 0);
    assertThat(mpu.reset().command(0xAF).frame().state()).containsEntry("display", "on");
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void missingResetIsOneFindingThatTheResetCommandDoesNotPrevent() {
    Mpu mpu = new Mpu("ml9059", "8080").command(0xE2, 0xAF).data(0);
    assertThat(mpu.frame().state()).containsEntry("display", "on");
    assertThat(mpu.broken()).containsExactly("missing-reset");
  }

  @Test
  void boardMayResetTheChipItself() {
    assertThat(new Mpu("ml9059", "8080", "reset_by_board: true").command(0xAF).broken()).isEmpty();
  }

  @Test
  void nothingCountsBeforePowerOn() {
    Mpu early = Firmware.reset("powered_at: 1 ms").command(0xAF);
    assertThat(early.frame().state()).containsEntry("display", "off");
    assertThat(early.after(MS).command(0xE3).broken()).containsExactly("power-on", "missing-reset");
  }

  @ParameterizedTest
  @CsvSource({"500, ''", "499, tRW"})
  void pulseAcrossPowerOnCountsFromThere(long afterNs, String broken) {
    Mpu mpu = new Mpu("ml9059", "8080", "powered_at: 1 ms");
    mpu.rig().set("RES", 0).at(MS + afterNs * NS).set("RES", 1);
    assertThat(String.join(" ", mpu.after(US).command(0xE3).broken())).isEqualTo(broken);
  }

  @Test
  void floatingResetPinIsOneFinding() {
    Mpu mpu = Firmware.reset();
    mpu.rig().release("RES");
    assertThat(mpu.command(0xE3, 0xE3).broken()).containsExactly("unknown-input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800", "serial"})
  void resetRecoversFromAnyNoise(String bus) {
    Frame expected = Firmware.showing(bus).data(0x5A).after(Firmware.FRAME_PS).frame();
    for (int seed = 0; seed < 12; seed++) {
      Mpu mpu = new Mpu("ml9059", bus);
      PinNoise.play(mpu.rig(), new Random(seed), 5000);
      mpu.after(US).idle().reset();
      long calmPs = mpu.rig().now();
      assertThat(Firmware.start(mpu).data(0x5A).after(Firmware.FRAME_PS).frame())
          .as("seed %d", seed)
          .isEqualTo(expected);
      assertThat(mpu.findings())
          .as("seed %d", seed)
          .isNotEmpty()
          .allMatch(finding -> finding.timePs() < calmPs);
    }
  }
}
