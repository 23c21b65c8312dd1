package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The serial bus, edge by edge. Every figure is the datasheet's. */
class SerialPinsTest {
  private static final int DISPLAY_ON = Mcu.header(false, Mcu.INSTRUCTION) | 0x0C << 8;
  private static final int READ_CONTRAST = Mcu.header(true, Mcu.EXPANSION);

  /** The shape of a frame, in nanoseconds. SI is valid only from its setup to its hold. */
  private record Shape(long high, long low, long dataSetup, long dataHold) {}

  private static final Shape EASY = new Shape(500, 500, 200, 200);

  static Stream<Arguments> limits() {
    return Stream.of("tSCY", "tCSU", "tCH", "tSSU", "tSH", "tSWH", "tSWL", "tDISU", "tDIH")
        .flatMap(
            rule ->
                Stream.of("2.5 V", "5 V")
                    .flatMap(
                        vdd ->
                            Stream.of(
                                Arguments.of(rule, vdd, true), Arguments.of(rule, vdd, false))));
  }

  @ParameterizedTest
  @MethodSource("limits")
  void aLimitPassesWhenMetAndFailsAloneOneNanosecondShort(
      String rule, String vdd, boolean idlesHigh) {
    for (long cut = 0; cut <= 1; cut++) {
      Shape shape =
          switch (rule) {
            case "tSCY" -> new Shape(250, 250 - cut, 200, 200);
            case "tSWH" -> new Shape(200 - cut, 500, 200, 200);
            case "tSWL" -> new Shape(500, 200 - cut, 200, 200);
            case "tDISU" -> new Shape(500, 500, 100 - cut, 200);
            case "tDIH" -> new Shape(500, 500, 200, 100 - cut);
            default -> EASY;
          };
      long lastRiseNs = 5000 + 15 * (shape.high() + shape.low());
      long selectNs = rule.equals("tCSU") ? 4900 + cut : 4000;
      long deselectNs = lastRiseNs + (rule.equals("tCH") ? 100 - cut : 1000);
      Waveform waveform =
          bits(shape, idlesHigh, Mcu.header(false, Mcu.INSTRUCTION) | 0xA5 << 8, 16);
      waveform.set(selectNs, "CS", 0).set(deselectNs, "CS", 1);
      int idle = idlesHigh ? 1 : 0;
      if (rule.equals("tSSU")) {
        waveform.set(1000, "SHT", 1 - idle).set(selectNs - 60 + cut, "SHT", idle);
      } else if (rule.equals("tSH")) {
        waveform.set(deselectNs + 200 - cut, "SHT", 1 - idle);
      }
      Rig rig = waveform.play(ready(idlesHigh, "vdd: " + vdd));

      assertThat(rig.frame().state()).containsEntry("address", "DDRAM 25H");
      Report report = rig.finish();
      assertThat(Rig.broken(report)).isEqualTo(cut == 0 ? Set.of() : Set.of(rule));
      assertThat(report.chip("lcd").rule(rule).worstSlackPs()).isEqualTo(-cut * NS);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void soIsValid160AfterEachFallAndHeldToTheNext(boolean idlesHigh) {
    Waveform waveform = frame(idlesHigh, READ_CONTRAST).expect(12_499, "SO", "z");
    for (int bit = 0; bit < 8; bit++) {
      long fallNs = 12_500 + 1000 * bit;
      String level = bit < 5 ? "1" : "0";
      waveform
          .expect(fallNs, "SO", "x")
          .expect(fallNs + 159, "SO", "x")
          .expect(fallNs + 160, "SO", level)
          .expect(fallNs + 999, "SO", level);
    }
    long releaseNs = idlesHigh ? 21_000 : 20_500;
    waveform.expect(releaseNs - 1, "SO", "0").expect(releaseNs, "SO", "z");

    assertThat(Rig.broken(waveform.play(ready(idlesHigh)).finish())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"19659, read-window", "19660, ''", "21000, ''", "21001, read-window"})
  void aSampleOutsideTheWindowIsCaught(long lastNs, String rule) {
    Waveform waveform = frame(true, READ_CONTRAST).sample(lastNs, "SO").sample(30_000, "SO");
    for (int bit = 0; bit < 15; bit++) {
      waveform.sample(5000 + 1000 * bit, "SO");
    }

    assertThat(String.join(" ", Rig.broken(waveform.play(ready(true)).finish()))).isEqualTo(rule);
  }

  @Test
  void drivingSoIsContention() {
    assertThat(Rig.broken(frame(true, READ_CONTRAST).set(0, "SO", 0).play(ready(true)).finish()))
        .containsExactly("contention");
  }

  @Test
  void siMayFloatOnlyWhileTheChipSends() {
    assertThat(
            Rig.broken(frame(true, READ_CONTRAST).release(14_800, "SI").play(ready(true)).finish()))
        .isEmpty();
    assertThat(Rig.broken(frame(true, DISPLAY_ON).release(14_800, "SI").play(ready(true)).finish()))
        .containsExactly("unknown-input");
    assertThat(Rig.broken(frame(true, DISPLAY_ON).release(5800, "SI").play(ready(true)).finish()))
        .containsExactly("unknown-input");
  }

  @ParameterizedTest
  @CsvSource({"0x1F, ''", "0x17, recorded-output"})
  void aTraceIsComparedWithTheChipsOutput(int recorded, String rule) {
    Simulation.Options trace = new Simulation.Options(Sampling.EXACT, true, null, null);
    Rig rig =
        new Rig(ChipCatalog.installed(), trace, Map.of(), "ml9044", "serial")
            .set("CS", 1)
            .set("SHT", 1)
            .at(15 * MS);
    Waveform waveform = frame(true, READ_CONTRAST);
    for (int bit = 0; bit < 8; bit++) {
      waveform.set(12_600 + 1000 * bit, "SO", recorded >> bit & 1);
    }

    assertThat(String.join(" ", Rig.broken(waveform.play(rig).finish()))).isEqualTo(rule);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 15})
  void aShortFrameIsIgnoredAndTheNextIsWhole(int count) {
    Rig rig =
        bits(EASY, true, DISPLAY_ON, count)
            .set(4000, "CS", 0)
            .set(21_000, "CS", 1)
            .play(ready(true));

    assertThat(rig.frame().state()).containsEntry("display", "off");
    assertThat(frame(true, DISPLAY_ON).play(rig).frame().state()).containsEntry("display", "on");
    assertThat(rig.finish().findings())
        .extracting(Finding::rule)
        .containsExactly("partial-transfer");
  }

  @Test
  void oneSelectionMayHoldSeveralFrames() {
    Rig rig = ready(true).set("CS", 0);
    for (int frame : List.of(DISPLAY_ON, READ_CONTRAST, Mcu.header(false, Mcu.DATA) | 'a' << 8)) {
      bits(EASY, true, frame, 16).play(rig);
    }

    assertThat(rig.output("SO")).isEqualTo("z");
    assertThat(rig.frame().text().get(0)).startsWith("a ");
    assertThat(Rig.broken(rig.finish())).isEmpty();
  }

  @Test
  void aFrameMustStartWithFiveOnes() {
    Rig rig = frame(true, DISPLAY_ON & ~0x04).play(ready(true));

    assertThat(rig.frame().state()).containsEntry("display", "off");
    assertThat(Rig.broken(rig.finish())).containsExactly("forbidden-value");
  }

  @ParameterizedTest
  @CsvSource({"RW RS0 RS1, 0x9F", "RW RS1 RS0, 0x5F", "RS1 RS0 RW, 0x3F"})
  void aBoardChoosesTheHeadersOrder(String order, int instruction) {
    Rig rig = frame(true, instruction | 0x0C << 8).play(ready(true, "serial_header: " + order));

    assertThat(rig.frame().state()).containsEntry("display", "on");
    assertThat(Rig.broken(rig.finish())).isEmpty();
  }

  /** The instruction ends at 20 µs and takes 37. A read's first bit is 5 µs into its frame. */
  @ParameterizedTest
  @CsvSource({"2, 44400, x", "2, 44500, 0", "0, 51900, x", "0, 52000, 1"})
  void theBusyFlagIsReadAtTheFirstFallOfSoAndAnythingElseAsOfTheFirstBit(
      int register, long startNs, String firstBit) {
    Rig rig = ready(true);
    long fromPs = rig.now();
    frame(true, DISPLAY_ON).play(rig).at(fromPs + startNs * NS);

    frame(true, Mcu.header(true, register)).expect(13_000, "SO", firstBit).play(rig);
  }

  @Test
  void anUnknownBitKeepsItsPlaceInTheLog() {
    Rig rig = ready(true);
    List<LogEntry> log = new ArrayList<>();
    rig.simulation().logTo(log::add);

    frame(true, DISPLAY_ON).unknown(13_900, "SI").play(rig).finish();

    assertThat(log).extracting(entry -> entry.unknown().intValue()).containsExactly(0b10);
  }

  @Test
  void siMayFloatFromTheFirstBitOfAnAnswer() {
    Rig rig = frame(true, READ_CONTRAST).release(12_900, "SI").play(ready(true));

    assertThat(Rig.broken(rig.finish())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"20050, tCH, true", "21000, tSH, false"})
  void aFindingNamesTheFrameUntilCsHasRisen(long deselectNs, String rule, boolean named) {
    Waveform waveform = bits(EASY, true, DISPLAY_ON, 16).set(4000, "CS", 0);
    waveform.set(deselectNs, "CS", 1).set(named ? 30_000 : 21_050, "SHT", 0);

    Finding finding = waveform.play(ready(true)).finish().findings().get(0);

    assertThat(finding.rule()).isEqualTo(rule);
    assertThat(finding.activity().contains("0CH")).isEqualTo(named);
  }

  @Test
  void aSampleOfAnotherPinIsNoReadingOfSo() {
    Rig rig = frame(true, READ_CONTRAST).sample(12_550, "CS").play(ready(true));

    assertThat(Rig.broken(rig.finish())).isEmpty();
  }

  @Test
  void theAddressIsUndefinedWhileTheBusyFlagIsSet() {
    Rig rig = frame(true, Mcu.header(false, Mcu.INSTRUCTION) | 0x01 << 8).play(ready(true));

    frame(true, Mcu.header(true, Mcu.INSTRUCTION))
        .expect(19_000, "SO", "x")
        .expect(20_000, "SO", "1")
        .play(rig);
  }

  @Test
  void aCutEndsTheFrameUnderWay() {
    String cut = "vdd: {ramp: {20 ms: 5, 21 ms: 0, 30 ms: 0, 31 ms: 5}}";
    Rig rig = bits(EASY, true, DISPLAY_ON, 5).play(ready(true, cut).set("CS", 0));

    bits(EASY, true, DISPLAY_ON, 16).play(rig.at(50 * MS));

    assertThat(rig.frame().state()).containsEntry("display", "on");
  }

  private static Rig ready(boolean idlesHigh, String... settings) {
    return new Rig("ml9044", "serial", settings)
        .set("CS", 1)
        .set("SHT", idlesHigh ? 1 : 0)
        .set("SI", 0)
        .at(15 * MS);
  }

  private static Waveform frame(boolean idlesHigh, int frame) {
    return bits(EASY, idlesHigh, frame, 16).set(4000, "CS", 0).set(21_000, "CS", 1);
  }

  /** SHT first rises at 5000 ns. */
  private static Waveform bits(Shape shape, boolean idlesHigh, int frame, int count) {
    Waveform waveform = new Waveform();
    for (int n = 0; n < count; n++) {
      long riseNs = 5000 + n * (shape.high() + shape.low());
      int bit = frame >> n & 1;
      waveform
          .set(riseNs, "SHT", 1)
          .set(idlesHigh ? riseNs - shape.low() : riseNs + shape.high(), "SHT", 0);
      waveform
          .set(riseNs - shape.dataSetup(), "SI", bit)
          .set(riseNs + shape.dataHold(), "SI", 1 - bit);
    }
    return waveform;
  }
}
