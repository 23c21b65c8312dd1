package dev.lcdsim.sim;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.S;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.tlm.GenericPayload;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * At 1/49 duty and 1/8 bias a dot gets 0.189 V1 when on and 0.164 V1 when off. The ML9059's ratio 2
 * gives 10.85 V, so 2.05 V and 1.78 V, on either side of this glass's middle at 1.91 V.
 */
class ContrastTest {
  private static final String GLASS = "glass: {threshold: 1.82 V}";

  /** All dots are on from 300 ms. */
  private static Mpu lit(int ratio, String... settings) {
    Mpu mpu = new Mpu("ml9059", "8080", settings).reset();
    return mpu.command(0x20 + ratio, 0x2F, 0xAF, 0xA5).after(320 * MS);
  }

  private static List<Finding> contrast(Mpu mpu) {
    return mpu.findings().stream().filter(finding -> finding.rule().equals("contrast")).toList();
  }

  @Test
  void aResistorRatioTooLowForTheGlassIsFaint() {
    assertThat(contrast(lit(2, GLASS).after(S))).isEmpty();
    assertThat(contrast(lit(0).after(S))).isEmpty();
    Finding finding = contrast(lit(0, GLASS)).get(0);
    assertThat(finding.timePs()).isEqualTo(310 * MS);
    assertThat(finding.message()).contains("too faint", "1.54 V RMS", "at least 1.91 V");
    assertThat(finding.advice())
        .isEqualTo(
            "raise the drive voltage by 33 %, to about 10.8 V: set the resistor ratio to 2"
                + " (22H; it is 0) and the potentiometer to 20H");
  }

  @Test
  void oneTooHighIsBlackAndReportedOnce() {
    assertThat(contrast(lit(3, GLASS).after(5 * S).command(0xE3).after(S)))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("too dark", "2.00 V RMS"));
  }

  @ParameterizedTest
  @CsvSource({"ml9059, 1.6", "ml9059, 1.95", "ml9445, 1.7"})
  void followingTheAdviceCuresIt(String model, double threshold) {
    String glass = "glass: {threshold: " + threshold + " V}";
    Mpu wrong = new Mpu(model, "8080", glass).reset().after(MS);
    Mpu right = new Mpu(model, "8080", glass).reset().after(MS);
    int[] powerUp = model.equals("ml9059") ? new int[] {0x2F} : new int[] {0xAB, 0x28, 0x07};
    wrong.command(0x20).command(powerUp).command(0xAF, 0xA5).after(S);
    String advice = contrast(wrong).get(0).advice();
    Matcher codes = Pattern.compile("\\((\\w\\w)H.* (\\w\\w)H$").matcher(advice);
    assertThat(codes.find()).as(advice).isTrue();

    right.command(Integer.parseInt(codes.group(1), 16), 0x81, Integer.parseInt(codes.group(2), 16));
    right.command(powerUp).command(0xAF, 0xA5).after(S);
    assertThat(right.frame().onVolts()).isGreaterThan(threshold * 1.1);
    assertThat(contrast(right)).isEmpty();
  }

  /** At 1/9 duty and 1/4 bias the two dots get 0.408 and 0.289 of 5 V; 3.9 V would suit them. */
  @Test
  void aCharacterDisplayIsToldItsContrastData() {
    String glass = "glass: {threshold: 1.3 V}";
    Rig rig = new Rig("ml9044", "parallel", glass, "powered_at: -1 s", "pins: {}");
    rig.at(MS).transact(GenericPayload.write(2, new byte[] {0x0C}));
    assertThat(rig.at(S).finish().findings())
        .filteredOn(finding -> finding.rule().equals("contrast"))
        .extracting(Finding::advice)
        .containsExactly(
            "lower the drive voltage by 22 %, to about 3.9 V: write contrast data 10H");
  }

  @Test
  void saysWhenTheSupplyCannotDeliverEnough() {
    assertThat(contrast(lit(2, "glass: {threshold: 3 V}")).get(0).advice())
        .contains("VOUT allows only 14.4 V");
  }

  @Test
  void aRampIsNoFindingEvenIfTheRunEndsOnIt() {
    assertThat(contrast(lit(0, GLASS).after(300 * MS).command(0x21).after(400 * MS).command(0x22)))
        .isEmpty();
    assertThat(contrast(cutShort(50 * MS))).isEmpty();
    assertThat(contrast(cutShort(S))).hasSize(1);
  }

  private static Mpu cutShort(long restPs) {
    return lit(0, GLASS).command(0x81, 50).after(50 * MS).command(0x21).after(restPs);
  }

  @Test
  void aWrongVoltageThatStaysOrIsAllThereEverWasIsFound() {
    assertThat(contrast(lit(0, GLASS).after(600 * MS).command(0x22).after(S))).hasSize(1);
    assertThat(contrast(lit(0, GLASS).command(0xAE).after(S))).hasSize(1);
    Mpu fadedOut = lit(2, GLASS).command(0x20).after(100 * MS).command(0xAE).after(S);
    assertThat(contrast(fadedOut)).isEmpty();
  }

  @Test
  void aBoardCanWaiveIt() {
    Mpu dimmed = lit(0, GLASS, "waivers: {rule: contrast, reason: night mode}");
    assertThat(dimmed.rig().finish().chip("lcd").rule("contrast").violated()).isZero();
  }
}
