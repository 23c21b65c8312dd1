package dev.lcdsim.bus;

import static dev.lcdsim.bus.I2cBench.ADDRESS;
import static dev.lcdsim.bus.I2cBench.WIRED;
import static dev.lcdsim.bus.I2cBench.heard;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.sim.Simulation.Options.LIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.report.Report;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.tlm.GenericPayload;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The I²C target through its TLM socket. */
class I2cTransactionTest {
  private static final String[] TWO_CHIPS = {
    WIRED, "pins: {SCL: SCL, SDA: SDA, SA0: 1, SA1: 0}, pull_up: 1k, bus_capacitance: 80 pF"
  };

  @Test
  void transactionsGiveTheSameReportAsTheirEdges() {
    Set<String> tripped = new TreeSet<>();
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      I2cWave wave = new I2cWave(0);
      Report byTransactions;
      try (Simulation simulation = I2cBench.board(LIVE, TWO_CHIPS)) {
        for (int n = 0; n < 5; n++) {
          long startPs = wave.now();
          GenericPayload payload = randomMessage(random, wave);
          assertThat(simulation.transact(startPs, random.nextInt(2), payload))
              .isEqualTo(wave.now());
          if (random.nextBoolean()) {
            simulation.runThrough(random.nextLong(startPs, wave.now()));
          }
        }
        byTransactions = simulation.finish(wave.now(), "");
      }

      assertThat(byTransactions).as("seed " + seed).isEqualTo(I2cBench.run(wave, LIVE, TWO_CHIPS));
      tripped.addAll(Rig.broken(byTransactions));
    }
    assertThat(tripped)
        .contains("fSCL", "tLOW", "tHIGH", "tSU_DAT", "tSU_STA", "tBUF", "tVD_ACK", "read-window");
  }

  /** Makes a message, and adds its edges to a wave. */
  private static GenericPayload randomMessage(Random random, I2cWave wave) {
    long lowPs = randomPs(random);
    I2cTiming timing =
        new I2cTiming(
            randomPs(random),
            lowPs,
            random.nextBoolean() ? 0 : random.nextLong(lowPs),
            randomPs(random),
            randomPs(random),
            randomPs(random),
            random.nextBoolean());
    int address = ADDRESS + random.nextInt(3);
    boolean read = random.nextInt(5) == 0;
    boolean acks = random.nextBoolean();
    byte[] data = new byte[random.nextInt(5)];
    random.nextBytes(data);
    wave.like(timing).samplingAcks(acks).start().send(address << 1 | (read ? 1 : 0));
    for (int i = 0; i < data.length; i++) {
      if (read) {
        wave.bits(0xFF, 8).ack(i + 1 < data.length);
      } else {
        wave.send(data[i]);
      }
    }
    if (timing.stop()) {
      wave.stop();
    } else {
      wave.restWithoutStop();
    }
    GenericPayload payload =
        read ? GenericPayload.read(address, data.length) : GenericPayload.write(address, data);
    return (acks ? payload.setExtension(new I2cAcks()) : payload).setExtension(timing);
  }

  private static long randomPs(Random random) {
    return random.nextInt(20) == 0 ? random.nextLong(1, 100) * NS : random.nextLong(400, 2500) * NS;
  }

  @Test
  void theAcksComeFromWhicheverChipOnTheBusIsAddressed() {
    try (Simulation simulation =
        I2cBench.board(
            LIVE,
            "pins: {SA0: 0, SA1: 0}",
            "pins: {SA0: 1, SA1: 0}",
            "pins: {SA0: 0, SA1: 1, SDAACK: open}",
            "pins: {SA0: 1, SA1: 1}, i2c_bus: other",
            "pins: {SA0: 1, SA1: 1, SCL: SCL2}")) {
      I2cAcks acks = new I2cAcks();
      int[] counts = new int[4];
      long nowPs = 0;
      for (int n = 0; n < counts.length; n++) {
        GenericPayload payload = GenericPayload.write(ADDRESS + n, (byte) 0x40, (byte) n);
        nowPs = simulation.transact(nowPs, 0, payload.setExtension(acks));
        counts[n] = acks.count();
      }
      Report report = simulation.finish(nowPs, "");

      assertThat(counts).containsExactly(3, 3, 0, 0);
      assertThat(heard(report, 1)).isEqualTo("[d01]");
      assertThat(heard(report, 2)).isEqualTo("[d02]");
      assertThat(heard(report, 3) + heard(report, 4)).isEmpty();
      assertThat(Rig.broken(report)).containsExactly("no-access");
    }
  }

  @Test
  void aReadGetsNoAckAndReleasedLines() {
    try (Simulation simulation = I2cBench.board(LIVE, WIRED)) {
      I2cAcks acks = new I2cAcks();
      GenericPayload read = GenericPayload.read(ADDRESS, 2).setExtension(acks);

      simulation.transact(0, 0, read);

      assertThat(acks.count()).isZero();
      assertThat(read.data()).containsExactly(0xFF, 0xFF);
    }
  }

  @Test
  void whatTheBusCannotCarryIsRefused() {
    try (Simulation simulation = I2cBench.board(LIVE, TWO_CHIPS)) {
      assertThatThrownBy(() -> simulation.transact(0, 0, GenericPayload.write(0x80)))
          .hasMessageContaining("no address 128");
      simulation.transact(0, 0, GenericPayload.write(ADDRESS));
      assertThatThrownBy(() -> simulation.transact(NS, 1, GenericPayload.write(ADDRESS)))
          .hasMessageContaining("before the last one ends");
    }
    GenericPayload timed = GenericPayload.write(0, (byte) 0).setExtension(I2cTiming.STANDARD);
    assertThatThrownBy(() -> new Rig("ml9059", "serial").transact(timed))
        .hasMessageContaining("another bus");
  }
}
