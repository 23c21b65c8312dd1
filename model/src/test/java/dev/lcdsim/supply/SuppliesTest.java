package dev.lcdsim.supply;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.S;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.drive.Bench;
import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.drive.Lamp;
import dev.lcdsim.input.InputException;
import dev.lcdsim.rules.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuppliesTest {
  private static final String SWITCHED = "vdd: {volts: 5 V, enable: en, rise: 5 ms, fall: 10 ms}";

  private static Bench lamp(String settings) {
    String board = "chips: {lcd: {model: lamp, pins: {DATA: 1}, " + settings + "}}";
    return new Bench(Lamp.CATALOG, board, Recording.NOTHING, "en");
  }

  private static long onSincePs(Bench bench) {
    return Long.parseLong(bench.frame(0).state().get("since"));
  }

  @Test
  void aChipIsOnWhileVddIsAtItsMinimumAndThenForgets() {
    Bench bench = lamp("vdd: {ramp: {1 ms: 0, 6 ms: 5, 1 s: 5, 1.005 s: 0, 2 s: 0, 2.005 s: 5}}");
    assertThat(onSincePs(bench.at(5 * MS - 1))).isEqualTo(Power.OFF);
    assertThat(onSincePs(bench.at(1001 * MS - 1))).isEqualTo(5 * MS);
    assertThat(onSincePs(bench.at(1001 * MS))).isEqualTo(Power.OFF);
    assertThat(bench.frame(0).onVolts()).isZero();
    assertThat(onSincePs(bench.at(3 * S))).isEqualTo(2004 * MS);
    assertThat(bench.simulation().kernel().nextActivityPs()).isEqualTo(Long.MAX_VALUE);
    assertThat(broken(bench.finish())).isEmpty();
  }

  @Test
  void aRampMayLieBeforeTheRun() {
    Bench bench = lamp("vdd: {ramp: {-10 ms: 0, -9 ms: 5}}");
    assertThat(onSincePs(bench)).isEqualTo(-9200 * US);
    assertThat(broken(bench.finish())).containsExactly("rise");
  }

  @Test
  void aRampThatStartsHighShowsNoRise() {
    assertThat(broken(lamp("vdd: {ramp: {0 s: 3.9, 1 us: 5}}").at(S).finish())).isEmpty();
  }

  @Test
  void theDriveFollowsItsSupply() {
    Bench bench = lamp("lines: 1, vlcd: {ramp: {1 s: 0, 2 s: 4}}");
    assertThat(bench.at(1250 * MS).frame(0).onVolts()).isEqualTo(1);
    assertThat(bench.frame(0).vlcd()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"1000000, ''", "999999, rise"})
  void riseTimeRunsToTheMinimum(long riseNs, String rule) {
    Bench bench = lamp("vdd: {ramp: {0 s: 0, %d ns: 4, 1 s: 5}}".formatted(riseNs));
    assertThat(String.join(" ", broken(bench.at(2 * S).finish()))).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({"20000000, ''", "19999999, off", "5000000, off", "1999999, ''"})
  void offTimeCountsFromZeroVoltsAndAShallowDipIsHarmless(long lowNs, String rule) {
    Bench bench = lamp(SWITCHED).set("en", 1).at(S).set("en", 0).after(lowNs * NS).set("en", 1);
    assertThat(String.join(" ", broken(bench.after(S).finish()))).isEqualTo(rule);
  }

  @Test
  void aSwitchTurnsRoundFromWhereTheSupplyIs() {
    Bench bench = lamp(SWITCHED).set("en", 1).at(S).set("en", 0).after(6 * MS).set("en", 1);
    assertThat(onSincePs(bench.after(S))).isEqualTo(1008 * MS);
  }

  @Test
  void anActiveLowSwitchMayBeInstant() {
    Bench bench = lamp("vdd: {volts: 5, enable: en, active: low, rise: 0, fall: 0}").set("en", 1);
    assertThat(onSincePs(bench.at(MS).set("en", 0))).isEqualTo(MS);
    assertThat(onSincePs(bench.at(S).set("en", 1))).isEqualTo(Power.OFF);
    assertThat(broken(bench.finish())).containsExactly("rise");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 ms: 0, 6 ms: 5, 1 s: 5, 1.005 s: 0|''",
        "0.999999 ms: 0, 5.999999 ms: 5, 1 s: 5, 1.005 s: 0|supply-order",
        "1 ms: 0, 6 ms: 5, 1.000000001 s: 5, 1.005000001 s: 0|supply-order",
        "5 ms: 0, 5.001 ms: 5.5, 1 s: 5.5, 1.001 s: 0|''",
        "1 ms: 0, 6 ms: 5|supply-order",
      })
  void theLcdSupplyStaysUnderVddWhileThatIsDown(String ramp, String rule) {
    Bench bench =
        lamp("vdd: {ramp: {1 ms: 0, 6 ms: 5, 1 s: 5, 1.005 s: 0}}, vlcd: {ramp: {" + ramp + "}}");
    assertThat(
            String.join(
                " ", bench.at(2 * S).finish().findings().stream().map(Finding::rule).toList()))
        .isEqualTo(rule);
  }

  @Test
  void aPlainLcdSupplyIsNotJudgedButAPlainVddIsAStep() {
    assertThat(broken(lamp(SWITCHED + ", vlcd: 5 V").at(S).set("en", 1).after(S).finish()))
        .isEmpty();
    assertThat(broken(lamp("powered_at: 2 ms, vlcd: {ramp: {1 ms: 0, 3 ms: 5}}").at(S).finish()))
        .containsExactly("supply-order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vdd: {ramp: {2 ms: 0, 1 ms: 5}}|must be later than the one before",
        "vdd: {ramp: {soon: 5}}|is not a time",
        "vdd: {ramp: {0 s: -1, 1 s: 5}}|cannot be below 0 V",
        "vdd: {ramp: {}}|must be above 0 V",
        "vdd: {ramp: {0 s: 5}}, powered_at: 0|says itself when it is up",
        "vdd: {volts: 5, enable: en, rise: -1 ms, fall: 0}|cannot be negative",
        "vdd: {volts: 5, enable: em, rise: 0, fall: 0}|there is no signal",
        "vdd: {volts: 5, enable: en, rize: 0}|unknown key",
      })
  void aBadSupplyIsRefused(String settings, String cause) {
    assertThatThrownBy(() -> lamp(settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause)
        .hasMessageContaining("bench.yaml:1");
  }
}
