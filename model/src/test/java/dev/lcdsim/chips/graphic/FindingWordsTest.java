package dev.lcdsim.chips.graphic;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Rig;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures in the graphic chips' findings, which tell an engineer how much to change. */
class FindingWordsTest {
  private static List<String> words(Mpu mpu, String rule) {
    return mpu.findings().stream()
        .filter(finding -> finding.rule().equals(rule))
        .map(finding -> finding.message() + " | " + finding.advice())
        .toList();
  }

  private static Mpu ml9445(String... settings) {
    return new Mpu("ml9445", "8080", settings).reset();
  }

  @Test
  void aShortResetDoesNotSlowTheBus() {
    Mpu mpu = new Mpu("ml9445", "8080");
    mpu.rig().set("RES", 0).after(300 * NS).set("RES", 1).after(2 * US);
    Report report = mpu.command(0xE3, 0xE3).rig().finish();

    assertThat(report.findings())
        .extracting(Finding::message, Finding::advice)
        .containsExactly(
            tuple("RES was low for 300 ns; it needs 1 µs", "hold RES low 700 ns longer"));
    assertThat(report.chip("lcd").busClock().limitedBy()).isNotEqualTo("tRW1");
  }

  @ParameterizedTest
  @CsvSource({"400, 400 ns after, 600 ns", "0, 0 ns after, 1 µs", "-200, 200 ns before, 1.2 µs"})
  void anAccessSoonAfterTheResetIsLost(long afterNs, String when, String wait) {
    Mpu mpu = new Mpu("ml9445", "8080").select(0, false);
    Rig rig = mpu.rig().set("DB", 0xAF).set("RES", 0);
    if (afterNs < 0) {
      rig.after(2 * US).set("WR", 0).after(-afterNs * NS).set("RES", 1);
    } else {
      rig.after(2 * US).set("RES", 1).after(afterNs * NS).set("WR", 0);
    }
    rig.after(2 * US).set("WR", 1).after(US);

    assertThat(mpu.frame().state()).containsEntry("display", "off");
    assertThat(words(mpu, "busy"))
        .singleElement()
        .asString()
        .contains("began " + when + " RES rose", "wait " + wait + " longer");
  }

  @Test
  void dataWithinACommandNamesTheByteThatIsDue() {
    assertThat(
            words(
                ml9445().command(0x6D).data(0, 0).command(1, 0, 0x6D, 1).data(0),
                "forbidden-value"))
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("6DH awaits its second", "second byte straight after the first"),
            second ->
                assertThat(second)
                    .contains("6DH awaits its third", "third byte straight after the second"));
  }

  @Test
  void anAddressOutOfRangeNamesTheLastThatExists() {
    assertThat(words(ml9445().command(0xB0, 18, 0x1B, 0x04), "address-range"))
        .containsExactly(
            "page 18 does not exist | use pages 0 to 17",
            "column B4H does not exist | use columns 00H to B3H, and set both halves");
  }

  @Test
  void latePowerControlSaysHowLate() {
    // The reset ended 2 µs ago, and each byte is taken 4 µs into its 8 µs.
    assertThat(words(ml9445().after(7 * MS - 14 * US).command(0x28, 0x0F), "power-control-delay"))
        .singleElement()
        .asString()
        .startsWith("power control was set 7 ms after RES rose; the datasheet advises 5 ms");
  }

  @Test
  void anEarlyDisplaySaysHowEarly() {
    assertThat(
            words(
                ml9445().command(0xAB, 0x28, 0x0F).after(100 * MS - 8 * US).command(0xAF),
                "settling"))
        .singleElement()
        .asString()
        .contains("was on 100 ms after the drive supply started", "on 200 ms later");
    assertThat(words(ml9445().command(0xAB, 0xAF, 0x28, 0x0F), "settling"))
        .singleElement()
        .asString()
        .contains("was on when the drive supply started", "on 300 ms later");
  }

  @Test
  void aChipWithoutPowerSaysWhenItComes() {
    assertThat(words(ml9445("powered_at: 5 ms").command(0xE3), "power-on"))
        .singleElement()
        .asString()
        .startsWith("the chip has no power until 5 ms |");
  }

  @ParameterizedTest
  @CsvSource({
    "v1: 10 V, 0x29, 3, change the V1 that the board supplies",
    "ra: 100 kohm, 0x2F, 0.5, the potentiometer cannot reach that"
  })
  void theContrastAdviceKnowsWhatFirmwareCannotSet(
      String setting, int power, double threshold, String advice) {
    String more = setting.startsWith("ra") ? "rb: 300 kohm" : "vdd: 5 V";
    Mpu mpu = new Mpu("ml9059", "8080", setting, more, "glass: {threshold: " + threshold + " V}");
    mpu.reset().command(power, 0xAF, 0xA5).after(320 * MS);

    assertThat(words(mpu, "contrast")).singleElement().asString().contains(advice);
  }

  @ParameterizedTest
  @CsvSource({"8080, WR, 0", "6800, E, 1", "serial, SCL, 0"})
  void aStrobeUnderAnUnknownSelectNamesThatPin(String bus, String strobe, int first) {
    Mpu mpu = new Mpu("ml9059", bus).reset();
    mpu.rig()
        .set("CS1", 1, 1)
        .after(US)
        .set(strobe, first)
        .after(US)
        .set(strobe, 1 - first)
        .after(US);

    assertThat(words(mpu, "unknown-input")).singleElement().asString().startsWith("CS1 floated");
  }
}
