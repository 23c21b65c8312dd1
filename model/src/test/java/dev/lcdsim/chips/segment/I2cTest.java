package dev.lcdsim.chips.segment;

import static dev.lcdsim.chips.segment.Part.ML9489;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.bus.I2cAcks;
import dev.lcdsim.bus.I2cTiming;
import dev.lcdsim.bus.I2cWave;
import dev.lcdsim.chips.graphic.PinNoise;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.tlm.GenericPayload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ML9489 on I²C, at slave address 0110011 and sub address 10. */
class I2cTest {
  private static final int ADDRESS = 0x33;
  private static final int COMMANDS = 0x00;
  private static final int ONE_COMMAND = 0x80;
  private static final int DATA = 0x40;
  private static final int COM1 = 0b11_00_10_00;
  private static final int DISPLAY_ON = 0xB0;
  private static final int DISPLAY_OFF = 0xA0;
  private static final long LOW_PS = 1300 * NS;

  private static Rig rig(String... settings) {
    return reset(new Rig("ml9489", "i2c", settings));
  }

  private static Rig reset(Rig rig) {
    rig.set("SA0", 1).set("A1", 1).set("A0", 0).release("SCL").release("SDA");
    return rig.set("RESETB", 0).after(US).set("RESETB", 1).after(US);
  }

  private static Rig write(Rig rig, int... bytes) {
    return new I2cWave(rig.now()).write(ADDRESS, bytes).stop().play(rig);
  }

  /** A message for each common, with SEG153 as the top bit of the first byte, and display on. */
  private static List<int[]> messages(List<String> rows) {
    List<int[]> messages = new ArrayList<>();
    for (int common = 0; common < rows.size(); common++) {
      String bits = rows.get(common).replace('#', '1').replace('.', '0');
      IntStream data =
          IntStream.range(0, 20).map(i -> Integer.parseInt(bits, 152 - 8 * i, 160 - 8 * i, 2));
      messages.add(
          IntStream.concat(IntStream.of(ONE_COMMAND, COM1 + common, DATA), data).toArray());
    }
    messages.add(new int[] {COMMANDS, 0x50, DISPLAY_ON});
    return messages;
  }

  private static Rig show(Rig rig, List<String> rows) {
    messages(rows).forEach(message -> write(rig, message));
    return rig;
  }

  private static Rig lit(String... settings) {
    return show(rig(settings), Collections.nCopies(4, ML9489.row("")));
  }

  private static List<String> pixels(Rig rig) {
    return rig.after(Master.FRAME_PS).frame().pixels();
  }

