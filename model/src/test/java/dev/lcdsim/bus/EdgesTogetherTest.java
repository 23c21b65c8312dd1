package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.report.Report;
import dev.lcdsim.sim.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What edges mean when they coincide, come in the wrong order or have no known level. */
class EdgesTogetherTest {
  private final Rig rig = new Rig("ml9044", "parallel");

  private Rig ready() {
    rig.set("RS1", 1).set("RS0", 0).set("RW", 0).set("E", 0).at(20 * MS);
    for (int instruction : new int[] {0x38, 0x0C}) {
      rig.set("DB", instruction).after(US).set("E", 1).after(US).set("E", 0).after(100 * US);
    }
    return rig.set("DB", 'A');
  }

  private Report expectOnly(String rule, long measuredPs, String text) {
    Report report = rig.after(50 * MS).finish();
    assertThat(report.findings()).hasSize(1);
    assertThat(report.findings().get(0).rule()).isEqualTo(rule);
    assertThat(report.findings().get(0).interval().measuredPs()).isEqualTo(measuredPs);
    assertThat(report.chip("lcd").frame().text().get(0).strip()).isEqualTo(text);
    return report;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void dataThatChangesWithTheEdgeIsSampledFromBefore(boolean dataListedFirst) {
    ready().set("RS0", 1).after(US).set("E", 1).after(US);
    if (dataListedFirst) {
      rig.set("DB", 'B').set("E", 0);
    } else {
      rig.set("E", 0).set("DB", 'B');
    }
    expectOnly("tH", 0, "A");
  }

  @Test
  void anAddressSetWithTheStrobeHasNoSetup() {
    ready().after(US).set("E", 1).set("RS0", 1).after(US).set("E", 0);
    expectOnly("tB", 0, "A");
  }

  @Test
  void anAddressJustAfterTheStartIsLate() {
    ready().after(US).set("E", 1).after(30 * NS).set("RS0", 1).after(US).set("E", 0);
    expectOnly("tB", -30 * NS, "A");
  }

  @Test
  void anAddressJustBeforeTheEndLeftEarly() {
    ready().set("RS0", 1).after(US).set("E", 1).after(US).set("RS0", 0).after(30 * NS).set("E", 0);
    expectOnly("tA", -30 * NS, "A");
  }

  @Test
  void aStrobeWhoseStartWasNotSeenIsIgnored() {
    rig.set("RS1", 1).set("RS0", 0).set("RW", 0).set("DB", 1).set("E", 1).after(NS).set("E", 0);

    assertThat(Rig.broken(rig.after(MS).finish())).containsExactly("no-access");
  }

  @Test
  void aStrobeThatLosesItsLevelIsReported() {
    ready().after(US).release("E").after(US).set("E", 0);

    assertThat(Rig.broken(rig.after(MS).finish())).containsExactly("unknown-input");
  }

  @Test
  void readingThePortForOtherPinsIsNoLateRead() {
    ready().release("DB").set("RW", 1).after(US).set("E", 1).after(US).sample("DB").set("E", 0);
    rig.after(US).sample("DB");

    assertThat(rig.after(MS).finish().findings()).isEmpty();
  }

  @Test
  void aReadLongAfterTheStrobeIsLate() {
    ready().release("DB").set("RW", 1).after(US).set("E", 1).after(US).set("E", 0);
    rig.after(3 * US).sample("DB");
    expectOnly("read-window", 3 * US, "");
  }

  @ParameterizedTest
  @CsvSource({"299, tB, A", "300, tB, A", "301, tA, ''"})
  void anAddressInTheMiddleOfAStrobeIsLateAndOnlyAfterThatEarly(
      long changeNs, String rule, String text) {
    ready().set("DB", 'A').after(US).set("E", 1).after(changeNs * NS).set("RS0", 1);
    rig.after((600 - changeNs) * NS).set("E", 0);

    expectOnly(rule, (rule.equals("tB") ? -changeNs : changeNs - 600) * NS, text);
  }

  @Test
  void dataThatNeverChangedHasNoSetupTime() {
    rig.set("RS1", 1).set("RS0", 0).set("RW", 0).set("DB", 0x06).set("E", 0).at(20 * MS);

    Report report = rig.set("E", 1).after(US).set("E", 0).after(US).finish();

    assertThat(report.chip("lcd").rule("tI").checked()).isZero();
  }
}
