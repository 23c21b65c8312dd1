package dev.lcdsim.chips.graphic;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Rig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What logs and findings call each command of the datasheets' lists of operations. */
class CommandWordsTest {
  private static List<String> meanings(String model, String hex) {
    Rig rig = new Rig(model, "8080", "reset_by_board: true");
    List<String> meanings = new ArrayList<>();
    rig.simulation()
        .logTo(logged -> meanings.add(logged.meaning().replaceAll("^[^(]*\\(|\\)$", "")));
    new Mpu(rig, "8080")
        .command(
            Arrays.stream(hex.split(" ")).mapToInt(word -> Integer.parseInt(word, 16)).toArray())
        .findings();
    return meanings;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "13 05 B2 4A | column upper nibble 3; column lower nibble 5; page 2; start line 10",
        "A0 A1 A2 A3 | ADC forward; ADC reverse; bias 1/8; bias 1/6",
        "A5 A4 A7 AE | all dots on; dots as in RAM; reverse display on; display off",
        "81 C5 E2 | potentiometer, value follows; potentiometer 5; reset",
        "D8 E4 | line reversal, value follows; reversal every 5 lines",
        "AD F2 | static indicator on; static indicator mode 2"
      })
  void ofTheMl9059(String bytes, String meanings) {
    assertThat(meanings("ml9059", bytes)).containsExactly(meanings.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "13 05 | column address, upper half 30H; column address, lower half 05H",
        "23 4A 71 | V1 resistor ratio 4; temperature gradient -0.06 %/°C; oscillator divided by 4.5",
        "28 0B | power control set; power control: multiplier 2, regulator, followers",
        "28 04 28 00 | power control set; power control: multiplier 1; power control set; power control: all off",
        "30 E4 E4 | n-line inversion set; 5-line inversion; n-line inversion off",
        "50 05 50 06 | bias set; bias 1/9; bias set; forbidden bias",
        "55 01 | multiplier clock set; multiplier clock fOSC/32",
        "6D 1F 08 | duty set; duty 1/33; first common 8",
        "81 A0 | potentiometer set; potentiometer alpha 95/300",
        "8A 85 | start line set; start line 5, indicator line 81H",
        "B0 11 84 85 | page address set; page 17; increment by column; increment by page",
        "A1 A6 C1 C0 | ADC reverse; forward display; common order comb; common order normal",
        "69 AE E3 FF | temperature sensor on; display off; NOP; undefined"
      })
  void ofTheMl9445(String bytes, String meanings) {
    assertThat(meanings("ml9445", bytes)).containsExactly(meanings.split("; "));
  }

  @ParameterizedTest
  @CsvSource({
    "ml9059, 81 20, potentiometer 32",
    "ml9445, 6D 1F, duty 1/33",
    "ml9445, 6D 1F 08, first common 8"
  })
  void aTimingFaultNamesTheOperandBeforeTheChipHasTakenIt(
      String model, String hex, String meaning) {
    byte[] bytes = HexFormat.ofDelimiter(" ").parseHex(hex);
    Mpu mpu = new Mpu(model, "8080").reset();
    for (int i = 0; i < bytes.length - 1; i++) {
      mpu.command(bytes[i] & 0xFF);
    }
    mpu.select(0, false).rig().set("DB", bytes[bytes.length - 1]).after(US);
    mpu.strobe(false, true).after(10 * NS).strobe(false, false).after(US);

    assertThat(mpu.findings())
        .singleElement()
        .extracting(Finding::activity)
        .asString()
        .endsWith("(" + meaning + ")");
  }
}
