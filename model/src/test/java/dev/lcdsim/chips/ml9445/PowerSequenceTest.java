package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.chips.ml9445.Firmware.lit;
import static dev.lcdsim.chips.ml9445.Firmware.showing;
import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.S;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.rules.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerSequenceTest {
  /**
   * From the start of an {@link Mpu}'s write to when the chip takes it, and from then to its end.
   */
  private static final long HALF_WRITE_PS = 2 * Mpu.STEP_PS;

  private static final String SWITCHED = "{volts: %s V, enable: en, rise: 0, fall: 0}";

  @ParameterizedTest
  @CsvSource({"0, ''", "1, power-control-delay"})
  void powerControlIsDueWithin5MsOfTheReset(long lateNs, String rule) {
    Mpu mpu = Firmware.reset();
    long duePs = mpu.rig().now() - Mpu.STEP_PS + 5 * MS;
    mpu.command(0x28).rig().at(duePs - HALF_WRITE_PS + lateNs * NS);
    assertThat(Firmware.rules(mpu.command(0x0F))).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({"0, ''", "1, settling"})
  void theSupplyNeeds300MsBeforeTheDisplayComesOn(long earlyNs, String rule) {
    Mpu mpu = Firmware.reset().command(0xAB).data(new int[180]).command(0x28, 0x0F);
    long duePs = mpu.rig().now() - HALF_WRITE_PS + 300 * MS;
    mpu.data(new int[17 * 180]).rig().at(duePs - HALF_WRITE_PS - earlyNs * NS);
    assertThat(Firmware.rules(mpu.command(0xAF))).isEqualTo(rule);
  }

  @Test
  void aRefreshNeitherBlanksNorWarns() {
    Mpu mpu = showing("8080").data(0x01).command(0xEE, 0xAB, 0x28, 0x0F, 0xA8, 0xEA, 0xA4, 0xAF);
    assertThat(lit(mpu)).containsExactly("0:0");
    assertThat(mpu.broken()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"A9", "AE A5 A4 AF"})
  void powerSaveKeepsTheStateAndTheRamOpenAndEndsAfter300Ms(String commands) {
    Mpu mpu = showing("8080").command(0xA1).command(Firmware.bytes(commands)).data(0x01).after(S);
    assertThat(lit(mpu)).isEmpty();
    assertThat(mpu.frame().state()).containsEntry("panel", "power save");
    mpu.command(0xA8).after(300 * MS - HALF_WRITE_PS - 1);
    assertThat(mpu.frame().state()).containsEntry("panel", "settling");
    assertThat(mpu.after(1).dots('#')).containsExactly("0:179");
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void withExternalLevelsPowerSaveEndsAtOnce() {
    Panels panels = new Panels(Recording.NOTHING, "v1: 10 V, external_levels: true;").start();
    assertThat(panels.command(0x28, 0x00, 0xA9).afterMs(50).command(0xA8).panel(0))
        .isEqualTo("showing");
    assertThat(panels.findings()).isEmpty();
  }

  @Test
  void dischargeGroundsTheGlass() {
    Mpu mpu = showing("8080").data(0x01).command(0xEB);
    assertThat(lit(mpu)).isEmpty();
    assertThat(mpu.frame().state()).containsEntry("panel", "discharge");
    assertThat(lit(mpu.command(0xEA))).containsExactly("0:0");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, ''", "1, 1, lcd0 discharge", "0, 1, lcd0 discharge"})
  void dischargeNeedsTheBoardsV1Off(int before, int after, String found) {
    Panels panels = new Panels(Recording.NOTHING, "v1: " + SWITCHED.formatted(10) + ";");
    panels.bench.after(US).set("en", 1);
    panels.start().bench.set("en", before).after(US);
    panels.command(0xEB, 0xEB).bench.set("en", after).after(US);
    assertThat(panels.findings()).isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource({
    "A9 EB, ''",
    "28 00 EB EA, ''",
    "E3, lcd0 power-off",
    "A9, lcd0 power-off",
    "EB, lcd0 power-off"
  })
  void vddGoesAfterPowerSaveAndDischarge(String commands, String found) {
    assertThat(cutAfter(commands).start().afterMs(10).findings()).isEqualTo(found);
  }

  @Test
  void aCutLosesRegistersRamAndTheReset() {
    Panels panels =
        cutAfter("A1 A9 EB").command(0xAB, 0x28, 0x0F).afterMs(300).command(0xAF).afterMs(10);
    assertThat(panels.bench.frame(0).state()).containsEntry("adc", "forward");
    assertThat(panels.bench.frame(0).pixels()).containsOnly("?".repeat(180));
    assertThat(panels.findings()).isEqualTo("lcd0 missing-reset, lcd0 unwritten-ram");
  }

  /** VDD reaches 2.7 V at 1 ms. */
  @ParameterizedTest
  @CsvSource({"1000000, ''", "999999, lcd0 supply-order", "1, lcd0 supply-order"})
  void anExternalSupplyComesAfterVdd(long fromNs, String found) {
    for (String key : List.of("vout1", "vout2", "v1")) {
      String board =
          "vdd: {ramp: {0 s: 0, 1 ms: 2.7, 2 ms: 5}}, %s: {ramp: {%d ns: 0, 1.1 ms: 18}};";
      Panels panels = new Panels(Recording.NOTHING, board.formatted(key, fromNs)).atMs(3).start();
      assertThat(panels.findings()).as(key).isEqualTo(found);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, ''", "5, lcd0 supply-order"})
  void itMayOutlastVddButNotBeThereWhenVddReturns(int lastVolts, String found) {
    String board =
        "vdd: {ramp: {1 s: 5, 1.1 s: 0, 2 s: 0, 2.1 s: %d}}, vout2: {ramp: {1 us: 0, 2 us: 18}};";
    Panels panels = new Panels(Recording.NOTHING, board.formatted(lastVolts)).start();
    assertThat(panels.command(0xA9, 0xEB).atMs(3000).findings()).isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource({"E3, was running", "A9, was discharged"})
  void aCutSaysWhichStepIsMissing(String commands, String words) {
    assertThat(cutAfter(commands).bench.finish().findings().get(0).message()).endsWith(words);
  }

  @Test
  void aDischargeAgainstTheBoardsV1PointsToThatSupply() {
    Finding finding = Firmware.reset("v1: 10 V").command(0xEB).findings().get(0);

    assertThat(finding.advice()).isEqualTo("switch the external supply off first");
  }

  private static Panels cutAfter(String commands) {
    Panels panels = new Panels(Recording.NOTHING, "vdd: " + SWITCHED.formatted(5) + ";");
    panels.bench.set("en", 1).after(US);
    panels.start().command(Firmware.bytes(commands)).bench.set("en", 0).after(100 * MS);
    assertThat(panels.panel(0)).isEqualTo("no power");
    panels.bench.set("en", 1).after(US);
    return panels;
  }
}
