package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.rules.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerCutTest {
  private static Panels switched() {
    Panels panels =
        new Panels(Recording.NOTHING, "vdd: {volts: 5 V, enable: en, rise: 0, fall: 0};");
    panels.bench.set("en", 1).after(US);
    return panels.start().atMs(400);
  }

  private static Panels cut(Panels panels) {
    panels.bench.set("en", 0).after(100 * MS).set("en", 1).after(US);
    return panels;
  }

  @Test
  void aCutWithNoPowerSaveIsAWarning() {
    assertThat(cut(switched()).bench.finish().findings())
        .extracting(Finding::rule, Finding::timePs)
        .containsExactly(tuple("power-off", 400 * MS));
  }

  @Test
  void theDocumentedSequenceAndANewStartAreClean() {
    Panels panels = cut(switched().command(0xAE, 0xA5)).start();
    assertThat(panels.atMs(799).panel(0)).isEqualTo("settling");
    assertThat(panels.atMs(802).panel(0)).isEqualTo("showing");
    assertThat(broken(panels.bench.finish())).isEmpty();
  }

  @Test
  void aCutLosesRegistersRamAndTheReset() {
    Panels panels = cut(switched().command(0xA1, 0xAE, 0xA5));
    assertThat(panels.bench.frame(0).state())
        .containsEntry("adc", "forward")
        .containsEntry("power", "normal");
    panels.command(0x22, 0x2F, 0xAF).atMs(900);
    assertThat(panels.bench.frame(0).pixels()).containsOnly("?".repeat(132));
    assertThat(broken(panels.bench.finish())).containsExactly("missing-reset", "unwritten-ram");
  }

  @Test
  void anAccessWithNoPowerIsIgnored() {
    Panels panels = switched().command(0xAE, 0xA5);
    panels.bench.set("en", 0).after(MS);
    assertThat(panels.command(0xAF).panel(0)).isEqualTo("no power");
    assertThat(panels.bench.frame(0).state()).containsEntry("display", "off");
    assertThat(panels.bench.finish().findings())
        .extracting(Finding::message)
        .containsExactly("the chip has no power");
  }

  @ParameterizedTest
  @CsvSource({"1500, ''", "1499, tRW"})
  void theResetPulseCountsFromWhenVddIsUp(long releaseNs, String rule) {
    Panels panels = new Panels(Recording.NOTHING, "vdd: {ramp: {0 s: 0, 1 us: 3.7, 2 us: 5}};");
    panels.bench.set("res", 0).at(releaseNs * NS).set("res", 1).after(MS);
    assertThat(String.join(" ", broken(panels.command(0xE3).bench.finish()))).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({"10000, ''", "10001, external-supply"})
  void anExternalV1ComesOnDuringTheReset(long upNs, String rule) {
    String v1 = "external_levels: true, v1: {ramp: {0 s: 0, %d ns: 6, 1 ms: 10}};".formatted(upNs);
    Panels panels = new Panels(Recording.NOTHING, v1).start().atMs(400);
    assertThat(panels.bench.frame(0).onVolts()).isCloseTo(1.88982, within(1e-4));
    assertThat(String.join(" ", broken(panels.bench.finish()))).isEqualTo(rule);
  }

  /** VDD reaches 3.7 V at 1 ms. In the last case RES is high too, which is the same fault. */
  @ParameterizedTest
  @CsvSource({
    "vout, 1000000, 0, ''",
    "vout, 999999, 0, supply-order",
    "v1, 1000000, 0, ''",
    "v1, 999999, 0, supply-order",
    "v1, 1, 1, supply-order"
  })
  void anExternalSupplyComesAfterVdd(String key, long fromNs, int res, String rule) {
    String board = "vdd: {ramp: {0 s: 0, 1 ms: 3.7, 2 ms: 5}}, %s: {ramp: {%d ns: 0, 1.1 ms: 16}};";
    Panels panels = new Panels(Recording.NOTHING, board.formatted(key, fromNs));
    panels.bench.set("res", res);
    assertThat(panels.atMs(3).start().bench.finish().findings().stream().map(Finding::rule))
        .containsExactlyElementsOf(rule.isEmpty() ? List.of() : List.of(rule));
  }

  @Test
  void dofCanSwitchTheExternalSupply() {
    String v1 =
        "external_levels: true, v1: {volts: 10 V, enable: dof, rise: 5 us, fall: 5 us};DOF: dof";
    Panels panels = new Panels(Recording.NOTHING, v1).start().atMs(400).command(0xAE, 0xA5);
    assertThat(panels.atMs(500).command(0xA4, 0xAF).atMs(900).panel(0)).isEqualTo("showing");
    assertThat(broken(panels.bench.finish())).isEmpty();
  }

  @Test
  void v1StaysVot1BelowAFailingVout() {
    Panels panels = new Panels(Recording.NOTHING, "vout: {ramp: {1 s: 16, 2 s: 0}};").start();
    assertThat(panels.atMs(1500).bench.frame(0).onVolts())
        .isCloseTo((8 - 0.6) * 0.188982, within(1e-4));
    assertThat(panels.bench.frame(0).vlcd()).isCloseTo(10.852, within(1e-3));
    assertThat(panels.atMs(2000).panel(0)).isEqualTo("no drive voltage");
  }

  @Test
  void aColumnThatDoesNotExistIsReportedThoughACutFollows() {
    Panels panels = cut(switched().command(0x1F, 0xAE, 0xA5));

    assertThat(broken(panels.bench.finish())).containsExactly("address-range");
  }
}
