package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edited examples on the real Renode. The clocks expected are those of the MCUs' manuals. */
@NeedsRenode
class RenodeBusesTest {
  private static final String MAIN = "main.c";
  private static final String BOARD = "board.yaml";
  private static final String STM32_SPI = "renode-too-fast";
  private static final String NRF_SPI = "renode-ml9059-spi";
  private static final long TSCYC_PS = 200_000;

  @TempDir Path scratch;

  private RenodeExample example(String name) throws IOException {
    return new RenodeExample(scratch, name);
  }

  private RenodeExample mendedStm32() throws IOException {
    return example(STM32_SPI).edit(MAIN, "BAUD = 2", "BAUD = 3");
  }

  private static long periodPs(JsonNode report) {
    return TSCYC_PS + report.at("/chips/lcd/rules/tSCYC/worst_slack_ps").asLong();
  }

  private static long measuredPs(JsonNode report, String rule) {
    return report
        .get("findings")
        .valueStream()
        .filter(finding -> finding.get("rule").asText().equals(rule))
        .findFirst()
        .orElseThrow()
        .get("measured_ps")
        .asLong();
  }

  @Test
  void anStm32sSpiClockFollowsBothPrescalers() throws Exception {
    assertThat(periodPs(mendedStm32().run(0))).as("100 MHz / 2 / 16").isEqualTo(320_000);
    RenodeExample slowApb =
        example(STM32_SPI).edit("../cortex-m/stm32f4.h", "= 4 << 13", "= 6 << 13");
    assertThat(periodPs(slowApb.run(0))).as("100 MHz / 8 / 8").isEqualTo(640_000);
  }

  @Test
  void anNrfsSpiClockFollowsItsRegister() throws Exception {
    JsonNode report = example(NRF_SPI).edit(MAIN, "SPI_4_MBPS", "SPI_8_MBPS").run(1);

    assertThat(measuredPs(report, "tSCYC")).isEqualTo(125_000);
  }

  @ParameterizedTest
  @CsvSource({
    "STM32, 0,",
    "STM32, SPI_CPHA, tSDH",
    "NRF, SPI_CPOL, tSDH",
    "NRF, SPI_LSB_FIRST, expectation"
  })
  void theChipTakesModes0And3WithTheTopBitFirst(String mcu, String bits, String broken)
      throws Exception {
    RenodeExample example = mcu.equals("NRF") ? example(NRF_SPI) : mendedStm32();

    JsonNode report = example.edit(MAIN, "SPI_CPOL | SPI_CPHA", bits).run(broken == null ? 0 : 1);

    if (broken != null) {
      assertThat(Lcdsim.errors(report)).contains(broken).doesNotContain("tSCYC");
    }
  }

  @Test
  void anStm32sI2cClockFollowsItsRegister() throws Exception {
    JsonNode report =
        example("renode-ml9445")
            .edit(MAIN, "HIGH_CYCLES = 21", "HIGH_CYCLES = 1")
            .edit(BOARD, "400 ms", "2 ms")
            .run(1);

    assertThat(measuredPs(report, "fSCL")).as("three cycles of 25 MHz").isEqualTo(120_000);
  }

  @Test
  void anNrfs400KbpsIsTooFastFor400Kilohertz() throws Exception {
    JsonNode report = example("renode-ml9489").edit(MAIN, "TWI_250_KBPS", "TWI_400_KBPS").run(1);

    assertThat(measuredPs(report, "fSCL")).as("410.256 kHz").isEqualTo(2_437_500);
  }

  @Test
  void aTransferHoldsTheCoreForAsLongAsTheBusTakes() throws Exception {
    // 954 bytes at 250 kbps take 30.5 ms, so the last of them, which switches on, is never sent.
    RenodeExample slow = example(NRF_SPI).edit(MAIN, "SPI_4_MBPS", "SPI_4_MBPS / 16");
    slow.edit(BOARD, "350 ms", "16 ms");

    long clocks = slow.run(1).at("/chips/lcd/rules/tSLW/checked").asLong();

    assertThat(clocks).as("at most one in 4 µs").isBetween(2000L, 4008L);
  }

