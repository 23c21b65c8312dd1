package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputException;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Severity;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerTest {
  /** Tables 12 and 13, the DC characteristics, and the gradient of -0.05 % a degree. */
  @ParameterizedTest
  @CsvSource({
    "0x20, 63, vdd: 5 V, 9",
    "0x21, 63, vdd: 5 V, 10.5",
    "0x22, 63, vdd: 5 V, 12",
    "0x23, 63, vdd: 5 V, 13.5",
    "0x24, 63, vdd: 5 V, 15",
    "0x25, 63, vdd: 5 V, 16.5",
    "0x26, 0xFF, vdd: 5 V, 18",
    "0x22, 32, vout: 13.5 V, 10.85",
    "0x26, 0, ra: 543k; rb: 857k, 6.24",
    "0x26, 32, ra: 543k; rb: 857k, 7.0",
    "0x26, 63, ra: 543k; rb: 857k, 7.74",
    "0x20, 0, ra: 978k; rb: 822k, 4.45",
    "0x20, 63, ra: 542k; rb: 1258k, 9.96",
    "0x22, 63, temperature: 85 C, 11.64",
    "0x22, 63, temperature: -40 C, 12.39",
    "0x22, 63, v1: 8 V, 8"
  })
  void v1IsAsInTheWorkedExamples(int ratio, int potentiometer, String settings, double volts) {
    Frame frame = board(settings).command(ratio, 0x81, potentiometer).frame();
    assertThat(frame.vlcd()).isCloseTo(volts, within(0.01));
  }

  @Test
  void panelIsDarkFor300MsAfterPowerControlButNotAfterRefresh() {
    Mpu mpu = Firmware.reset().command(0x22, 0xAF, 0xA5, 0x2F);
    assertDarkFor300Ms(mpu, Firmware.FULL_ROW);
    assertThat(mpu.command(0x2F).frame().pixels()).containsOnly(Firmware.FULL_ROW);
    assertDarkFor300Ms(mpu.command(0x28, 0x2F), Firmware.FULL_ROW);
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void powerSaveLastsUntilAllOnEndsAndKeepsRamAndRegisters() {
    Mpu mpu = Firmware.showing("8080").command(0xA7, 0xAE, 0xA5);
    assertThat(mpu.frame().state()).containsEntry("power", "sleep");
    assertThat(mpu.command(0xAF, 0xA5).after(400 * MS).frame().pixels())
        .containsOnly(Firmware.BLANK_ROW);
    assertDarkFor300Ms(mpu.command(0xA4), Firmware.FULL_ROW);
    mpu.command(0xAE, 0xA5).data(0x01).command(0xA4, 0xAF).after(300 * MS);
    assertThat(Firmware.dots(mpu, '.')).containsExactly("0:0");
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void standbyKeepsTheStaticIndicator() {
    Mpu mpu = Firmware.reset().command(0xAD, 0x03, 0xA5);
    assertThat(mpu.frame().state())
        .containsEntry("power", "standby")
        .containsEntry("static_indicator_dot", "on");
    assertThat(mpu.reset().frame().state()).containsEntry("power", "normal");
    assertThat(mpu.command(0xAF, 0xA5, 0xAE).frame().state()).containsEntry("power", "normal");
  }

  @ParameterizedTest
  @CsvSource({
    "vdd: 5 V, .......#",
    "vout: 15 V, ...#...#",
    "v1: 9 V, .#.#.#.#",
    "v1: 9 V; external_levels: true, ########"
  })
  void panelShowsOnlyWhileSomethingGeneratesEveryLevel(String settings, String byPowerControl) {
    Mpu mpu = board(settings).command(0xAF, 0xA5);
    StringBuilder seen = new StringBuilder();
    for (int code = 0x28; code <= 0x2F; code++) {
      seen.append(mpu.command(code).after(300 * MS).frame().pixels().get(0).charAt(0));
    }
    assertThat(seen).hasToString(byPowerControl);
  }

  @Test
  void onlyTheFourListedCombinationsPass() {
    for (int code = 0x28; code <= 0x2F; code++) {
      List<String> expected =
          List.of(0x28, 0x29, 0x2B, 0x2F).contains(code) ? List.of() : List.of("power-combination");
      assertThat(Firmware.reset().command(0x22, code, code).broken())
          .as("%x", code)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0x2F, 0xA5})
  void powerControlOrPowerSaveIsDue5MsAfterReset(int code) {
    // RES rose a step ago, and a command lands two steps into its write.
    long inTimePs = 5 * MS - 3 * Mpu.STEP_PS;
    assertThat(Firmware.reset().after(inTimePs).command(code, 0x22).after(9 * MS).broken())
        .isEmpty();
    assertThat(Firmware.reset().after(inTimePs + NS).command(code, 0x22).findings())
        .extracting(Finding::rule, Finding::severity)
        .containsExactly(tuple("power-control-delay", Severity.WARNING));
  }

  @Test
  void powerControlIsDue5MsAfterPowerSaveUnlessAlreadySet() {
    long inTimePs = 5 * MS - 4 * Mpu.STEP_PS;
    assertThat(Firmware.reset().command(0x22, 0xA5, 0xA4).after(inTimePs).command(0x2F).broken())
        .isEmpty();
    assertThat(
            Firmware.reset().command(0x22, 0xA5, 0xA4).after(inTimePs + NS).command(0x2F).broken())
        .containsExactly("power-control-delay");
    assertThat(Firmware.reset().command(0x22, 0x2F, 0xA5, 0xA4).after(9 * MS).broken()).isEmpty();
  }

  @Test
  void powerControlThatNeverComesIsLateUnlessTheBoardSuppliesAllLevels() {
    assertThat(Firmware.reset().command(0xE3).after(6 * MS).broken())
        .containsExactly("power-control-delay");
    assertThat(board("v1: 9 V; external_levels: true").command(0xE3).after(6 * MS).broken())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "vdd: 5 V, 0x22, 63, ''", "vdd: 4.99 V, 0x22, 63, headroom", "multiplier: 2, 0x20, 0, headroom",
    "multiplier: 4; vin: 4.5 V, 0x24, 63, ''", "multiplier: 4, 0x22, 32, supply-range",
        "vin: 3.6 V, 0x22, 32, supply-range",
    "vdd: 3.3 V, 0x22, 32, supply-range", "vdd: 5.6 V, 0x22, 32, supply-range",
        "vout: 18 V, 0x24, 63, ''",
    "vout: 18.1 V, 0x22, 32, supply-range", "v1: 5.9 V, 0x22, 32, supply-range",
        "temperature: 86 C, 0x22, 32, supply-range",
    "temperature: -41 C, 0x22, 32, supply-range", "vout: 18 V, 0x26, 63, headroom",
        "temperature: 24 C, 0x26, 63, supply-range",
    "ra: 978k; rb: 822k, 0x20, 0, supply-range", "external_clock: 14 kHz, 0x22, 32, ''",
        "external_clock: 20 kHz, 0x22, 32, ''",
    "external_clock: 13.9 kHz, 0x22, 32, fEXT", "external_clock: 20.1 kHz, 0x22, 32, fEXT"
  })
  void eachSupplyFaultIsOneFinding(String settings, int ratio, int potentiometer, String broken) {
    Mpu mpu =
        board(settings)
            .command(ratio, 0x81, potentiometer, 0x2F)
            .after(400 * MS)
            .command(0xA5, 0xA4, 0x2F)
            .after(400 * MS);
    assertThat(String.join(" ", mpu.broken())).isEqualTo(broken);
  }

  @Test
  void v1IsNotJudgedUnlessGeneratedNorWhileItIsBeingSetUp() {
    assertThat(board("temperature: 0 C").command(0x28, 0x26, 0x81, 63).after(400 * MS).broken())
        .isEmpty();
    assertThat(
            Firmware.reset().command(0x2F).after(299 * MS).command(0x22).after(400 * MS).broken())
        .isEmpty();
  }

  @Test
  void v1IsJudgedAsItSettlesAndOnceWhileTheFaultLasts() {
    Mpu mpu = Firmware.reset().command(0x2F);
    long settledPs = mpu.rig().now() - 2 * Mpu.STEP_PS + 300 * MS;
    mpu.after(400 * MS).command(0x81, 33, 0x81, 34, 0x22, 0x24);
    assertThat(mpu.findings())
        .extracting(Finding::rule, Finding::timePs)
        .containsExactly(
            tuple("headroom", settledPs), tuple("headroom", mpu.rig().now() - 2 * Mpu.STEP_PS));
  }

  @Test
  void v1IsJudgedIfTheRunEndsBeforeItSettlesAndOvervoltageAtOnce() {
    assertThat(Firmware.reset().command(0x2F).broken()).containsExactly("headroom");
    assertThat(board("temperature: 0 C").command(0x26, 0x81, 63, 0x2F, 0x20).broken())
        .containsExactly("supply-range");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "multiplier: 5 | multiplier",
        "ra: 1M | both ra and rb",
        "ra: 0; rb: 1M | above 0",
        "vin: 0 V | above 0 V",
        "external_levels: true | v1",
        "v1: 9 V; vout: 12 V | no effect",
        "vout: 12 V; multiplier: 2 | no effect",
        "external_clock: fast | frequency",
        "reset_by_board: maybe | true or false"
      })
  void wrongSettingIsRefusedWithItsLine(String settings, String cause) {
    assertThatThrownBy(() -> board(settings))
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch("rig.yaml:[67]")
        .hasMessageContaining(cause);
  }

  @Test
  void aResetCancelsTheWaitForPowerControl() {
    Mpu mpu = Firmware.reset().command(0xE3);
    mpu.rig().set("RES", 0).after(9 * MS);

    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void powerControlIsNotLateInARunThatEndsInTime() {
    assertThat(Firmware.reset().after(9 * MS).reset().command(0xE3).broken()).isEmpty();
  }

  @Test
  void aResetEndsTheSettling() {
    Mpu mpu = board("v1: 9 V").command(0x2F).reset().command(0x29, 0xAF, 0xA5);

    assertThat(mpu.frame().state()).containsEntry("panel", "showing");
  }

  @Test
  void v1IsJudgedAsTheRegulatorStopsThoughAGoodOneFollows() {
    assertThat(Firmware.reset().command(0x2F, 0x28, 0x22, 0x2F).after(400 * MS).broken())
        .containsExactly("headroom");
  }

  @Test
  void vinIsJudgedOnlyIfTheMultiplierRuns() {
    assertThat(board("multiplier: 4").command(0x28).broken()).isEmpty();
  }

  @Test
  void ramThatWasShownUnwrittenIsReportedThoughAResetFollows() {
    Mpu mpu = Firmware.reset().command(0x22, 0x2F, 0xAF).after(400 * MS).reset();

    assertThat(mpu.command(0x28).broken()).contains("unwritten-ram");
  }

  @Test
  void aColumnThatDoesNotExistIsReportedThoughReadModifyWriteMovesOn() {
    assertThat(Firmware.reset().command(0x1F, 0xE0, 0xEE).broken())
        .containsExactly("address-range");
  }

  private static Mpu board(String settings) {
    return Firmware.reset(settings.split("; ", -1));
  }

  /** Counts from the command just written. */
  private static void assertDarkFor300Ms(Mpu mpu, String rowAfter) {
    mpu.after(300 * MS - 2 * Mpu.STEP_PS - 1);
    assertThat(mpu.frame().pixels()).containsOnly(Firmware.BLANK_ROW);
    assertThat(mpu.after(1).frame().pixels()).containsOnly(rowAfter);
  }
}
