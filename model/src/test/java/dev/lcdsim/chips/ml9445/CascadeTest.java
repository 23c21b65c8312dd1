package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.kernel.Time.MS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.drive.Waves;
import dev.lcdsim.glass.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CascadeTest {
  private static final String MASTER = "role: master;" + Panels.WIRED;
  private static final String SLAVE = "role: slave;" + Panels.WIRED;

  @ParameterizedTest
  @ValueSource(strings = {"E3", "30 04", "6D 1F 00 71", "6D 3E 00 30 1F"})
  void aSlaveKeepsUpWithItsMaster(String commands) {
    Panels panels = new Panels(Recording.NOTHING, MASTER, SLAVE).start();
    panels.commandTo(0, 0x26, 0x81, 0xC8).afterMs(2).command(Firmware.bytes(commands)).afterMs(40);
    Frame master = panels.bench.frame(0);
    assertThat(master.pixels()).startsWith(Panels.LIT_ROW).endsWith(Panels.LIT_ROW);
    assertThat(master.vlcd()).isCloseTo(13.475, within(1e-9));
    assertThat(panels.bench.frame(1)).isEqualTo(master);
    assertThat(panels.findings()).isEmpty();
  }

  @Test
  void aSlavesSegmentsMeetTheMastersCommonsWithNoDc() {
    Panels panels = new Panels(Recording.DRIVE, MASTER, SLAVE).start().command(0x30, 0x00);
    // Two frames at 200 Hz. V1 is 11.3625 V, and at 1/65 duty and 1/9 bias a dot gets 0.165952 of
    // it.
    panels.atMs(320).bench.finish();
    Waves waves = panels.bench.waves();
    // The slave follows FR, which is 80 ns late in every line.
    assertThat(waves.rms("lcd0.COM7", "lcd1.SEG0", 310 * MS, 320 * MS))
        .isCloseTo(11.3625 * 0.165952, within(0.05));
    assertThat(waves.mean("lcd0.COM7", "lcd1.SEG0", 310 * MS, 320 * MS)).isCloseTo(0, within(1e-4));
  }

  @Test
  void aSlaveIsDarkWithItsMaster() {
    Panels panels = new Panels(Recording.NOTHING, MASTER, SLAVE).start().command(0x7F);
    assertThat(panels.commandTo(0, 0xAE).panel(1)).isEqualTo("DOF low");
    assertThat(panels.commandTo(0, 0xAF, 0xA9).afterMs(100).panel(1)).isEqualTo("no drive voltage");
    assertThat(panels.commandTo(0, 0xA8).afterMs(299).panel(1)).isEqualTo("settling");
    assertThat(panels.afterMs(200).panel(1)).isEqualTo("showing");
    assertThat(panels.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'FR: fr, SYNC: sync, DOF: dof', E3, lcd1 no-clock",
    "'CL: cl, FR: fr, DOF: dof', E3, lcd1 out-of-step",
    "'CL: cl, SYNC: sync, DOF: dof', E3, lcd1 out-of-step",
    "'CL: cl, DOF: dof', E3, lcd1 out-of-step",
    "'CL: cl, FR: fr, SYNC: sync, DOF: dof', 6D 3E 00, lcd1 out-of-step"
  })
  void aMissingWireOrAnotherDutyIsAFindingOnTheSlave(String pins, String commands, String found) {
    Panels panels = new Panels(Recording.NOTHING, MASTER, "role: slave;" + pins).start();
    assertThat(panels.commandTo(1, Firmware.bytes(commands)).afterMs(30).findings())
        .isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource({"A9, ''", "E3, lcd1 discharge"})
  void aSlaveMayDischargeOnlyOnceItsMastersSupplyIsOff(String first, String found) {
    Panels panels = new Panels(Recording.NOTHING, MASTER, SLAVE).start();
    assertThat(panels.commandTo(0, Firmware.bytes(first)).commandTo(1, 0xEB).findings())
        .isEqualTo(found);
  }
}
