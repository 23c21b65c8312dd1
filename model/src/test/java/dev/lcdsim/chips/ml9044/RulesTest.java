package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.input.InputException;
import dev.lcdsim.tlm.GenericPayload;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules about what firmware sends and what the board supplies. */
class RulesTest {
  private static final Mcu.Link EIGHT = Mcu.Link.EIGHT_BIT;
  private static final Mcu.Link FOUR = Mcu.Link.FOUR_BIT;

  @ParameterizedTest
  @EnumSource
  void aBusyChipDropsTheAccessAndNamesWhatRuns(Mcu.Link link) {
    Mcu mcu = Mcu.started(link).send(Mcu.INSTRUCTION, 0x01).after(MS).send(Mcu.DATA, 'x');
    mcu.poll();

    assertThat(mcu.print("y").line(0)).isEqualTo("y");
    assertThat(mcu.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.rule()).isEqualTo("busy");
              assertThat(finding.message()).contains("Display Clear (01H)", "1.52 ms at 270 kHz");
              assertThat(finding.activity()).startsWith("writing data 78H");
              assertThat(finding.advice()).matches("wait 519(\\.\\d+)? µs longer.*");
            });
  }

  @ParameterizedTest
  @EnumSource
  void aReadIsDroppedWhileBusyAndMakesTheChipBusy(Mcu.Link link) {
    Mcu mcu = Mcu.started(link).print("ab").run(0x80);
    mcu.receive(Mcu.DATA);
    mcu.read(Mcu.DATA);

    assertThat(mcu.read(Mcu.DATA)).isEqualTo('b');
    mcu.receive(Mcu.EXPANSION);
    assertThat(mcu.receive(Mcu.INSTRUCTION) & 0x80).isEqualTo(0x80);
    assertThat(mcu.broken()).containsExactly("busy");
  }

  @Test
  void aByteIsDroppedIfItsFirstHalfCameWhileBusy() {
    Mcu mcu =
        Mcu.started(FOUR)
            .send(Mcu.DATA, 'a')
            .strobe(Mcu.DATA, 0x60)
            .after(MS)
            .strobe(Mcu.DATA, 0x20);

    assertThat(mcu.print("c").line(0)).isEqualTo("ac");
    assertThat(mcu.broken()).containsExactly("busy");
  }

  @ParameterizedTest
  @EnumSource(names = {"EIGHT_BIT", "SERIAL"})
  void theBusyFlagMayBePolledThroughPowerOn(Mcu.Link link) {
    Mcu mcu = new Mcu(link, "powered_at: -1 ms");
    mcu.poll();

    assertThat(mcu.rig.now()).isBetween(14 * MS, 14 * MS + 40 * US);
    assertThat(mcu.run(0x38, 0x0C).broken()).isEmpty();
  }

  @Test
  void aChipWithNoPowerCannotBePolled() {
    Mcu mcu = new Mcu(EIGHT, "powered_at: 1 ms");
    mcu.receive(Mcu.INSTRUCTION);

    assertThat(mcu.broken()).containsExactly("power-on");
  }

  @ParameterizedTest
  @CsvSource({
    "4100, 100, 100, 100, ''",
    "4098, 100, 100, 100, first",
    "4100, 98, 100, 100, second",
    "4100, 100, 98, 100, third",
    "4100, 100, 100, 98, 4-bit"
  })
  void eachStartUpWaitIsJudged(long first, long second, long third, long last, String cut) {
    Mcu mcu = new Mcu(FOUR).after(15 * MS);
    mcu.strobe(Mcu.INSTRUCTION, 0x30)
        .after(first * US)
        .strobe(Mcu.INSTRUCTION, 0x30)
        .after(second * US);
    mcu.strobe(Mcu.INSTRUCTION, 0x30)
        .after(third * US)
        .strobe(Mcu.INSTRUCTION, 0x20)
        .after(last * US);

    assertThat(mcu.run(0x28, 0x0C).print("ok").line(0)).isEqualTo("ok");
    assertThat(mcu.findings())
        .hasSize(cut.isEmpty() ? 0 : 1)
        .allSatisfy(
            finding -> {
              assertThat(finding.rule()).isEqualTo("start-up");
              assertThat(finding.message()).contains(cut);
            });
  }

  @Test
  void pollingReplacesTheThirdWait() {
    Mcu mcu =
        new Mcu(EIGHT)
            .after(15 * MS)
            .run(0x30)
            .after(4100 * US)
            .run(0x30)
            .after(100 * US)
            .run(0x30, 0x38, 0x0C);

    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"typical", "slow", "fast"})
  void theStartUpRecoversFromAnyPhase(String corner) {
    for (int register : List.of(Mcu.EXPANSION, Mcu.INSTRUCTION, Mcu.DATA)) {
      for (int nibble = 0; nibble < 16; nibble++) {
        Mcu mcu = Mcu.started(FOUR, "corner: " + corner).print("old").strobe(register, nibble << 4);
        mcu.start(0x04).print("new");

        assertThat(mcu.frame().text()).containsExactly("new" + " ".repeat(21));
        // The stray half and the first strobe make a byte, which can be an address out of range.
        assertThat(mcu.broken())
            .isSubsetOf(register == Mcu.INSTRUCTION ? "address-range" : "partial-transfer");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EIGHT_BIT", "FOUR_BIT"})
  void aSecondStartUpMayChangeTheFormat(Mcu.Link link) {
    Mcu mcu = Mcu.started(link).run(0x83).start(0x00).print("new");

    assertThat(mcu.frame().text()).containsExactly("new" + " ".repeat(21));
    assertThat(mcu.broken()).isEmpty();
  }

  @Test
  void aLowNibbleOf3IsNoPartOfAStartUp() {
    Mcu mcu = Mcu.started(FOUR).run(0x83).strobe(Mcu.INSTRUCTION, 0x30).after(4100 * US);
    mcu.strobe(Mcu.INSTRUCTION, 0x30).after(100 * US).strobe(Mcu.INSTRUCTION, 0x30).after(100 * US);

    assertThat(mcu.strobe(Mcu.INSTRUCTION, 0x20).after(100 * US).run(0x28, 0x0C).broken())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aLaterChangeOfLinesOrFontTakesEffectWithAWarning(Mcu.Link link) {
    int function = link == Mcu.Link.EIGHT_BIT ? 0x30 : 0x20;

    assertThat(Mcu.started(link).run(function | 0x08).broken()).isEmpty();
    assertThat(new Mcu(link).start(0).run(function | 0x04).broken())
        .containsExactly("function-change");
    Mcu mcu = Mcu.started(link).run(function).print("a");
    assertThat(mcu.frame().text()).hasSize(1);
    assertThat(mcu.broken()).containsExactly("function-change");
  }

  @ParameterizedTest
  @CsvSource({"0x08, 0xA8", "0x08, 0xBD", "0x08, 0xE8", "0x00, 0xD0", "0x04, 0xFD"})
  void anAddressOutOfRangeGivesOneFindingAndLosesTheData(int format, int instruction) {
    Mcu mcu = new Mcu(EIGHT).start(format).run(instruction).print("ab").run(0x80);

    assertThat(IntStream.range(0, 80).map(i -> mcu.read(Mcu.DATA)).toArray()).containsOnly(0x20);
    assertThat(mcu.broken()).containsExactly("address-range");
  }

  @Test
  void abramEndsAt17h() {
    assertThat(Mcu.started(EIGHT).expand(0x78).broken()).containsExactly("address-range");
    assertThat(Mcu.started(EIGHT).expand(0x77).data(1, 2, 3).broken())
        .containsExactly("address-range");
  }

  @Test
  void onlyListedCodesExist() {
    assertThat(Mcu.started(EIGHT).run(0x00).broken()).containsExactly("forbidden-value");
    for (int code : List.of(0x00, 0x01, 0x04, 0x1F, 0x40, 0x5F, 0x80, 0x82, 0xA0, 0xE0)) {
      assertThat(Mcu.started(EIGHT).expand(code).broken()).containsExactly("forbidden-value");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aReadAfterAWriteIsStaleAndTheNextIsRight(Mcu.Link link) {
    Mcu mcu = Mcu.started(link).print("abc").run(0x80).print("x");

    assertThat(mcu.read(Mcu.DATA)).isNotEqualTo('b');
    assertThat(mcu.read(Mcu.DATA)).isEqualTo('c');
    assertThat(mcu.broken()).containsExactly("stale-read");
  }

  @Test
  void aCursorShiftPreparesNoReadOfCgram() {
    Mcu mcu = Mcu.started(EIGHT).run(0x40, 0x14);
    mcu.read(Mcu.DATA);

    assertThat(mcu.broken()).containsExactly("stale-read");
  }

  @Test
  void theCursorFollowsACgramAddress() {
    Mcu mcu = Mcu.started(EIGHT).run(0x0E, 0x41).data(0, 0);

    assertThat(mcu.cell(3, 7, 1)).containsExactly("#####");
    assertThat(mcu.broken()).containsExactly("stray-cursor");
  }

  @Test
  void halfAStatusReadIsReported() {
    Mcu mcu = Mcu.started(FOUR);
    mcu.rig.transact(GenericPayload.read(Mcu.INSTRUCTION, 1));

    assertThat(mcu.send(Mcu.DATA, 'a').broken()).containsExactly("partial-transfer");
  }

  @ParameterizedTest
  @CsvSource({
    "vdd: 5.5 V, '', ''",
    "vdd: 5.51 V, '', supply-range",
    "vdd: 2.5 V, vlcd: 2.8 V, ''",
    "vdd: 2.49 V, vlcd: 5 V, supply-range",
    "vdd: 2.79 V, '', supply-range",
    "vdd: 2.8 V, '', ''",
    "vdd: 2.49 V, '', supply-range",
    "vdd: 7.5 V, '', supply-range",
    "vlcd: 7 V, '', ''",
    "vlcd: 7.01 V, '', supply-range",
    "temperature: -40 C, '', ''",
    "temperature: -41 C, '', supply-range",
    "temperature: 85 C, '', ''",
    "temperature: 86 C, '', supply-range",
    "vin: 1.5 V, '', ''",
    "vin: 1.4 V, '', supply-range",
    "vin: 2.5 V, '', ''",
    "vin: 2.6 V, '', supply-range",
    "vin: 1.1 V, vdd: 2.5 V, ''",
    "vin: 1.2 V, vdd: 2.5 V, supply-range",
    "external_clock: 125 kHz, '', ''",
    "external_clock: 124 kHz, '', fin",
    "external_clock: 480 kHz, '', ''",
    "external_clock: 481 kHz, '', fin"
  })
  void theBoardStaysInRange(String setting, String other, String rule) {
    assertThat(String.join(" ", Mcu.started(EIGHT, setting, other).broken())).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({"7.01 V, supply-range", "7 V, ''", "2.79 V, ''"})
  void onlyTooHighAnLcdSupplyMattersWithTheDisplayOff(String volts, String rule) {
    Mcu mcu = new Mcu(EIGHT, "vlcd: " + volts).after(15 * MS).run(0x38);

    assertThat(String.join(" ", mcu.broken())).isEqualTo(rule);
  }

  @Test
  void theDriveVoltageFollowsTheWiring() {
    assertThat(Mcu.started(EIGHT, "vdd: 3 V", "vin: 0 V").frame().vlcd()).isEqualTo(6);
    assertThat(Mcu.started(EIGHT, "contrast_circuit: false").expand(0x20).frame().vlcd())
        .isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "clock: external, '', clock", "clock: resistor, external_clock: 270 kHz, OSC1",
        "external_clock: 270, '', is the unit right",
    "vin: 2 V, vlcd: 5 V, give only one", "vin: 5 V, '', below VDD", "vlcd: -2 V, '', above 0 V",
    "vin: 2 V, contrast_circuit: false, always feeds",
        "serial_header: RW RS1 RS0, '', bus serial only"
  })
  void aBadSettingIsRefused(String setting, String other, String cause) {
    assertThatThrownBy(() -> new Mcu(EIGHT, setting, other))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("rig.yaml:", cause);
  }
}