  @Test
  void easyDmaGivesTheSamePicture() throws Exception {
    RenodeExample example = example(NRF_SPI);
    example.edit("../cortex-m/nrf52840.h", "SPI_ENABLED = 1", "SPI_ENABLED = 7");
    example.edit(
        MAIN,
        "spi_exchange(value);",
        """
        enum { START = 0x40023010, END = 0x40023118, POINTER = 0x40023544, COUNT = 0x40023548 };
        static volatile uint8_t buffer;
        buffer = value;
        REGISTER(POINTER) = (uintptr_t)&buffer;
        REGISTER(COUNT) = 1;
        REGISTER(END) = 0;
        REGISTER(START) = 1;
        while (!REGISTER(END)) {}
        """);
    example.edit("../cortex-m/nrf52840.repl", "sysbus:", "spi2:\n    easyDMA: true\n\nsysbus:");

    assertThat(periodPs(example.run(0))).isEqualTo(250_000);
  }

  @Test
  void anotherMcuTakesItsClockFromTheBoard() throws Exception {
    RenodeExample example = example(STM32_SPI).edit(MAIN, "clock_init();", "");
    // A port whose one register is its levels, and no clock controller that the plugin knows.
    example.edit(
        "../cortex-m/stm32f4.h",
        "port->bsrr = (pins & ~levels) << 16 | (pins & levels);",
        "port = (void*)0x50100000;\nport->moder = (port->moder & ~pins) | (pins & levels);");
    example.edit(
        "../cortex-m/stm32f4.repl",
        "sysbus:",
        """
        rcc: @ none

        pins: GPIOPort.LiteX_GPIO @ sysbus 0x50100000
            type: Type.Out

        sysbus:\
        """);
    example.edit(BOARD, "gpioPortB", "pins");
    Lcdsim.Result unstated = Lcdsim.run(example.command("run"));
    assertThat(unstated.status()).as(unstated.transcript()).isEqualTo(2);
    assertThat(unstated.err()).contains("mcu.spi needs a frequency");

    example.edit(BOARD, "chip: lcd}", "chip: lcd, frequency: 2 MHz, mode: 3}");

    assertThat(periodPs(example.run(0))).isEqualTo(500_000);
  }

  @Test
  void changesOfOneStoreAreExactlyZeroApart() throws Exception {
    RenodeExample example = example("renode-ml9475");
    example.edit(MAIN, "gpio_put(pin, true);", "gpio_put(pin | PIN_DATA, true);");

    JsonNode report = example.run(1);

    assertThat(measuredPs(report, "tDHD")).isZero();
  }

  @Test
  void anIntervalWithinAStepOfItsLimitIsUndecided() throws Exception {
    RenodeExample example = example("renode-ml9475").edit(MAIN, "250 + 125", "150");

    JsonNode rules = example.run(0).at("/chips/lcd/rules");

    assertThat(rules.findValues("undecided")).anyMatch(count -> count.asLong() > 0);
  }

  @Test
  void aHalfWordStoreMovesItsPins() throws Exception {
    RenodeExample example = example("renode-ml9044");
    example.edit(MAIN, "gpio_write(GPIOD, PIN_E, PIN_E)", "HALVES[0] = PIN_E");
    example.edit(MAIN, "gpio_write(GPIOD, PIN_E, 0)", "HALVES[1] = PIN_E");
    example.edit(MAIN, "enum {\n", "#define HALVES ((volatile uint16_t*)0x40020C18)\nenum {\n");

    assertThat(example.run(0).get("findings")).isEmpty();
  }

  @Test
  void aShortStrobeOfAWindowIsFound() throws Exception {
    JsonNode report = example("renode-ml9059").edit(BOARD, "160 ns", "25 ns").run(1);

    assertThat(measuredPs(report, "tCCLW")).isEqualTo(25_000);
  }
}
