package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.MS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800", "serial"})
  void byteIsOneColumnWithDb0OnTop(String bus) {
    Mpu mpu = Firmware.moveTo(Firmware.showing(bus), 2, 0x47).data(0x01, 0x82);
    assertThat(Firmware.lit(mpu)).containsExactly("16:71", "17:72", "23:72");
    assertThat(mpu.frame().pixels()).hasSize(49).allMatch(row -> row.matches("[.#]{132}"));
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void lastColumnIsOverwrittenAndThePageStays() {
    Mpu mpu = Firmware.moveTo(Firmware.showing("8080"), 0, 130).data(0x01, 0x02, 0x04);
    assertThat(Firmware.lit(mpu)).containsExactly("0:130", "2:131");
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void adcAndCommonDirectionMirrorWhatIsAlreadyInRam() {
    Mpu mpu = Firmware.showing("8080").data(0x02).command(0xB8).data(0x01);
    assertThat(Firmware.lit(mpu)).containsExactly("1:0", "48:1");
    assertThat(Firmware.lit(mpu.command(0xA1))).containsExactly("1:131", "48:130");
    assertThat(Firmware.lit(mpu.command(0xCD))).containsExactly("46:131", "48:130");
    assertThat(Firmware.lit(mpu.command(0xA0, 0xC7))).containsExactly("1:0", "48:1");
  }

  @Test
  void startLineScrollsAndWrapsButLeavesTheIndicatorLine() {
    Mpu mpu = Firmware.showing("8080").data(0x01).command(0xB7).data(0x80).command(0xB8).data(0xFF);
    assertThat(Firmware.lit(mpu)).containsExactly("0:0", "48:2");
    assertThat(Firmware.lit(mpu.command(0x40 + 16))).containsExactly("47:1", "48:2");
    assertThat(Firmware.lit(mpu.command(0x40 + 63))).containsExactly("0:1", "1:0", "48:2");
    assertThat(Firmware.lit(mpu.command(0xC8))).containsExactly("46:0", "47:1", "48:2");
  }

  @Test
  void allOnWinsOverReverseAndNeitherTouchesRam() {
    Mpu mpu = Firmware.showing("8080").data(0x01);
    assertThat(Firmware.dots(mpu.command(0xA7), '.')).containsExactly("0:0");
    assertThat(mpu.command(0xA5).after(Firmware.FRAME_PS).frame().pixels())
        .containsOnly(Firmware.FULL_ROW);
    assertThat(Firmware.lit(mpu.command(0xA4, 0xA6))).containsExactly("0:0");
    assertThat(mpu.command(0xA7, 0xAE).frame().pixels()).containsOnly(Firmware.BLANK_ROW);
    assertThat(Firmware.lit(mpu.command(0xA6, 0xAF))).containsExactly("0:0");
    assertThat(mpu.broken()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800", "serial"})
  void bitsWrittenAsXOrZAreUnknownAndOneFinding(String bus) {
    Mpu mpu = Firmware.showing(bus).write(1, 0b0011, 0b0110);
    assertThat(Firmware.lit(mpu)).containsExactly("0:0");
    assertThat(Firmware.dots(mpu.command(0xA7), '?')).containsExactly("1:0", "2:0");
    assertThat(mpu.broken()).containsExactly("unknown-input");
  }

  @Test
  void unwrittenRamIsReportedOnceAndDatedWhenTheDarknessEnds() {
    Mpu mpu = Firmware.reset().command(0x22, 0xAF, 0x2F);
    long litPs = mpu.rig().now() - 2 * Mpu.STEP_PS + 300 * MS;
    assertThat(mpu.data(0).after(400 * MS).frame().pixels().get(0))
        .isEqualTo("." + "?".repeat(131));
    Firmware.clear(mpu.command(0xAE, 0xAF));
    assertThat(mpu.findings())
        .extracting(Finding::rule, Finding::timePs, Finding::activity)
        .containsExactly(tuple("unwritten-ram", litPs, ""));
  }

  @Test
  void unwrittenRamIsReportedWithNoLaterAccess() {
    assertThat(Firmware.reset().command(0x22, 0xAF, 0x2F).after(300 * MS).broken())
        .containsExactly("unwritten-ram");
  }

  @Test
  void unwrittenRamThatNobodyCouldSeeIsNoFault() {
    assertThat(Firmware.reset().command(0x22, 0xAF, 0x2F).after(299 * MS).broken()).isEmpty();
    assertThat(Firmware.clear(Firmware.reset().command(0x22, 0xAF, 0x2F)).after(400 * MS).broken())
        .isEmpty();
    assertThat(Firmware.reset().command(0x22, 0xAF, 0xA5, 0x2F).after(400 * MS).broken()).isEmpty();
  }

  @Test
  void scrollingOntoUnwrittenPagesIsReported() {
    Mpu mpu = Firmware.reset().command(0x22, 0x2F);
    for (int page : new int[] {0, 1, 2, 3, 4, 5, 8}) {
      Firmware.moveTo(mpu, page, 0).data(new int[132]);
    }
    mpu.command(0xAF).after(400 * MS).command(0x41, 0x42);
    assertThat(mpu.findings())
        .extracting(Finding::message)
        .containsExactly(
            "the display shows never-written RAM in page 6, first at column 00H of page 6");
  }

  @ParameterizedTest
  @CsvSource({
    "corner: typical, 84.184",
    "corner: slow, 53.571",
    "corner: fast, 119.898",
    "external_clock: 17 kHz, 86.735"
  })
  void frameRateFollowsTheClock(String setting, double hz) {
    assertThat(Firmware.reset(setting).frame().frameHz()).isCloseTo(hz, within(0.001));
  }

  @Test
  void biasAndDriveMethodAreKept() {
    Mpu mpu = Firmware.reset();
    assertThat(mpu.command(0xA3, 0xDB, 0xE0).frame().state())
        .containsEntry("bias", "1/6")
        .containsEntry("reversal", "1-line")
        .containsEntry("read_modify_write", "off");
    assertThat(mpu.command(0xD8, 0x1F).frame().state()).containsEntry("reversal", "32-line");
    assertThat(mpu.command(0xD7, 0xA2).frame().state())
        .containsEntry("bias", "1/8")
        .containsEntry("reversal", "frame");
    Frame before = mpu.frame();
    assertThat(mpu.command(0xE3).frame()).isEqualTo(before);
    assertThat(mpu.broken()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0xFC, off, ........",
    "0x01, slow blink, ##..##..",
    "0x02, fast blink, #.#.#.#.",
    "0xFF, on, ########"
  })
  void staticIndicatorWorksWithTheDisplayOff(int register, String name, String quarterSeconds) {
    Mpu mpu = Firmware.reset().command(0xAD, register);
    StringBuilder seen = new StringBuilder();
    for (int i = 0; i < 8; i++) {
      seen.append("on".equals(mpu.frame().state().get("static_indicator_dot")) ? '#' : '.');
      mpu.after(250 * MS);
    }
    assertThat(seen).hasToString(quarterSeconds);
    assertThat(mpu.frame().state()).containsEntry("static_indicator", name);
    assertThat(mpu.command(0xAC, 0xAF).frame().state())
        .containsEntry("static_indicator_dot", "off")
        .containsEntry("display", "on");
  }
}
