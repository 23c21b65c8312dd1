package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.report.Report;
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

/** The parallel bus, edge by edge. Every figure is the datasheet's. */
class ParallelPinsTest {
  private static final int READ = 4;
  private static final int STATUS = READ | 2;

  /** The shape of an access, in nanoseconds. */
  private record Shape(
      long setup, long width, long hold, long low, long dataSetup, long dataHold) {}

  private static final Shape EASY = new Shape(100, 600, 100, 600, 300, 100);

  static Stream<Arguments> limits() {
    List<Arguments> cases = new ArrayList<>();
    for (String vdd : List.of("2.5 V", "5 V")) {
      for (int strobes = 1; strobes <= 2; strobes++) {
        // Beside a status read, these change RW, RS0 and RS1 in turn.
        for (int access : List.of(2, READ | 3, READ)) {
          for (String rule : List.of("tB", "tW", "tA", "tL", "tC", "tI", "tH")) {
            if (access < READ || !(rule.equals("tI") || rule.equals("tH"))) {
              cases.add(Arguments.of(rule, vdd, strobes, access));
            }
          }
        }
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("limits")
  void aLimitPassesWhenMetAndFailsAloneOneNanosecondShort(
      String rule, String vdd, int strobes, int access) {
    for (long cut = 0; cut <= 1; cut++) {
      Shape shape =
          switch (rule) {
            case "tB" -> new Shape(40 - cut, 600, 100, 600, 300, 100);
            case "tW" -> new Shape(100, 450 - cut, 100, 600, 300, 100);
            case "tA" -> new Shape(100, 600, 10 - cut, 600, 300, 100);
            case "tL" -> new Shape(100, 600, 100, 430 - cut, 300, 100);
            case "tC" -> new Shape(100, 500, 100, 500 - cut, 300, 100);
            case "tI" -> new Shape(100, 600, 100, 600, 195 - cut, 100);
            default -> new Shape(100, 600, 100, 600, 300, 10 - cut);
          };
      Rig rig = ready("vdd: " + vdd);
      write(rig, 2, strobes == 2 ? 0x20 : 0x30);
      access(EASY, strobes, 2, 0x80).play(rig);
      Waveform waveform = access(shape, strobes, access, 0x86);
      long nextNs = 1000 + strobes * (shape.width() + shape.low());
      waveform.set(nextNs, "E", 1).set(nextNs + 600, "E", 0);
      Report report = waveform.play(rig).finish();

      assertThat(Rig.broken(report)).isEqualTo(cut == 0 ? Set.of() : Set.of(rule));
      assertThat(report.chip("lcd").rule(rule).worstSlackPs()).isEqualTo(-cut * NS);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "corner: typical, '', 0x06, 37000",
    "corner: typical, '', 0x01, 1520000",
    "corner: typical, '', 0x02, 1520000",
    "corner: slow, '', 0x06, 71358",
    "corner: slow, '', 0x01, 2931429",
    "corner: fast, '', 0x01, 855000",
    "corner: slow, clock: resistor, 0x06, 57086",
    "corner: fast, clock: resistor, 0x06, 28543",
    "corner: slow, external_clock: 135 kHz, 0x06, 74000"
  })
  void busyLastsAsTheOscillatorSays(String corner, String clock, int code, long ns) {
    for (long cut = 0; cut <= 1; cut++) {
      Waveform waveform = access(EASY, 1, 2, code).set(2000, "RW", 0).set(2000, "DB", 0x06);
      long nextNs = 1600 + ns - cut;
      Report report =
          waveform
              .set(nextNs, "E", 1)
              .set(nextNs + 600, "E", 0)
              .play(ready(corner, clock))
              .finish();

      assertThat(Rig.broken(report)).isEqualTo(cut == 0 ? Set.of() : Set.of("busy"));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1})
  void powerOnLasts15Milliseconds(long cut) {
    Rig rig = ready("powered_at: 2 ms").at(17 * MS - (1000 + cut) * NS);
    Report report = write(rig, 2, 0x0C).finish();

    assertThat(Rig.broken(report)).isEqualTo(cut == 0 ? Set.of() : Set.of("power-on"));
    assertThat(report.chip("lcd").rule("power-on").worstSlackPs()).isEqualTo(-cut * NS);
  }

  @Test
  void dataIsValidAfter350AndReleasedAfter20() {
    Rig rig = write(ready(), 2, 0xA5);

    access(EASY, 1, STATUS, 0)
        .expect(999, "DB", "zzzzzzzz")
        .expect(1349, "DB", "xxxxxxxx")
        .expect(1350, "DB", "00100101")
        .expect(1620, "DB", "00100101")
        .expect(1621, "DB", "zzzzzzzz")
        .play(rig);
    access(EASY, 2, STATUS, 0)
        .expect(1350, "DB", "0010zzzz")
        .expect(2550, "DB", "0101zzzz")
        .play(write(rig, 2, 0x20));
    assertThat(Rig.broken(rig.finish())).isEmpty();
  }

  @Test
  void theBusyFlagFallsWhileEIsHigh() {
    access(EASY, 1, 2, 0xA5)
        .set(5000, "E", 1)
        .expect(38_599, "DB", "1xxxxxxx")
        .expect(38_600, "DB", "00100101")
        .play(ready());
  }

  @ParameterizedTest
  @CsvSource({"1349, read-window", "1350, ''", "1620, ''", "1621, read-window"})
  void aSampleOutsideTheWindowIsCaught(long ns, String rule) {
    Rig rig = access(EASY, 1, STATUS, 0).sample(ns, "DB").play(ready());

    assertThat(String.join(" ", Rig.broken(rig.finish()))).isEqualTo(rule);
  }

  @Test
  void drivingDbThroughAReadIsContention() {
    assertThat(Rig.broken(access(EASY, 1, STATUS, 0).set(0, "DB", 0).play(ready()).finish()))
        .containsExactly("contention");
  }

  @Test
  void anUnknownDataLineIsOneFinding() {
    assertThat(Rig.broken(access(EASY, 1, 2, 0).unknown(1350, "DB").play(ready()).finish()))
        .containsExactly("unknown-input");
  }

  @ParameterizedTest
  @CsvSource({"0, ''", "1, recorded-output"})
  void aTraceIsComparedWithTheChipsOutput(int recorded, String rule) {
    Simulation.Options trace = new Simulation.Options(Sampling.EXACT, true, null, null);
    Rig rig = idle(new Rig(ChipCatalog.installed(), trace, Map.of(), "ml9044", "parallel"));
    access(EASY, 1, STATUS, 0).set(1300, "DB", recorded).play(rig);

    assertThat(String.join(" ", Rig.broken(rig.finish()))).isEqualTo(rule);
  }

  @Test
  void anAddressSetLongAfterERoseIsASetupFault() {
    Rig rig = write(ready(), 2, 0x0C);
    new Waveform()
        .set(0, "RW", 0)
        .set(0, "DB", 'a')
        .set(100, "E", 1)
        .set(9000, "RS0", 1)
        .set(10_000, "E", 0)
        .play(rig);

    assertThat(rig.frame().text().get(0)).startsWith("a");
    assertThat(Rig.broken(rig.finish())).containsExactly("tB");
  }

  private static Rig ready(String... settings) {
    return idle(new Rig("ml9044", "parallel", settings));
  }

  private static Rig idle(Rig rig) {
    return rig.set("E", 0).set("RS0", 0).set("RS1", 1).set("RW", 1).release("DB").at(15 * MS);
  }

  private static Rig write(Rig rig, int register, int value) {
    return access(EASY, 1, register, value).play(rig);
  }

  /** E first rises at 1000 ns. Before and after, the bus is set for a status read. */
  private static Waveform access(Shape shape, int strobes, int access, int value) {
    Waveform waveform = address(new Waveform(), 1000 - shape.setup(), access);
    long fallNs = 0;
    for (int n = 0; n < strobes; n++) {
      long riseNs = 1000 + n * (shape.width() + shape.low());
      fallNs = riseNs + shape.width();
      waveform.set(riseNs, "E", 1).set(fallNs, "E", 0);
      if (access < READ) {
        waveform
            .set(fallNs - shape.dataSetup(), "DB", value << 4 * n & 0xFF)
            .release(fallNs + shape.dataHold(), "DB");
      }
    }
    return address(waveform, fallNs + shape.hold(), STATUS);
  }

  private static Waveform address(Waveform waveform, long ns, int access) {
    return waveform
        .set(ns, "RS0", access & 1)
        .set(ns, "RS1", access >> 1 & 1)
        .set(ns, "RW", access >> 2);
  }
}
