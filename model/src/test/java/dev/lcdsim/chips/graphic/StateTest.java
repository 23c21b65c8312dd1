package dev.lcdsim.chips.graphic;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputException;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.tlm.GenericPayload;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corners of the graphic chips' state, against their pages of the manual. */
class StateTest {
  @ParameterizedTest
  @CsvSource({"ml9059, 48", "ml9445, 64"})
  void theIndicatorLineIsABandOfItsOwn(String model, int commons) {
    assertThat(new Mpu(model, "8080").frame().bands())
        .containsExactly(new Frame.Band(0, commons), new Frame.Band(commons, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "ml9059, 0xE3, panel, display off",
    "ml9059, 0xA5, panel, power save",
    "ml9059, 0xE0, read_modify_write, on",
    "ml9445, 0xE3, duty, 1/65",
    "ml9445, 0xE3, increment, column"
  })
  void aChipThatTheBoardResetsStartsAsReset(String model, int code, String key, String value) {
    Mpu mpu = new Mpu(model, "8080", "reset_by_board: true").command(code);

    assertThat(mpu.frame().state()).containsEntry(key, value);
  }

  @ParameterizedTest
  @CsvSource({
    "ml9059, 0xF0, F0H is the factory test command",
    "ml9059, 0x27, 27H selects a resistor ratio that does not exist",
    "ml9059, 0xE1, E1H is no command of the ML9059",
    "ml9445, 0xE1, E1H is no command of the ML9445"
  })
  void aForbiddenCommandIsNamedAndLoggedAsDropped(String model, int code, String message) {
    Mpu mpu = new Mpu(model, "8080").reset();
    List<LogEntry> log = new ArrayList<>();
    mpu.rig().simulation().logTo(log::add);

    mpu.command(code, 0xE3).read(0);
    mpu.read(1);

    assertThat(mpu.findings()).extracting(Finding::message).containsExactly(message);
    assertThat(log).extracting(LogEntry::dropped).containsExactly("forbidden-value", "", "", "");
    assertThat(log).extracting(LogEntry::meaning).endsWith("reading the status", "reading data");
  }

  @ParameterizedTest
  @CsvSource({"1186, 2", "1187, 1", "1188, 0"})
  void debugTransportStopsAtTheEndOfTheRam(int address, int count) {
    DisplayRam ram = new DisplayRam(8, 1, 132);

    assertThat(ram.debug(GenericPayload.read(address, 4))).isEqualTo(count);
  }

  @Test
  void theRamKnowsWhichPagesAreIncompleteAndForgetsAtACut() {
    DisplayRam ram = new DisplayRam(2, 1, 2);

    ram.write(1, 0, 0x55, 0);
    assertThat(ram.incompletePages()).isEqualTo(0b111);
    assertThat(ram.firstUnwrittenColumn(1)).isEqualTo(1);
    ram.write(1, 1, 0x55, 0);
    assertThat(ram.incompletePages()).isEqualTo(0b101);
    ram.forget();
    assertThat(ram.read(1, 0)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "v1: 10 V, vin: 5 V, no effect when the board supplies v1",
    "vout1: 10 V, vout2: 12 V, no effect when the board supplies vout1",
    "vin: 0 V, vdd: 5 V, must be above 0 V",
    "role: slave, clock: internal, a slave does not use its oscillator",
    "external_clock: 100 kHz, clock: internal, a chip with external_clock does not use"
  })
  void settingsAtOddsAreRefused(String one, String other, String cause) {
    assertThatThrownBy(() -> new Rig("ml9445", "8080", one, other))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"v1, V1", "vout2, VOUT2"})
  void aSupplyAheadOfVddIsNamed(String key, String pin) {
    Mpu mpu =
        new Mpu(
            "ml9445",
            "8080",
            "vdd: {ramp: {2 ms: 0, 3 ms: 5}}",
            key + ": {ramp: {0 s: 0, 1 ms: 12}}");

    assertThat(mpu.after(4 * MS).findings())
        .extracting(Finding::message)
        .contains("the board's " + pin + " was on before VDD was up");
  }

  @Test
  void aByteHalfSentBeforeACutIsForgotten() {
    String cut = "vdd: {ramp: {0 s: 5, 1 ms: 5, 2 ms: 0, 3 ms: 0, 4 ms: 5}}";
    Mpu mpu = new Mpu("ml9059", "serial", cut, "reset_by_board: true").select(0, false);
    mpu.rig().set("SCL", 1).after(US).set("SCL", 0).at(5 * MS);

    assertThat(mpu.command(0xAF).frame().state()).containsEntry("display", "on");
  }
}
