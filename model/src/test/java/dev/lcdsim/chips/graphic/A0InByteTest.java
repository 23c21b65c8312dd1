package dev.lcdsim.chips.graphic;

import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.report.Report;
import dev.lcdsim.sim.Rig;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A0 rises after each number of bits of a serial NOP, with ample setup and hold. */
class A0InByteTest {
  private static final int NOP = 0xE3;

  @ParameterizedTest
  @ValueSource(strings = {"ml9059", "ml9445"})
  void theEighthEdgeDecidesAndAChangeWellBeforeItIsAWarning(String model) {
    for (int bitsBefore = 0; bitsBefore <= 8; bitsBefore++) {
      Rig rig = new Rig(model, "serial", "reset_by_board: true");
      rig.set("RES", 1).set("CS1", 0).set("CS2", 1).set("A0", 0).set("SCL", 0).set("SI", 0);
      for (int sent = 0; sent <= 8; sent++) {
        rig.after(US).set("SCL", 0).set("A0", sent >= bitsBefore ? 1 : 0);
        if (sent < 8) {
          rig.set("SI", NOP >> (7 - sent) & 1).after(US).set("SCL", 1);
        }
      }
      Report report = rig.after(US).finish();

      assertThat(report.chip("lcd").frame().state())
          .containsEntry("column", bitsBefore < 8 ? "1" : "0");
      assertThat(String.join(" ", Rig.broken(report)))
          .as("after %d bits", bitsBefore)
          .isEqualTo(bitsBefore >= 1 && bitsBefore <= 6 ? "a0-in-byte" : "");
    }
  }
}
