package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.chips.ml9445.Firmware.moveTo;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadTest {
  private static final String UNDEFINED = "xxxxxxxx";
  private static final String A5 = "10100101";

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800"})
  void dataIsValidAfter240NsAndReleasedFrom10To100NsAfterTheStrobe(String bus) {
    Mpu mpu = reading(bus);
    List<String> seen = new ArrayList<>();
    for (long stepPs : new long[] {240 * NS - 1, 1}) {
      seen.add(mpu.rig().after(stepPs).output("DB"));
    }
    mpu.after(US).strobe(true, false);
    for (long stepPs : new long[] {10 * NS, 1, 90 * NS - 2, 1}) {
      seen.add(mpu.rig().after(stepPs).output("DB"));
    }
    assertThat(seen).containsExactly(UNDEFINED, A5, A5, UNDEFINED, UNDEFINED, "zzzzzzzz");
    assertThat(mpu.broken()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"240, 100, ''", "239, 100, read-window", "240, 99, contention"})
  void theMcuMustWaitToSampleAndToDrive(long sampleNs, long driveNs, String rule) {
    for (String bus : List.of("8080", "6800")) {
      Mpu mpu = reading(bus);
      mpu.rig().after(sampleNs * NS).sample("DB");
      mpu.after(US).strobe(true, false).rig().after(driveNs * NS).set("DB", 0);
      assertThat(Firmware.rules(mpu.after(US))).isEqualTo(rule);
    }
  }

  @Test
  void theStatusIsTheGradient() {
    Mpu mpu = Firmware.reset();
    assertThat(mpu.read(0)).isEqualTo("xxxxx000");
    assertThat(mpu.command(0x4E).read(0)).isEqualTo("xxxxx110");
    assertThat(mpu.command(0x49).read(0)).isEqualTo("xxxxx001");
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void theStatusCannotBeReadInReset() {
    Mpu mpu = Firmware.reset();
    mpu.rig().set("RES", 0);
    assertThat(mpu.read(0)).isEqualTo(UNDEFINED);
    assertThat(mpu.broken()).containsExactly("busy");
  }

  @ParameterizedTest
  @CsvSource({"0xFA, ''", "0x02, ''", "0x03, recorded-output"})
  void aTraceIsComparedWithTheThreeDefinedBits(int recorded, String rule) {
    Simulation.Options trace = new Simulation.Options(Sampling.EXACT, true, null, null);
    Mpu mpu = new Mpu(new Rig(ChipCatalog.installed(), trace, Map.of(), "ml9445", "8080"), "8080");
    mpu.reset()
        .command(0x4A)
        .select(0, true)
        .strobe(true, true)
        .rig()
        .after(240 * NS)
        .set("DB", recorded);
    assertThat(Firmware.rules(mpu.after(US).strobe(true, false).after(US))).isEqualTo(rule);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x84, 0x85})
  void readsFollowTheIncrementAfterADummyRead(int increment) {
    Mpu mpu = moveTo(Firmware.reset().command(increment), 3, 179).data(0xA5, 0x0F, 0x33);
    moveTo(mpu, 3, 179);
    assertThat(List.of(mpu.read(1), mpu.read(1), mpu.read(1), mpu.read(1)))
        .containsExactly(UNDEFINED, A5, "00001111", "00110011");
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void anIndicatorPageHasOnlyDb0() {
    Mpu mpu = moveTo(moveTo(Firmware.reset(), 17, 0).data(0xFF), 17, 0);
    mpu.read(1);
    assertThat(mpu.read(1)).isEqualTo("xxxxxxx1");
  }

  @ParameterizedTest
  @CsvSource({"0x84, 4, 1", "0x85, 5, 179"})
  void readModifyWriteMovesOnWritesAloneAndEndGoesBack(int increment, String page, String column) {
    Mpu mpu = moveTo(Firmware.reset().command(increment), 3, 179).data(0xA5, 0x0F);
    moveTo(mpu, 3, 179).command(0xE0);
    for (String expected : List.of(A5, "00001111")) {
      mpu.read(1);
      assertThat(List.of(mpu.read(1), mpu.read(1))).containsOnly(expected);
      mpu.data(0xFF);
    }
    assertThat(mpu.frame().state()).containsEntry("page", page).containsEntry("column", column);
    assertThat(mpu.command(0xEE).frame().state())
        .containsEntry("page", "3")
        .containsEntry("column", "179")
        .containsEntry("read_modify_write", "off");
    mpu.read(1);
    assertThat(mpu.read(1)).isEqualTo("11111111");
    assertThat(mpu.broken()).isEmpty();
  }

  /** A read of A5H whose strobe begins now. */
  private static Mpu reading(String bus) {
    Mpu mpu = moveTo(new Mpu("ml9445", bus).reset().data(0xA5), 0, 0);
    mpu.read(1);
    return mpu.select(1, true).strobe(true, true);
  }
}
