package dev.lcdsim.chips.segment;

import static dev.lcdsim.chips.segment.Part.ML9475;
import static dev.lcdsim.chips.segment.Part.ML9489;
import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.kernel.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PowerTest {
  private static final String SWITCHED = "vdd: {volts: 5.4 V, enable: en, rise: 1 ms, fall: 0}";

  private static String ramp(long upNs) {
    return "vdd: {ramp: {0 s: 0, %d ns: 2.7, %d ns: 5}}".formatted(upNs, upNs + 1000);
  }

  @ParameterizedTest
  @CsvSource({
    "ML9475, '', missing-reset",
    "ML9475, reset_by_board: true, ''",
    "ML9489, '', ''",
    "ML9489, poc: false, missing-reset",
    "ML9489, 'poc: false, reset_by_board: true', ''",
  })
  void onlyThePowerOnCircuitOrTheBoardSparesAReset(Part part, String settings, String rule) {
    Master master = new Master(part, settings).set("res", 'z').show(part.randomRows(5));

    assertThat(master.pixels()).isEqualTo(part.randomRows(5));
    assertThat(master.findings()).isEqualTo(rule);
  }

  @ParameterizedTest
  @EnumSource
  void aResetTurnsTheDisplayOffAndShutsFramesOutButKeepsTheLatches(Part part) {
    Master master = new Master(part, "").start().set("res", '0');

    assertThat(master.send(part.data(0, part.row("..#"))).pixels()).containsOnly(part.row(""));
    assertThat(master.set("res", '1').send(part.on).pixels()).containsOnly(part.row("#"));
    assertThat(master.findings()).isEqualTo("busy");
  }

  @ParameterizedTest
  @EnumSource
  void anAccessWithNoPowerIsIgnored(Part part) {
    Master master = new Master(part, "powered_at: 1 ms, reset_by_board: true").set("res", '1');

    assertThat(master.send(part.on).panel()).isEqualTo("no power");
    assertThat(master.at(2 * MS).panel()).isEqualTo("display off");
    assertThat(master.findings()).isEqualTo("power-on");
  }

  @ParameterizedTest
  @CsvSource({
    "ML9475, 0, ''",
    "ML9475, -1, t1",
    "ML9489, 200, ''",
    "ML9489, 199, t4",
    "ML9489, -1, t4"
  })
  void theResetPinStaysLowUntilTheSupplyIsUp(Part part, long lateNs, String rule) {
    Master master = new Master(part, ramp(1_000_000)).set("res", '0');
    master.at(MS + lateNs * NS).set("res", '1').at(2 * MS).show(part.randomRows(6));

    assertThat(master.findings()).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({"200, ''", "199, t4"})
  void aLaterPulseOnResetbIsAsLong(long lowNs, String rule) {
    Master master =
        new Master(ML9489, "").start().set("res", '0').after(lowNs * NS).set("res", '1');

    assertThat(master.findings()).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({
    "100000, z, '', ''",
    "99999, z, '', t2",
    "500000000, z, '', ''",
    "500000001, z, '', t2_max",
    "99999, 0, '', ''",
    "99999, z, ', poc: false', ''",
  })
  void thePowerOnCircuitNeedsARiseTime(long upNs, char reset, String settings, String rule) {
    Master master = new Master(ML9489, ramp(upNs) + settings).set("res", reset);

    assertThat(master.at(Time.S).start().findings()).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({"100000000, ''", "99999999, t3"})
  void thePowerOnCircuitNeedsTimeToDischarge(long offNs, String rule) {
    Master master = new Master(ML9489, SWITCHED).set("res", 'z').set("en", '1').after(2 * MS);
    master.send(Part.command("0111")).set("en", '0').after(offNs * NS).set("en", '1');

    assertThat(master.after(2 * MS).bench.frame(0).frameHz()).isCloseTo(130, within(1e-9));
    assertThat(master.findings()).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({"ML9475, missing-reset unwritten-ram", "ML9489, unwritten-ram"})
  void aCutLosesTheLatches(Part part, String rules) {
    Master master = new Master(part, SWITCHED).set("en", '1').set("res", '0').after(2 * MS).start();
    master.set("en", '0').after(Time.S).set("en", '1').after(2 * MS);

    assertThat(master.panel()).isEqualTo("display off");
    assertThat(master.send(part.on).pixels()).containsOnly("?".repeat(part.segments));
    assertThat(master.brokenRules()).isEqualTo(rules);
  }

  @ParameterizedTest
  @CsvSource({
    "'1 ms: 0, 2 ms: 5, 80 ms: 5, 81 ms: 0', ''",
    "'0 s: 0, 0.9 ms: 5, 80 ms: 5, 81 ms: 0', supply-order",
    "'1 ms: 0, 2 ms: 5, 91 ms: 5, 92 ms: 0', supply-order",
  })
  void theLcdSupplyComesLastAndGoesFirst(String points, String rule) {
    String supplies =
        "vdd: {ramp: {0 s: 0, 1 ms: 5, 90 ms: 5, 91 ms: 0}}, vlcd: {ramp: {" + points + "}}";
    for (Part part : Part.values()) {
      Master master = new Master(part, supplies).set("res", '0').at(3 * MS).start();

      assertThat(master.pixels()).containsOnly(part.row("#"));
      assertThat(master.at(100 * MS).findings()).isEqualTo(rule);
    }
  }

  @Test
  void theGlassIsDarkWithNoLcdSupply() {
    Master master = new Master(ML9475, "vlcd: {volts: 5 V, enable: en, rise: 0, fall: 0}").start();

    assertThat(master.pixels()).containsOnly(ML9475.row(""));
    assertThat(master.panel()).isEqualTo("no drive voltage");
    assertThat(master.set("en", '1').pixels()).containsOnly(ML9475.row("#"));
  }

  @ParameterizedTest
  @CsvSource({
    "ML9475, 2.7, 3.5, -40, ''",
    "ML9475, 3.6, 5.5, 105, ''",
    "ML9475, 4.5, 3.5, 25, ''",
    "ML9475, 5.5, 5, 25, ''",
    "ML9475, 2.69, 5, 25, supply-range",
    "ML9475, 3.61, 5, 25, supply-range",
    "ML9475, 4.49, 5, 25, supply-range",
    "ML9475, 5.51, 5, 25, supply-range",
    "ML9475, 5, 3.49, 25, supply-range",
    "ML9475, 5, 5.51, 25, supply-range",
    "ML9475, 5, 5, -41, supply-range",
    "ML9475, 5, 5, 106, supply-range",
    "ML9489, 2.7, 4.5, -40, ''",
    "ML9489, 5.5, 5.5, 105, ''",
    "ML9489, 2.69, 5, 25, supply-range",
    "ML9489, 5.51, 5.5, 25, supply-range",
    "ML9489, 3, 4.49, 25, supply-range",
    "ML9489, 3, 5.51, 25, supply-range",
    "ML9489, 5, 4.99, 25, supply-range",
    "ML9489, 5, 5, -41, supply-range",
    "ML9489, 5, 5, 106, supply-range",
  })
  void suppliesAndTemperatureHaveRanges(
      Part part, String vdd, String vlcd, String celsius, String rule) {
    String settings = "vdd: %s V, vlcd: %s V, temperature: %s C".formatted(vdd, vlcd, celsius);

    assertThat(new Master(part, settings).reset().send(part.off).findings()).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({
    "ML9475, 3.5, ''",
    "ML9475, 3.49, supply-range",
    "ML9475, 2.5, supply-range",
    "ML9475, 6, supply-range",
    "ML9489, 4.5, ''",
    "ML9489, 4.49, supply-range",
    "ML9489, 2.5, supply-range",
    "ML9489, 6, supply-range",
  })
  void oneSupplyForLogicAndGlassIsOneFinding(Part part, String vdd, String rule) {
    assertThat(new Master(part, "vdd: " + vdd + " V").start().findings()).isEqualTo(rule);
  }

  @ParameterizedTest
  @EnumSource
  void aLowVddPointsToTheKeyForTheLcdSupply(Part part) {
    assertThat(new Master(part, "vdd: 3.3 V").start().bench.finish().findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.advice()).contains("vlcd"));
  }

  @Test
  void anLcdSupplyOutOfRangeIsNotAlsoBlamedForBeingBelowVdd() {
    assertThat(new Master(ML9489, "vdd: 5 V, vlcd: 4 V").reset().send(ML9489.off).findings())
        .isEqualTo("supply-range");
  }

  @ParameterizedTest
  @EnumSource
  void aCutEmptiesTheShiftRegister(Part part) {
    String board = SWITCHED + ", reset_by_board: true";
    Master master = new Master(part, board).set("res", '1').set("en", '1').after(2 * MS);
    master.shift(part.on).set("en", '0').after(Time.S).set("en", '1').after(2 * MS);

    assertThat(master.set("load", '1').after(US).panel()).isEqualTo("display off");
  }

  @ParameterizedTest
  @CsvSource({"'ro: 1000M, co: 22 nF', ro", "'ro: 33k, co: 1 F', co"})
  void anRcOscillatorThatCannotRunNamesThePartOutOfRange(String parts, String key) {
    assertThatThrownBy(() -> new Master(ML9475, parts)).hasMessageContaining(" " + key + ": ");
  }
}
