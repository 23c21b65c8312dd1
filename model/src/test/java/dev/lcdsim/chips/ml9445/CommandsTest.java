package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.Finding;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  /** The first bytes in the datasheet's list of operations. */
  private static final String LISTED =
      "[01].|2[0-8]|30|4[89A-F]|5[05]|6[89D]|7.|8[145A]|A[014-9ABEF]|B0|C[0145]|E[02-5ABE]";

  @Test
  void everyOtherFirstByteIsForbiddenAndChangesNothing() {
    Frame untouched = Firmware.reset().frame();
    for (int code = 0; code < 256; code++) {
      Mpu mpu = Firmware.reset().command(code);
      boolean listed = "%02X".formatted(code).matches(LISTED);
      assertThat(listed || mpu.frame().equals(untouched)).as("%02XH", code).isTrue();
      assertThat(mpu.broken().contains("forbidden-value")).as("%02XH", code).isEqualTo(!listed);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      AF       | display           | on        | display on
      A7       | reverse_display   | on        | reverse display
      A5       | power_save        | on        | all-on on
      C5       | common_scan       | reverse   | common scan reverse
      8A C1    | start_line        | 65        | start line set; start line 65, indicator line 81H
      B0 F1    | page              | 17        | page address set; page 17
      1B 03    | column            | 179       | column address, upper half B0H; column address, lower half 03H
      85       | increment         | page      | increment by page
      A1       | adc               | reverse   | ADC reverse
      30 FF    | reversal          | 32-line   | n-line inversion set; 32-line inversion
      30 00 E4 | reversal          | frame     | n-line inversion set; 1-line inversion; n-line inversion off
      E5       | reversal          | 17-line   | n-line inversion on
      6D 3E 05 | duty              | 1/64      | duty set; duty 1/64; first common 5
      E0       | read_modify_write | on        | read-modify-write
      E0 EE    | read_modify_write | off       | read-modify-write; end of read-modify-write
      AB 71    | oscillator        | on        | oscillator on; oscillator divided by 4.5
      28 F1    | power_control     | followers | power control set; power control: followers
      50 F8 26 | bias              | 1/4       | bias set; bias 1/4; V1 resistor ratio 5.5
      81 AF    | display           | off       | potentiometer set; potentiometer alpha 80/300
      EB       | discharge         | on        | discharge on
      A9       | power_save        | on        | power save on
      4D       | gradient          | -0.13 %/°C | temperature gradient -0.13 %/°C
      01 E2 E3 | column            | 0         | column address, lower half 01H; reset; NOP
      69       | svd2              | settling  | temperature sensor on
      C1       | common_order      | comb      | common order comb
      55 01    | multiplier_clock  | fOSC/32   | multiplier clock set; multiplier clock fOSC/32
      55 03    | multiplier_clock  | fOSC/16   | multiplier clock set; multiplier clock fOSC/16
      """)
  void eachCommandActsAndIsLoggedInWords(String bytes, String key, String value, String words) {
    Mpu mpu = Firmware.reset();
    List<String> meanings = new ArrayList<>();
    mpu.rig()
        .simulation()
        .logTo(
            entry -> meanings.add(entry.meaning().replaceAll("^writing command ..H \\(|\\)$", "")));
    assertThat(mpu.command(Firmware.bytes(bytes)).frame().state()).containsEntry(key, value);
    assertThat(String.join("; ", meanings)).isEqualTo(words);
    assertThat(mpu.broken()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "B0 12, address-range, writing command 12H (page 18)",
    "1B 04, address-range, ''",
    "50 06, forbidden-value, writing command 06H (forbidden bias)",
    "50 07, forbidden-value, writing command 07H (forbidden bias)",
    "2F, forbidden-value, writing command 2FH (undefined)"
  })
  void aBadValueIsOneFinding(String bytes, String rule, String activity) {
    Mpu mpu = Firmware.reset().command(Firmware.bytes(bytes)).data(1, 2);
    assertThat(mpu.frame().state()).containsEntry("bias", "1/9");
    assertThat(mpu.findings())
        .extracting(Finding::rule, Finding::activity)
        .containsExactly(tuple(rule, activity));
  }

  @Test
  void aTimingFaultNamesTheOperandThatItHit() {
    Mpu mpu = Firmware.reset().command(0xB0).select(0, false);
    mpu.rig().set("DB", 0x03);
    mpu.after(US).strobe(false, true).after(59 * NS).strobe(false, false).after(US);
    assertThat(mpu.findings())
        .extracting(Finding::rule, Finding::activity)
        .containsExactly(tuple("tCCLW", "writing command 03H (page 3)"));
  }

  @ParameterizedTest
  @CsvSource({"6D, 0F 02, second", "6D 0F, 02, third"})
  void displayDataMayNotPartACommand(String before, String after, String due) {
    Mpu mpu =
        Firmware.reset().command(Firmware.bytes(before)).data(1, 2).command(Firmware.bytes(after));
    assertThat(mpu.frame().state())
        .containsEntry("duty", "1/17")
        .containsEntry("first_common", "2")
        .containsEntry("column", "0");
    assertThat(mpu.findings())
        .extracting(Finding::message)
        .containsExactly(
            "command 6DH awaits its " + due + " byte, so the chip ignores display data");
  }

  @Test
  void aSerialByteCutShortIsLost() {
    Mpu mpu = new Mpu("ml9445", "serial").reset().select(0, false);
    mpu.rig().set("SCL", 1).after(US).set("SCL", 0).after(US);
    assertThat(mpu.deselect().command(0xA1).frame().state()).containsEntry("adc", "reverse");
    assertThat(mpu.broken()).containsExactly("partial-transfer");
  }
}
