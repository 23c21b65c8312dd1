package dev.lcdsim.system;

import static dev.lcdsim.system.ReferenceMcuPins.Pin.I2C_SAMPLED;
import static dev.lcdsim.system.ReferenceMcuPins.Pin.SCK;
import static dev.lcdsim.system.ReferenceMcuPins.Pin.SCL;
import static dev.lcdsim.system.ReferenceMcuPins.Pin.SDA;
import static dev.lcdsim.system.ReferenceMcuPins.Pin.SPI_SAMPLED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.system.ReferenceMcuPins.Pin;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The SPI and I²C masters, judged by sigrok's decoders. The targets are in bench.sv. */
class ReferenceMcuSerialTest {
  private static final String I2C_TRAFFIC =
      """
      I2C->low = 70; I2C->high = 55; I2C->data_delay = 3;
      i2c_start();
      results[0] = i2c_write(0x3C << 1);
      results[1] = i2c_write(0x96);
      i2c_start();
      results[2] = i2c_write(0x3C << 1 | 1);
      results[3] = i2c_read(true);
      results[4] = i2c_read(false);
      i2c_stop();
      I2C->command = I2C_START;
      results[5] = i2c_write(0x51 << 1);
      i2c_stop();
      """;

  @TempDir Path directory;

  @BeforeAll
  static void buildBench() throws Exception {
    ReferenceMcuBench.build();
  }

  @ParameterizedTest(name = "mode {0}, {1}, half period {2}")
  @CsvSource({
    "0, msb-first, 2, C1 35 7E", "1, msb-first, 3, C1 35 7E",
    "2, msb-first, 5, C1 35 7E", "3, msb-first, 2, C1 35 7E",
    "0, lsb-first, 3, 83 AC 7E", "3, lsb-first, 7, 83 AC 7E"
  })
  void spiCarriesBytesBothWays(int mode, String order, int halfPeriod, String reply)
      throws Exception {
    String main =
        """
        SPI->config = %d | %s;
        SPI->half_period = %d;
        GPIO->direction = 1;
        results[0] = spi_exchange(0x1D);
        results[1] = spi_exchange(0xA6);
        results[2] = spi_exchange(0x80);
        spi_send(0x4B);
        spi_send(0xF2);
        spi_wait();
        GPIO->set = 1;
        """
            .formatted(mode, order.equals("lsb-first") ? "SPI_LSB_FIRST" : "0", halfPeriod);
    ReferenceMcuBench.Run run =
        ReferenceMcuBench.runMain(directory, main, "+spi_mode=" + mode).finished();
    ReferenceMcuPins pins = run.pins();

    String decoder =
        "spi:clk=SCK:mosi=MOSI:miso=MISO:cs=GPIO0:cpol=%d:cpha=%d:bitorder=%s"
            .formatted(mode >> 1, mode & 1, order);
    assertThat(pins.decode(decoder, "spi=mosi-transfer:miso-transfer"))
        .containsExactly(reply + " 00 00", "1D A6 80 4B F2");
    assertThat(Arrays.stream(run.results(3)).mapToObj("%02X"::formatted))
        .containsExactly(reply.split(" "));

    // A decoder also accepts data that changes on the very edge that samples it.
    int selected = pins.falls(Pin.GPIO0).get(0);
    List<Integer> samplingEdges =
        (mode == 0 || mode == 3 ? pins.rises(SCK) : pins.falls(SCK))
            .stream().filter(cycle -> cycle > selected).toList();
    assertThat(pins.edges(Pin.MOSI)).doesNotContainAnyElementsOf(samplingEdges);
    assertThat(pins.at(selected).isHigh(SCK)).isEqualTo(mode >= 2);
    assertThat(samplingEdges.get(1) - samplingEdges.get(0)).isEqualTo(2 * halfPeriod);
    assertThat(pins.rises(SPI_SAMPLED)).isEqualTo(samplingEdges.subList(0, 3 * Byte.SIZE));
  }

  @Test
  void i2cWritesReadsAndSeesAcknowledgements() throws Exception {
    ReferenceMcuBench.Run run = ReferenceMcuBench.runMain(directory, I2C_TRAFFIC).finished();

    assertThat(
            String.join(", ", run.pins().decode("i2c:scl=SCL:sda=SDA", "i2c=addr-data:warnings")))
        .isEqualTo(
            "Start, Write, Address write: 3C, ACK, Data write: 96, ACK, "
                + "Start repeat, Read, Address read: 3C, ACK, "
                + "Data read: B2, ACK, Data read: 4D, NACK, Stop, "
                + "Start, Write, Address write: 51, NACK, Stop");
    assertThat(run.results(6)).containsExactly(1, 1, 1, 0xB2, 0x4D, 0);
  }

  @Test
  void i2cKeepsItsProgrammedTimesThroughAStretchedClock() throws Exception {
    ReferenceMcuPins pins = ReferenceMcuBench.runMain(directory, I2C_TRAFFIC).finished().pins();

    int stretchedLow = 401;
    assertThat(pins.widths(SCL, false)).containsOnly(70, stretchedLow);
    assertThat(pins.widths(SCL, true)).contains(55).allMatch(cycles -> cycles >= 55);

    int targetDelay = 1;
    assertThat(
            pins.edges(SDA).stream()
                .filter(cycle -> !pins.at(cycle).isHigh(SCL))
                .map(cycle -> cycle - latest(pins.falls(SCL), cycle)))
        .containsOnly(3, targetDelay);

    List<Integer> conditions =
        pins.edges(SDA).stream().filter(cycle -> pins.at(cycle).isHigh(SCL)).toList();
    int repeatedStart = conditions.get(1);
    int stop = conditions.get(2);
    assertThat(repeatedStart - latest(pins.rises(SCL), repeatedStart)).isEqualTo(70);
    assertThat(stop - latest(pins.rises(SCL), stop)).isEqualTo(55);
    assertThat(conditions.get(3) - stop).isGreaterThanOrEqualTo(70);
    assertThat(pins.falls(SCL).get(0) - conditions.get(0)).isGreaterThanOrEqualTo(55);

    int acknowledgements = 4;
    assertThat(pins.rises(I2C_SAMPLED)).hasSize(acknowledgements + 2 * Byte.SIZE);
  }

  private static int latest(List<Integer> cycles, int limit) {
    return cycles.stream().filter(cycle -> cycle <= limit).reduce(Math::max).orElseThrow();
  }
}