  @ParameterizedTest
  @CsvSource({"SEG153, ..#.....##......", "SEG160, .....#........##"})
  void theFirstByteCoversTheLastEightSegments(String topBit, String end) {
    Rig rig = write(lit("top_bit: " + topBit), ONE_COMMAND, COM1 + 2, DATA, 0xC0);

    // The address goes on from one message to the next.
    assertThat(pixels(write(rig, DATA, 0x20)).get(2)).isEqualTo(".".repeat(144) + end);
    assertThat(rig.frame().frameHz()).isCloseTo(150, within(1e-9));
    assertThat(rig.finish().findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0xF8, #", "0xD8, #", "0xC0, .", "0xCC, ."})
  void onlyA1AndA0OfTheWriteAddressCount(int command, String dot) {
    Rig rig = write(lit(), ONE_COMMAND, command, DATA, 0x01);

    assertThat(pixels(rig).get(0)).isEqualTo(".".repeat(159) + dot);
    assertThat(rig.finish().findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0x33, 3", "0x32, 0", "0x37, 0"})
  void onlyItsSlaveAddressIsAcknowledged(int address, int count) {
    I2cAcks acks = new I2cAcks();
    rig().transact(GenericPayload.write(address, new byte[] {0, 0x50}).setExtension(acks));

    assertThat(acks.count()).isEqualTo(count);
  }

  @Test
  void dataWithNoAddressOrPastSeg1IsLost() {
    Rig rig = write(show(rig(), ML9489.randomRows(7)), DATA, 0xFF, 0xFF);

    assertThat(pixels(rig)).isEqualTo(ML9489.randomRows(7));
    assertThat(write(reset(rig), DATA, 0xFF, 0xFF).finish().findings())
        .extracting(Finding::rule, Finding::message)
        .containsExactly(
            tuple("address-range", "COM4 has had its 20 bytes, so any more are lost"),
            tuple("address-range", "no write address has been set, so the data is lost"));
  }

  @ParameterizedTest
  @CsvSource({
    "fSCL, 2500",
    "tHD_STA, 600",
    "tLOW, 1300",
    "tHIGH, 600",
    "tSU_STA, 600",
    "tHD_DAT, 0",
    "tSU_DAT, 200",
    "tSU_STO, 600",
    "tBUF, 1300",
  })
  void aLimitPassesExactlyAndFailsAloneOneNanosecondShort(String rule, long limitNs) {
    for (String vdd : List.of("vdd: 5 V", "vdd: 2.7 V")) {
      assertThat(timed(vdd, rule, limitNs)).isEmpty();
      assertThat(timed(vdd, rule, limitNs - 1)).containsExactly(rule);
    }
  }

  @Test
  void theAckTakesUpTo1200Ns() {
    assertThat(timed("vdd: 5 V", "tVD_ACK", 1200)).containsExactly("tLOW");
    assertThat(timed("vdd: 5 V", "tVD_ACK", 1199)).containsExactly("tLOW", "tVD_ACK");
  }

  private static Set<String> timed(String vdd, String rule, long ns) {
    Rig rig = rig(vdd, "vlcd: 5 V");
    I2cWave wave = new I2cWave(rig.now()).with(rule, ns * NS, LOW_PS);
    return broken(wave.everyInterval(ADDRESS, COMMANDS, DISPLAY_OFF).play(rig).finish());
  }

  @ParameterizedTest
  @CsvSource({"50, true", "51, false"})
  void spikesUpTo50NsAreRemoved(long widthNs, boolean removed) {
    Rig rig = rig();
    I2cWave wave = new I2cWave(rig.now()).write(ADDRESS, COMMANDS);
    wave.at(wave.now() + US, "SCL", 'z').at(wave.now() + US + widthNs * NS, "SCL", '0');
    Report report = wave.send(0x70).stop().play(rig).finish();

    assertThat(report.findings().isEmpty()).isEqualTo(removed);
    assertThat(Math.round(report.chips().get(0).frame().frameHz()) == 190).isEqualTo(removed);
  }

  @ParameterizedTest
  @CsvSource({
    // From 20% to 80% takes RC ln 4: 99.8 ns, then 101.2 ns.
    "720 ohm, 100 pF, ''",
    "730 ohm, 100 pF, tir",
    "100 ohm, 400 pF, ''",
    "100 ohm, 401 pF, Cb",
  })
  void theBusLoadHasLimits(String pullUp, String capacitance, String rule) {
    Rig rig = rig("pull_up: " + pullUp, "bus_capacitance: " + capacitance);

    assertThat(Master.rules(write(rig, COMMANDS, DISPLAY_OFF).finish())).isEqualTo(rule);
  }

  @ParameterizedTest
  @ValueSource(strings = {"forbidden-value", "contention", "read-window", "partial-transfer"})
  void aFaultOnTheBusIsOneKindOfFinding(String rule) {
    Rig rig = write(rig(), COMMANDS, DISPLAY_OFF);
    I2cWave wave = new I2cWave(rig.now());
    switch (rule) {
      case "forbidden-value" -> wave.start().send(ADDRESS << 1 | 1);
      case "contention" -> wave.drivingHigh().write(ADDRESS);
      case "read-window" ->
          wave.start().bits(ADDRESS << 1, 8).at(wave.now() + US, "SDA", 's').ack(false);
      default -> wave.write(ADDRESS).bits(0, 3);
    }

    assertThat(broken(wave.stop().play(rig).finish())).containsExactly(rule);
  }

  @Test
  void aTraceWithNoAckIsAWarning() {
    Simulation.Options trace = new Simulation.Options(Sampling.EXACT, true, null, null);
    Rig rig = reset(new Rig(ChipCatalog.installed(), trace, Map.of(), "ml9489", "i2c"));
    new I2cWave(rig.now()).drivingHigh().write(ADDRESS, COMMANDS, DISPLAY_OFF).stop().play(rig);

    assertThat(broken(rig.finish())).containsExactly("recorded-output");
  }

  @ParameterizedTest
  @CsvSource({"1300, ''", "1299, fSCL tLOW"})
  void transactionsGiveTheReportOfTheirEdges(long lowNs, String rules) {
    I2cTiming timing = new I2cTiming(1200 * NS, lowNs * NS, 100 * NS, US, US, 2 * US, true);
    Rig byPins = rig();
    Rig byTransactions = rig();
    I2cWave wave = new I2cWave(byPins.now()).like(timing);
    byTransactions.at(wave.now());
    for (int[] message : messages(ML9489.randomRows(8))) {
      wave.write(ADDRESS, message).stop();
      byte[] bytes = new byte[message.length];
      IntStream.range(0, bytes.length).forEach(i -> bytes[i] = (byte) message[i]);
      byTransactions.transact(GenericPayload.write(ADDRESS, bytes).setExtension(timing));
    }
    Report expected = wave.play(byPins).after(Master.FRAME_PS).finish();
    Report report = byTransactions.after(Master.FRAME_PS).finish();

    assertThat(String.join(" ", broken(expected))).isEqualTo(rules);
    assertThat(report.chips().get(0).frame().pixels()).isEqualTo(ML9489.randomRows(8));
    assertThat(report.findings()).isEqualTo(expected.findings());
  }

  @Test
  void aResetRecoversFromNoise() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      Rig rig = rig();
      for (int burst = 0; burst < 30; burst++) {
        // Noise alone would seldom get past the address.
        new I2cWave(rig.now()).write(ADDRESS, random.ints(3, 0, 256).toArray()).play(rig);
        PinNoise.play(rig, random, 60);
        rig.set("SA0", 1).set("RESETB", 1);
      }
      new I2cWave(rig.now()).bits(-1, 9).stop().play(rig);

      assertThat(pixels(reset(rig))).containsOnly(ML9489.row(""));
      assertThat(pixels(show(rig, ML9489.randomRows(seed)))).isEqualTo(ML9489.randomRows(seed));
      assertThat(broken(rig.finish())).contains("unknown-input");
    }
  }
}
