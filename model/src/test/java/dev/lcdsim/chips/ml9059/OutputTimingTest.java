package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTimingTest {
  private static final String DATA = "10100101";

  /** The datasheet's access time, and its least and most output disable time, in ns. */
  record Times(String bus, double volts, long access, long hold, long release) {}

  static Stream<Times> times() {
    return Stream.of(
        new Times("8080", 5, 70, 5, 50),
        new Times("8080", 4.5, 140, 10, 100),
        new Times("8080", 3.7, 140, 10, 100),
        new Times("6800", 5, 70, 10, 50),
        new Times("6800", 4.5, 140, 10, 100),
        new Times("6800", 3.7, 140, 10, 100));
  }

  @ParameterizedTest
  @MethodSource("times")
  void dataTurnsValidAndIsReleasedOnTime(Times times) {
    Mpu mpu = reading(times);
    Rig rig = mpu.rig();
    assertThat(rig.after(times.access * NS - 1).output("DB")).isEqualTo("xxxxxxxx");
    assertThat(rig.after(1).output("DB")).isEqualTo(DATA);
    mpu.after(US).strobe(true, false);
    assertThat(rig.after(times.hold * NS).output("DB")).isEqualTo(DATA);
    assertThat(rig.after(1).output("DB")).isEqualTo("xxxxxxxx");
    assertThat(rig.after((times.release - times.hold) * NS - 2).output("DB")).isEqualTo("xxxxxxxx");
    assertThat(rig.after(1).output("DB")).isEqualTo("zzzzzzzz");
    assertThat(mpu.broken()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("times")
  void sampleOutsideTheWindowIsCaught(Times times) {
    assertThat(sampledEarly(times, times.access)).isEmpty();
    assertThat(sampledEarly(times, times.access - 1)).containsExactly("read-window");
    assertThat(sampledLate(times, times.hold)).isEmpty();
    assertThat(sampledLate(times, times.hold + 1)).containsExactly("read-window");
    assertThat(sampledLate(times, times.release + 1000)).containsExactly("read-window");
  }

  @ParameterizedTest
  @MethodSource("times")
  void drivingBeforeTheChipLetsGoIsContention(Times times) {
    assertThat(drivenAfter(times, times.release)).isEmpty();
    assertThat(drivenAfter(times, times.release - 1)).containsExactly("contention");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800"})
  void readingWithTheBusStillDrivenIsContention(String bus) {
    Mpu mpu = new Mpu("ml9059", bus).reset();
    mpu.rig().set("DB", 0);
    mpu.read(0);
    assertThat(mpu.broken()).containsExactly("contention");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800"})
  void deselectedChipNeitherDrivesNorListens(String bus) {
    Mpu mpu = new Mpu("ml9059", bus).reset();
    mpu.rig().set("CS2", 0);
    assertThat(mpu.command(0xAF).read(0)).isEqualTo("zzzzzzzz");
    mpu.rig().set("CS2", 1);
    assertThat(mpu.read(0)).isEqualTo("0110xxxx");
    assertThat(mpu.broken()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "8080, 0x6F, ''",
    "8080, 0x40, recorded-output",
    "6800, 0x60, ''",
    "6800, 0xE0, recorded-output"
  })
  void traceIsComparedWithTheDefinedBitsOfTheStatus(String bus, int recorded, String broken) {
    Simulation.Options options = new Simulation.Options(Sampling.EXACT, true, null, null);
    Rig rig = new Rig(ChipCatalog.installed(), options, Map.of(), "ml9059", bus);
    Mpu mpu = new Mpu(rig, bus).reset().select(0, true).strobe(true, true).after(70 * NS);
    rig.set("DB", recorded);
    assertThat(String.join(" ", mpu.after(US).strobe(true, false).after(US).broken()))
        .isEqualTo(broken);
  }

  /** A read of display data whose strobe begins now. */
  private static Mpu reading(Times times) {
    Mpu mpu = new Mpu("ml9059", times.bus, "vdd: " + times.volts).reset().data(0xA5).command(0x00);
    mpu.read(1);
    return mpu.select(1, true).strobe(true, true);
  }

  private static List<String> sampledEarly(Times times, long afterNs) {
    Mpu mpu = reading(times);
    mpu.rig().after(afterNs * NS).sample("DB");
    return mpu.after(US).strobe(true, false).after(US).broken();
  }

  private static List<String> sampledLate(Times times, long afterNs) {
    Mpu mpu = reading(times).after(US).strobe(true, false);
    mpu.rig().after(afterNs * NS).sample("DB");
    return mpu.after(US).broken();
  }

  private static List<String> drivenAfter(Times times, long afterNs) {
    Mpu mpu = reading(times).after(US).strobe(true, false);
    mpu.rig().after(afterNs * NS).set("DB", 0);
    return mpu.after(US).broken();
  }
}
