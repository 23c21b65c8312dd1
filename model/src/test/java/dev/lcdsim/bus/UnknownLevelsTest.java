package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.sim.Rig;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which pins a chip needs a level on, and when. */
class UnknownLevelsTest {

  private static List<String> floated(Rig rig) {
    return rig.after(US).finish().findings().stream()
        .filter(finding -> finding.rule().equals("unknown-input"))
        .map(finding -> finding.message().split(" floated", 2)[0])
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"8080, false, ''", "8080, true, CS1", "6800, false, ''", "6800, true, CS1"})
  void anUnknownSelectMattersAsAStrobeEnds(String bus, boolean ends, String pins) {
    Mpu mpu = new Mpu("ml9059", bus).reset();
    mpu.rig().release("CS1").after(US);
    mpu.strobe(false, true).after(US).strobe(false, !ends);

    assertThat(String.join(" ", floated(mpu.rig()))).isEqualTo(pins);
  }

  @ParameterizedTest
  @CsvSource({"true, A0", "false, ''"})
  void anAddressThatLeavesEarlyIsTakenAsItWasAtTheStart(boolean unknownFirst, String pins) {
    Mpu mpu = new Mpu("ml9059", "8080").reset().select(0, false);
    Rig rig = mpu.rig().set("A0", 0, unknownFirst ? 1 : 0).after(US);
    mpu.strobe(false, true).rig().after(10 * NS).set("DB", 0xE3).after(US);
    rig.set("A0", 0, unknownFirst ? 0 : 1).after(10 * NS);
    mpu.strobe(false, false);

    assertThat(String.join(" ", floated(rig))).isEqualTo(pins);
  }

  @Test
  void aWiredPinThatNeverGetsAValueIsNotTakenForOpen() {
    Rig rig = new Rig("ml9059", "8080").set("RES", 1).set("CS1", 0).set("CS2", 1).set("RD", 1);
    rig.set("WR", 1).set("DB", 0xE3).after(US).set("WR", 0).after(US).set("WR", 1);

    assertThat(floated(rig)).containsExactly("A0");
  }

  @Test
  void noIntervalBeginsAtAnEdgeOfLoadBeforeItLostItsLevel() {
    Rig rig = new Rig("ml9475", "serial").set("RESET", 1).set("DATA_IN", 0).set("CLOCK", 0);
    rig.set("LOAD", 0).after(US).set("LOAD", 1).after(US).set("LOAD", 0).after(NS);
    rig.release("LOAD").after(NS).set("CLOCK", 1).after(US);

    assertThat(Rig.broken(rig.finish())).contains("unknown-input").doesNotContain("tLC");
  }

  @Test
  void aClockThatFloatsWhileLoadDoesIsNamedToo() {
    Rig rig = new Rig("ml9475", "serial").set("RESET", 1).set("DATA_IN", 0).set("CLOCK", 0);
    rig.set("LOAD", 0).after(US).release("LOAD").after(US).release("CLOCK");

    assertThat(floated(rig)).containsExactly("LOAD", "CLOCK");
  }

  @Test
  void theLogOfAFourBitStrobeCountsItsUnknownBitsFromDb4() {
    Rig rig = new Rig("ml9044", "parallel").set("E", 0).set("RS1", 1).set("RS0", 0).set("RW", 0);
    rig.set("DB", 0x20).at(20 * MS).set("E", 1).after(US).set("E", 0).after(MS).frame();
    List<LogEntry> log = new ArrayList<>();
    rig.simulation().logTo(log::add);

    rig.set("DB", 0x20, 0x20).after(US).set("E", 1).after(US).set("E", 0).after(US).finish();

    assertThat(log).extracting(entry -> entry.unknown().intValue()).containsExactly(0b0010);
  }
}
