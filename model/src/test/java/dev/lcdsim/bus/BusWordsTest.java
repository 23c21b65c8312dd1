package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.chips.graphic.Waveforms;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Findings name the pins and levels of the bus at hand. The chip is an ML9059 at 5 V. */
class BusWordsTest {
  @ParameterizedTest
  @CsvSource({
    "8080, WRITE_WIDTH, 20, WR was low for 20 ns",
    "6800, WRITE_WIDTH, 20, E was high for 20 ns",
    "8080, READ_RECOVERY, 20, RD was high for 20 ns",
    "8080, ADDRESS_SETUP, 1, A0 changed 1 ns before the strobe began",
    "6800, DATA_SETUP, 20, the data changed 20 ns before E fell",
    "serial, CLOCK_HIGH, 20, shifting in the first byte",
    "serial, ADDRESS_SETUP, 20, rising edge of SCL; it needs 50 ns / writing data FFH"
  })
  void aTimingFault(String bus, Waveforms.Span span, long ns, String words) {
    Finding finding = Waveforms.play("ml9059", bus, span, ns * NS).findings().get(0);

    assertThat(finding.message() + " / " + finding.activity()).contains(words);
  }

  @ParameterizedTest
  @CsvSource({
    "8080, RD fell, RD rose, release those lines",
    "6800, E rose, E fell, 'if this is meant as a write, set RW low'"
  })
  void aReadFault(String bus, String opening, String closing, String advice) {
    Mpu mpu = new Mpu("ml9059", bus).reset().select(0, true);
    Rig rig = mpu.rig().set("DB", 0);
    mpu.strobe(true, true).after(10 * NS).rig().sample("DB");
    mpu.after(US).strobe(true, false).after(20 * NS);
    rig.sample("DB").after(US);

    List<Finding> findings = mpu.findings();
    assertThat(findings)
        .satisfiesExactly(
            clash -> assertThat(clash.advice()).startsWith(advice),
            early -> assertThat(early.message()).contains("10 ns after " + opening),
            late -> assertThat(late.message()).contains("20 ns after " + closing));
    assertThat(findings.get(0).activity()).isEqualTo("reading the status");
  }

  @Test
  void a0WithinASerialByte() {
    Mpu mpu = new Mpu("ml9059", "serial").reset().command(0xE3).select(0, false);
    Rig rig = mpu.rig().set("SCL", 1).after(US).set("SCL", 0).after(US).set("A0", 1).after(US);

    assertThat(rig.finish().findings())
        .extracting(Finding::message, Finding::activity)
        .containsExactly(
            tuple(
                "A0 changed after 1 of 8 bits, so the chip takes this byte as display data",
                "shifting in the next byte after writing command E3H (nop)"));
  }

  @Test
  void aTraceThatDiffers() {
    Simulation.Options trace = new Simulation.Options(Sampling.EXACT, true, null, null);
    Mpu mpu = new Mpu(new Rig(ChipCatalog.installed(), trace, Map.of(), "ml9059", "8080"), "8080");
    mpu.reset().rig().set("DB", 0x4F);

    mpu.select(0, true).strobe(true, true).after(US).strobe(true, false).after(US);

    assertThat(mpu.findings())
        .extracting(Finding::message)
        .containsExactly("the trace shows 40H where the chip would drive 60H; they differ on DB5");
  }

  @Test
  void aStrobeAtNoRegisterIsLoggedWithItsUnknownBits() {
    Rig rig = new Rig("ml9044", "parallel").set("E", 0).set("RS1", 0).set("RS0", 1).set("RW", 0);
    List<LogEntry> log = new ArrayList<>();
    rig.simulation().logTo(log::add);

    rig.set("DB", 0x51, 0x01).at(20 * MS).set("E", 1).after(US).set("E", 0).after(US).finish();

    assertThat(log)
        .extracting(
            LogEntry::dropped, each -> each.data().intValue(), each -> each.unknown().intValue())
        .containsExactly(tuple("not-addressed", 0x50, 0x01));
  }

  @Test
  void aLoadThatFloatsIsReportedOnceForEachSpell() {
    Rig rig = new Rig("ml9475", "serial").set("RESET", 1).set("DATA_IN", 0).set("CLOCK", 0);
    for (int spell = 0; spell < 2; spell++) {
      rig.set("LOAD", 0).after(US).release("LOAD").after(US);
      rig.set("CLOCK", 1).after(US).set("CLOCK", 0).after(US);
    }

    assertThat(rig.finish().findings())
        .filteredOn(finding -> finding.rule().equals("unknown-input"))
        .extracting(Finding::timePs, finding -> finding.message().split(" ", 2)[0])
        .containsExactly(tuple(US, "LOAD"), tuple(5 * US, "LOAD"));
  }
}
