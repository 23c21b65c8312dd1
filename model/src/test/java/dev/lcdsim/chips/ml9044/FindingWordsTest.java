package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.S;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.bus.SerialTiming;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.tlm.GenericPayload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the ML9044's findings say. Times are the datasheet's, at 270 kHz. */
class FindingWordsTest {
  private static List<String> words(Rig rig, String rule) {
    return rig.after(MS).finish().findings().stream()
        .filter(finding -> finding.rule().equals(rule))
        .map(finding -> finding.message() + " | " + finding.advice())
        .toList();
  }

  /** A strobe of 1 µs that begins at a time. */
  private static Rig strobe(Rig rig, long startUs, int code) {
    rig.at((startUs - 1) * US).set("E", 0).set("RS1", 1).set("RS0", 0).set("RW", 0).set("DB", code);
    return rig.after(US).set("E", 1).after(US).set("E", 0).after(US);
  }

  private static Rig chip(String... settings) {
    return new Rig("ml9044", "parallel", settings);
  }

  @ParameterizedTest
  @CsvSource({"500, 1.5 ms before, 16.5 ms", "2000, 0 ns after, 15 ms", "7000, 5 ms after, 10 ms"})
  void anAccessInThePowerOnResetIsLost(long startUs, String when, String wait) {
    Rig rig = strobe(chip("powered_at: 2 ms"), startUs, 0x0C);

    assertThat(rig.frame().state()).containsEntry("display", "off");
    assertThat(words(rig, "power-on"))
        .singleElement()
        .asString()
        .contains("access " + when + " power-on", "wait " + wait + " longer");
  }

  @Test
  void soIsOneWithTheSupplyOff() {
    Rig rig = strobe(chip("vdd: {ramp: {1 s: 0 V, 1.001 s: 5 V}}"), 20_000, 0x0C);

    assertThat(rig.frame().state()).containsEntry("display", "off");
    assertThat(words(rig, "power-on")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"0x0C, false", "0x30, true"})
  void aBusyChipSaysHowLongToWait(int code, boolean startUp) {
    Rig rig = strobe(strobe(chip(), 20_000, code), 20_011, code);

    String words = words(rig, "busy").get(0);

    assertThat(words).contains("access 10 µs after", "takes 37 µs at 270 kHz", "wait 27 µs longer");
    assertThat(words.contains("in the start-up sequence, wait 4.1 ms")).isEqualTo(startUp);
  }

  @Test
  void aShortStartUpWaitSaysHowShort() {
    Rig rig = strobe(strobe(strobe(chip(), 20_000, 0x30), 24_001, 0x30), 25_000, 0x30);

    assertThat(words(rig, "start-up"))
        .containsExactly(
            "the start-up sequence waited 4 ms after its first Function Setting; it needs 4.1 ms"
                + " | wait 100 µs longer");
  }

  @ParameterizedTest
  @CsvSource({
    "0x08, 2, 0xA8, DDRAM address 28H, 00H to 27H for the first line",
    "0x00, 2, 0xD0, DDRAM address 50H, use 00H to 4FH",
    "0x00, 0, 0x78, ABRAM address 18H, use 00H to 17H"
  })
  void anAddressOutOfRangeGivesTheRange(
      int format, int register, int code, String place, String range) {
    Mcu mcu = new Mcu(Mcu.Link.EIGHT_BIT).start(format).send(register, code);

    assertThat(words(mcu.rig, "address-range")).singleElement().asString().contains(place, range);
  }

  @Test
  void anUndefinedExpansionInstructionPointsToRs1AndTakesNoTime() {
    Mcu mcu = Mcu.started(Mcu.Link.EIGHT_BIT).send(Mcu.EXPANSION, 0x0C);

    assertThat(mcu.receive(Mcu.INSTRUCTION)).isZero();
    assertThat(words(mcu.rig, "forbidden-value"))
        .singleElement()
        .asString()
        .startsWith("there is no expansion instruction 0CH | RS1 must be high");
  }

  @Test
  void aSerialFaultSaysWhereInTheFrameItFell() {
    Rig rig = new Rig("ml9044", "serial").at(20 * MS);
    SerialTiming shortHigh = new SerialTiming(190 * NS, US, 3, true, US, US, 0, 0, true, false);
    rig.transact(GenericPayload.write(0, (byte) 0xDF, (byte) 0x41).setExtension(shortHigh));
    rig.after(MS)
        .transact(GenericPayload.read(0, 2).setData(new byte[] {0x3F, 0}).setExtension(shortHigh));

    List<String> expected = new ArrayList<>();
    for (String rest : List.of("shifting in data", "reading the contrast")) {
      expected.addAll(Collections.nCopies(7, "shifting in the header of a frame"));
      expected.addAll(Collections.nCopies(8, rest));
    }
    assertThat(rig.finish().findings()).extracting(Finding::activity).isEqualTo(expected);
  }

  @Test
  void aFrameWithAWrongStartShowsItsHeader() {
    Rig rig = new Rig("ml9044", "serial").at(20 * MS);
    rig.transact(GenericPayload.write(0, (byte) 0x99, (byte) 0x01));

    assertThat(words(rig, "forbidden-value")).singleElement().asString().contains("header was 99H");
  }

  @Test
  void aSerialClockThatFloatsIsNamed() {
    Rig rig = new Rig("ml9044", "serial").set("CS", 0).set("SHT", 1).at(20 * MS).release("SHT");

    assertThat(words(rig, "unknown-input")).singleElement().asString().startsWith("SHT floated");
  }

  @Test
  void theContrastAdviceKnowsWhatTheRegisterCannotReach() {
    Mcu mcu = Mcu.started(Mcu.Link.EIGHT_BIT, "glass: {threshold: 3 V}").print("a").after(S);

    assertThat(words(mcu.rig, "contrast")).singleElement().asString().contains("cannot reach that");
  }
}
