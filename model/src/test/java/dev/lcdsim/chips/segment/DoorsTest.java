package dev.lcdsim.chips.segment;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.bus.SerialTiming;
import dev.lcdsim.report.Report;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.tlm.GenericPayload;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Transactions against pins, and noise on the pins. */
class DoorsTest {
  private static final long[] GAPS_PS = {0, 1, 60 * NS, 600 * NS, 3 * US};

  @ParameterizedTest
  @CsvSource({
    "ML9475, 500, 100, ''",
    "ML9475, 498, 100, fCP",
    "ML9475, 500, 99, tCL",
    "ML9489, 1000, 100, ''",
    "ML9489, 998, 99, fCP2 tCL",
  })
  void spiWithAGpioForLoadGivesTheReportOfItsEdges(
      Part part, long periodNs, long toLoadNs, String rules) {
    Report byPins = spi(part, periodNs * NS / 2, toLoadNs * NS, false);
    Report byTransactions = spi(part, periodNs * NS / 2, toLoadNs * NS, true);

    assertThat(String.join(" ", broken(byPins))).isEqualTo(rules);
    assertThat(byPins.chips().get(0).frame().pixels()).isEqualTo(part.randomRows(4));
    assertThat(byTransactions).isEqualTo(byPins);
  }

  @ParameterizedTest
  @EnumSource
  void aTransactionWithNoTimingIsAFrame(Part part) {
    Rig rig = Rig.unwired(part.model(), "serial");
    // Address pins that are left out read high.
    frames(part, 7).forEach(frame -> rig.transact(GenericPayload.write(0, bytes(frame))));

    assertThat(rig.after(Master.FRAME_PS).frame().pixels()).isEqualTo(part.randomRows(4));
    assertThat(rig.finish().findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ML9475, ''",
    "ML9489, ''",
    "ML9489, 'vdd: {volts: 5 V, enable: en, rise: 0, fall: 0}'"
  })
  void aResetRecoversFromNoise(Part part, String supply) {
    List<String> signals = List.of("clk", "clk", "clk", "clk", "dat", "dat", "load", "res", "en");
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      Master master = new Master(part, supply);
      for (int i = 0; i < 5000; i++) {
        String signal = signals.get(random.nextInt(signals.size()));
        boolean rests = signal.matches("res|en") && random.nextInt(30) != 0;
        master
            .after(GAPS_PS[random.nextInt(GAPS_PS.length)])
            .set(signal, rests ? '1' : "010101xz".charAt(random.nextInt(8)));
      }
      master.after(US).set("clk", '0').set("load", '0').set("en", '1').after(US).reset();

      assertThat(master.pixels()).containsOnly(part.row(""));
      assertThat(master.show(part.randomRows(seed)).pixels()).isEqualTo(part.randomRows(seed));
      assertThat(broken(master.bench.finish())).contains("unknown-input", "partial-transfer");
    }
  }

  /** Sends byte by byte in SPI mode 0, as a controller with no chip select of its own does. */
  private static Report spi(Part part, long halfPs, long toLoadPs, boolean byTransactions) {
    Master master = new Master(part, "").reset();
    SerialTiming timing = new SerialTiming(halfPs, halfPs, 0, false, halfPs, 0, 0, 0, false, false);
    for (String frame : frames(part, 0)) {
      long startPs = master.bench.now();
      byte[] bytes = bytes(frame);
      for (int i = 0; i < bytes.length; i++) {
        master.at(startPs + i * 16L * halfPs);
        if (byTransactions) {
          GenericPayload payload = GenericPayload.write(0, new byte[] {bytes[i]});
          master.bench.simulation().transact(master.bench.now(), 0, payload.setExtension(timing));
        } else {
          for (char bit : Part.binary(bytes[i] & 0xFF, Byte.SIZE).toCharArray()) {
            master.set("clk", '0').set("dat", bit).after(halfPs).set("clk", '1').after(halfPs);
          }
        }
      }
      // LOAD rises while the last bit's clock is still high.
      long endPs = startPs + bytes.length * 16L * halfPs;
      master.at(endPs - halfPs + toLoadPs).set("load", '1').at(endPs);
      if (!byTransactions) {
        master.set("clk", '0');
      }
      master.after(US).set("load", '0').after(US);
    }
    return master.after(Master.FRAME_PS).bench.finish();
  }

  private static List<String> frames(Part part, int address) {
    List<String> rows = part.randomRows(4);
    return Stream.concat(
            IntStream.range(0, 4).mapToObj(common -> part.data(address, common, rows.get(common))),
            Stream.of(part.on))
        .toList();
  }

  /** With dummy bits in front. */
  private static byte[] bytes(String frame) {
    String bits = "0".repeat(-frame.length() & 7) + frame;
    byte[] bytes = new byte[bits.length() / Byte.SIZE];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Integer.parseInt(bits, i * Byte.SIZE, (i + 1) * Byte.SIZE, 2);
    }
    return bytes;
  }
}
