package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.rules.BusClock;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Rig;
import org.junit.jupiter.api.Test;

/** Where a parallel bus changes direction. The ML9059 at 5 V lets go of DB within 50 ns. */
class ParallelTurnaroundTest {
  @Test
  void theReleaseAfterAReadBoundsTheBusClock() {
    Mpu mpu = new Mpu("ml9059", "8080").reset().select(0, true);
    mpu.strobe(true, true).after(2 * US).strobe(true, false).after(100 * NS).rig().set("DB", 0xE3);
    mpu.after(1900 * NS).strobe(false, true).after(2 * US).strobe(false, false).after(2 * US);

    assertThat(mpu.rig().finish().chip("lcd").busClock())
        .isEqualTo(new BusClock(4 * US, 2 * US, "contention"));
  }

  @Test
  void theChipAnswersWhenRwRisesWithinAStrobe() {
    Mpu mpu = new Mpu("ml9059", "6800").reset().select(0, false).strobe(false, true).after(10 * NS);

    assertThat(mpu.address(0, true).after(US).rig().output("DB")).isEqualTo("0110xxxx");
  }

  @Test
  void dataIsInvertedForATwoStateSimulatorOnceItsHoldIsOver() {
    Mpu mpu = new Mpu("ml9059", "8080").reset().select(0, true);
    Rig rig = mpu.strobe(true, true).after(US).strobe(true, false).after(20 * NS).rig();
    int shift = rig.pins().stream().map(PinSpec::name).toList().indexOf("DB0");

    assertThat(rig.output("DB")).isEqualTo("xxxxxxxx");
    assertThat(rig.simulation().forecast(0).drives().get(0).value() >> (shift + 4))
        .isEqualTo(0b1001);
  }

  @Test
  void aSampleOfAnotherPinIsNoRead() {
    Mpu mpu = new Mpu("ml9059", "8080").reset().select(0, true).strobe(true, true).after(10 * NS);
    mpu.rig().sample("A0");

    assertThat(mpu.after(US).strobe(true, false).after(US).broken()).isEmpty();
  }

  @Test
  void aSampleAfterALaterWriteIsNoLateRead() {
    Mpu mpu = new Mpu("ml9059", "8080").reset().select(0, true);
    mpu.strobe(true, true).after(US).strobe(true, false).after(US).command(0xE3).select(0, true);
    mpu.rig().sample("DB");

    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void aFloatingAddressPinIsNamed() {
    Mpu mpu = new Mpu("ml9059", "6800").reset().select(0, false);
    mpu.rig().release("A0").set("DB", 0xE3).after(US);

    assertThat(mpu.strobe(false, true).after(US).strobe(false, false).after(US).findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .startsWith("A0 floated");
  }

  @Test
  void aChangeWithinAStrobeIsNoHoldOfTheStrobeBefore() {
    Mpu mpu = new Mpu("ml9059", "8080").reset().select(0, false);
    Rig rig = mpu.rig().set("DB", 0xE3).after(US);
    mpu.strobe(false, true).after(US).strobe(false, false).after(US).strobe(true, true).after(NS);
    rig.release("DB").set("A0", 1).after(US);

    ChipReport chip = rig.finish().chip("lcd");

    assertThat(chip.rule("tDH8").checked()).isZero();
    assertThat(chip.rule("tAH8").checked()).isZero();
  }

  @Test
  void aSampleOfAnotherPinLeavesALateReadToBeFound() {
    Mpu mpu = new Mpu("ml9059", "8080").reset().select(0, true).strobe(true, true).after(US);
    mpu.rig().sample("RES");
    mpu.strobe(true, false).after(US).rig().sample("DB");

    assertThat(mpu.broken()).containsExactly("read-window");
  }
}
