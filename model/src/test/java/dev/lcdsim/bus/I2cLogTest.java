package dev.lcdsim.bus;

import static dev.lcdsim.bus.I2cBench.ADDRESS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.log.LogEntry;
import dev.lcdsim.log.LogText;
import dev.lcdsim.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class I2cLogTest {
  @Test
  void aChipThatKnowsNothingOfTheLogGetsEveryByteOnItsBus() {
    I2cWave wave = new I2cWave(0).write(ADDRESS, 0x80, 0xAF, 0x40, 0x55).write(0x50, 0x12);
    wave.start().send(ADDRESS << 1).bits(0xFF, 3).stop();

    assertThat(logOf(wave))
        .map(entry -> LogText.line(entry).split("\t", 4)[3].strip().replace('\t', '|'))
        .containsExactly(
            "address|30|8|60|||writing to address 30H",
            "control|0|8|80|||writing control byte 80H (one command follows)",
            "write|0|8|AF|||cAF",
            "control|0|8|40|||writing control byte 40H (data follows)",
            "write|1|8|55|||d55",
            "address|50|8|A0||not-addressed|writing to address 50H",
            "write|0|8|12||not-addressed|writing to address 50H",
            "address|30|8|60|||writing to address 30H",
            "write|0|3|7||partial-transfer|a transfer cut short");
  }

  @Test
  void unknownBitsKeepTheirPlaceInAByteThatIsCutShort() {
    I2cWave wave = new I2cWave(0).write(ADDRESS, 0x40).bits(1, 1);
    long unknownPs = wave.now() + US;
    wave.bits(1, 1).at(unknownPs, I2cWave.SDA, 'x').bits(0b011, 3).stop();
    List<LogEntry> log = logOf(wave);

    LogEntry cut = log.get(log.size() - 1);
    assertThat(cut.bits()).isEqualTo(5);
    assertThat(cut.unknown().intValue()).isEqualTo(0b01000);
    assertThat(cut.data().andNot(cut.unknown()).intValue()).isEqualTo(0b10011);
  }

  private static List<LogEntry> logOf(I2cWave wave) {
    List<LogEntry> log = new ArrayList<>();
    Simulation simulation = I2cBench.board(Simulation.Options.LIVE, I2cBench.WIRED);
    simulation.logTo(log::add);
    I2cBench.play(wave, simulation);
    return log;
  }
}
