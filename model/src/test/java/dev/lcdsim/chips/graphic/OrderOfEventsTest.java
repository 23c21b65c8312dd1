package dev.lcdsim.chips.graphic;

import static dev.lcdsim.kernel.Time.MS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.rules.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When the graphic chips act and judge, against the assumptions in their pages of the manual. */
class OrderOfEventsTest {
  private static Mpu ml9445(String... settings) {
    return new Mpu("ml9445", "8080", settings).reset();
  }

  @ParameterizedTest
  @CsvSource({"false, ''", "true, address-range"})
  void aColumnsHalvesPairUpOnlyInARow(boolean nopBetween, String rule) {
    // B4H does not exist. With a command before it, 1BH starts a new pair, which 04H completes.
    Mpu mpu = ml9445().command(0x00);
    if (nopBetween) {
      mpu.command(0xE3);
    }

    assertThat(String.join(" ", mpu.command(0x1B, 0x04, 0x10).broken())).isEqualTo(rule);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void halfAColumnIsJudgedWhenItIsUsed(boolean read) {
    Mpu mpu = ml9445().command(0x1C);
    if (read) {
      mpu.read(1);
    } else {
      mpu.data(0);
    }

    assertThat(mpu.command(0x10).broken()).containsExactly("address-range");
  }

  @Test
  void powerSaveStandsInForPowerControl() {
    assertThat(ml9445().command(0xA9).after(10 * MS).broken()).isEmpty();
  }

  @Test
  void theBiasCanGoBackToANinth() {
    assertThat(ml9445().command(0x50, 0, 0x50, 5).frame().state()).containsEntry("bias", "1/9");
  }

  @Test
  void allOnShowsNoUnwrittenRam() {
    Mpu mpu = ml9445().command(0xAB, 0x28, 0x0F).after(300 * MS).command(0xAF, 0xA5).after(MS);

    // AFH showed pages 0 to 7. Start line 64 would bring pages 8 to 15.
    assertThat(mpu.command(0x8A, 64).after(MS).broken()).containsOnlyOnce("unwritten-ram");
  }

  @Test
  void anUnwrittenPageIsReportedOnce() {
    Mpu mpu = ml9445().command(0xAB, 0x28, 0x0F).after(300 * MS).command(0xAF);

    mpu.command(0x8A, 8).command(0x8A, 0).after(MS);

    assertThat(mpu.findings())
        .filteredOn(finding -> finding.rule().equals("unwritten-ram"))
        .hasSize(2)
        .last()
        .extracting(Finding::message)
        .asString()
        .contains("in page 8,");
  }

  /** The period is 1 s at 33 kHz, and so 1.571 s at 21 kHz. */
  @ParameterizedTest
  @CsvSource({"780, on", "790, off"})
  void theIndicatorsBlinkScalesWithTheClock(long ms, String dot) {
    Mpu mpu = new Mpu("ml9059", "8080", "corner: slow").reset().command(0xAD, 1).after(ms * MS);

    assertThat(mpu.frame().state()).containsEntry("static_indicator_dot", dot);
  }

  @Test
  void aWriteShowsOnlyOnceItsLineIsScanned() {
    Mpu mpu = new Mpu("ml9059", "8080").reset().command(0x2F, 0xAF).after(400 * MS);

    // Eight lines take 1.9 ms to scan.
    assertThat(mpu.data(0xFF).dots('#')).hasSizeLessThan(2);
    assertThat(mpu.after(12 * MS).dots('#')).hasSize(8);
    assertThat(mpu.command(0xA7).dots('#')).hasSizeGreaterThan(6);
  }

  @Test
  void aSlavesLowDofIsWhyItIsDark() {
    Mpu mpu =
        new Mpu(
            "ml9059",
            "8080",
            "role: slave",
            "pins: {RES: RES, CS1: CS1, CS2: CS2, A0: A0, RD: RD, WR: WR, DB: DB, DOF: 0}");

    assertThat(mpu.reset().command(0xAF).frame().state()).containsEntry("panel", "DOF low");
  }
}
