package dev.lcdsim.sim;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.bus.SerialTiming;
import dev.lcdsim.input.InputException;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Origin;
import dev.lcdsim.rules.Waiver;
import dev.lcdsim.tlm.GenericPayload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginsAndWaiversTest {

  private static Rig ready(String... settings) {
    Rig rig = new Rig("ml9044", "parallel", settings);
    return rig.set("RS1", 1).set("RS0", 0).set("RW", 0).set("E", 0).set("DB", 0x38).at(20 * MS);
  }

  /** Strobes that are 50 ns short, raised by the code at an address and lowered by the next. */
  private static void shortStrobes(Rig rig, long address, int count) {
    for (int i = 0; i < count; i++) {
      rig.simulation().setProgramCounter(address);
      rig.after(5 * MS - 400 * NS).set("E", 1).simulation().setProgramCounter(address + 4);
      rig.after(400 * NS).set("E", 0);
    }
  }

  @Test
  void aBusyLoopDoesNotHideAnotherPlaceThatBreaksTheRule() {
    Rig rig = ready();
    shortStrobes(rig, 0x100, 250);
    shortStrobes(rig, 0x200, 3);
    Report report = rig.after(US).finish();

    assertThat(report.findings()).hasSize(101);
    assertThat(report.findings().stream().map(Finding::origin).distinct())
        .containsExactly(
            new Origin(new Origin.Code(0x100), new Origin.Code(0x104), 250),
            new Origin(new Origin.Code(0x200), new Origin.Code(0x204), 3));
  }

  @Test
  void aTransactionKeepsItsEdgesWhileOtherCodeMovesAPin() {
    Rig rig = new Rig("ml9059", "serial", "reset_by_board: true").set("RES", 1).set("A0", 0).at(MS);
    SerialTiming timing = new SerialTiming(US, US, 0, false, US, US, 0, 0, true, false);
    rig.simulation().setProgramCounter(0x100);
    rig.simulation().transact(MS, 0, GenericPayload.write(0, (byte) 0).setExtension(timing));
    rig.simulation().setProgramCounter(0x200);
    // Just before the eighth rising edge.
    Report report = rig.after(15 * US - NS).set("A0", 1).after(MS).finish();

    assertThat(report.findings())
        .extracting(Finding::origin)
        .containsExactly(new Origin(new Origin.Code(0x200), new Origin.Code(0x100), 1));
  }

  @Test
  void noCodeIsBlamedForWhatTheEndOfTheRunShows() {
    Rig rig = ready("expect: {text: [Hello]}");
    rig.simulation().setProgramCounter(0x100);
    Report report = rig.set("E", 1).after(US).set("E", 0).after(MS).finish();

    assertThat(report.findings()).singleElement().extracting(Finding::origin).isNull();
  }

  @Test
  void aWaiverCoversItsWindowAloneAndStaysInTheReport() {
    Rig rig = ready("waivers: [{rule: tw, from: 25 ms, to: 1020 ms, reason: old bootloader}]");
    shortStrobes(rig, 0, 202);
    Report report = rig.finish();

    assertThat(report.passed()).isFalse();
    assertThat(report.chip("lcd").rule("tW").violated()).isEqualTo(2);
    assertThat(report.chip("lcd").waivers())
        .containsExactly(
            new Waiver.Use(new Waiver("tW", 25 * MS, 1020 * MS, "old bootloader"), 200));
    assertThat(report.findings()).filteredOn(finding -> finding.waiver().isEmpty()).hasSize(2);
    assertThat(report.findings().get(0).waiver()).isEqualTo("old bootloader");
  }

  @Test
  void aRunWhoseEveryFindingIsWaivedPasses() {
    Rig rig = ready("waivers: [{rule: tW, reason: measured}, {rule: busy, reason: unused}]");
    shortStrobes(rig, 0, 150);
    Report report = rig.finish();

    assertThat(report.passed()).isTrue();
    assertThat(report.chip("lcd").waivers())
        .extracting(Waiver.Use::findings)
        .containsExactlyInAnyOrder(150L, 0L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{rule: tWW, reason: x}|tW",
        "{rule: tW}|reason",
        "{rule: tW, reason: x, from: 2 ms, to: 1 ms}|ends before it begins",
        "{rule: no-access, reason: x}|cannot pass"
      })
  void aBadWaiverNamesItsLineAndCause(String waiver, String cause) {
    assertThatThrownBy(() -> ready("waivers: [" + waiver + "]"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("rig.yaml:6:")
        .hasMessageContaining(cause);
  }
}
