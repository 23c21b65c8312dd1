package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.input.Section;
import dev.lcdsim.input.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitTest {
  private static final Path ROOT = Path.of(System.getProperty("lcdsim.root"));
  private static final Path TRACE = ROOT.resolve("cli/src/main/warm-up/trace.vcd");

  @TempDir Path directory;
  private Path board;

  @BeforeEach
  void nameBoard() {
    board = directory.resolve("board.yaml");
  }

  @Test
  void theDraftOfATraceShowsItsTextAndMarksItsGuesses() throws IOException {
    Invocation init = Invocation.of("init", TRACE, "-o", board);
    Invocation check = Invocation.of("check", board, TRACE);

    assertThat(init.status()).isZero();
    assertThat(init.out()).contains("ml9044 on bus parallel", "lcdsim check " + board);
    assertThat(Files.readString(board)).contains("model: ml9044 # guess", "E: e # guess");
    assertThat(check.status()).as(check.out()).isZero();
    assertThat(check.out()).contains("│Hi ");
  }

  @Test
  void whatTheUserSaysIsNoGuess() {
    assertThat(Invocation.of("init", TRACE, "-o", "-", "--model", "ML9445", "--bus", "6800").out())
        .contains("model: ml9445\n", "bus: 6800\n", "A0: rs #");
    assertThat(Invocation.of("init", TRACE, "-o", "-", "--model", "ml9044", "--bus", "i2c").err())
        .contains("--bus: the choices are parallel, serial");
  }

  @Test
  void nothingIsOverwrittenAndBadInputLeavesNoFile() throws IOException {
    assertThat(Invocation.of("init", directory.resolve("absent"), "-o", board).status())
        .isEqualTo(2);
    assertThat(board).doesNotExist();
    Files.writeString(board, "mine");

    Invocation init = Invocation.of("init", TRACE, "-o", board);

    assertThat(init.status()).isEqualTo(2);
    assertThat(init.err()).contains("exists and is left as it is");
    assertThat(board).hasContent("mine");
  }

  /** A signal is its path, with its width after a star if it is a vector. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "RS R/W EN D0 D1 D4 D5 D6 D7 | ml9044 parallel RS0=RS RW=R/W E=EN DB4=D4 DB5=D5 DB6=D6 DB7=D7",
        "tb.clk tb.rst tb.cpu.en tb.cpu.data*8 tb.lcd_rs tb.lcd_e tb.lcd_d*4"
            + " | ml9044 parallel RS0=lcd_rs RW=0 E=lcd_e DB4=lcd_d[0] DB5=lcd_d[1] DB6=lcd_d[2]"
            + " DB7=lcd_d[3]",
        "nCS D/C nRST SCK MOSI MISO | ml9059 serial CS1=nCS CS2=1 A0=D/C SCL=SCK SI=MOSI RES=nRST",
        "clk rst flash_cs_n lcd_cs_n lcdDc spi_sck spi_mosi"
            + " | ml9059 serial CS1=lcd_cs_n CS2=1 A0=lcdDc SCL=spi_sck SI=spi_mosi",
        "a.cs a.x.cs a.addr*2 a.rd_n a.wr_n a.data*8"
            + " | ml9059 8080 CS1=a.cs CS2=1 A0=addr[0] RD=rd_n WR=wr_n DB=data",
        "CLOCK DATA_IN LOAD | ml9475 serial CLOCK=CLOCK DATA_IN=DATA_IN LOAD=LOAD",
        "CLOCK DATA LOAD RESETB | ml9489 serial CLOCK=CLOCK DATA=DATA LOAD=LOAD SA0=0 A0=0 A1=0 RESETB=RESETB",
        "PB1/SDA PB2/SCL | ml9445 i2c SA0=0 SA1=0 SCL=PB2/SCL SDA=PB1/SDA",
        "cs\"},#:\\ sck' mosi[é | ml9044 serial CS=cs\"},#:\\ SHT=sck' SI=mosi[é"
      })
  void namesLeadToTheChipAndItsWiringAndTheDraftRuns(String signals, String wiring)
      throws IOException {
    Path trace = trace(signals);

    assertThat(Invocation.of("init", trace, "-o", board).err()).isEmpty();

    Section chip = Section.parse(TextFiles.read(board), "").section("chips").section("lcd");
    StringJoiner drafted = new StringJoiner(" ").add(chip.text("model")).add(chip.text("bus"));
    Section pins = chip.section("pins");
    pins.keys().forEach(pin -> drafted.add(pin + "=" + pins.text(pin)));
    assertThat(drafted).hasToString(wiring);
    assertThat(Invocation.of("check", board, trace).out()).contains("error[no-access]");
  }

  @Test
  void pinsThatNoNameFitsAreLeftToTheUser() throws IOException {
    Path trace = trace("0 1 2");

    Invocation init =
        Invocation.of("init", trace, "-o", board, "--model", "ml9044", "--bus", "serial");

    assertThat(init.err()).contains("no signal is named like CS, SHT, SI");
    assertThat(Files.readString(board)).contains("# SHT: fill this in", "The signals are 0, 1, 2.");
    assertThat(Invocation.of("check", board, trace).status()).isEqualTo(1);
  }

  @Test
  void namesThatFitNoChipAreNotGivenAsTheReasonForOne() throws IOException {
    assertThat(Invocation.of("init", trace("0 1 2"), "-o", "-").out())
        .contains("fit none in full; give --model", "fit none in full; give --bus")
        .doesNotContain("by the signals' names");
  }

  @Test
  void theDraftOfRtlRunsUnderVerilator() throws IOException {
    Path rtl =
        Files.writeString(
            Files.createDirectory(directory.resolve("my rtl")).resolve("top.sv"),
            """
            module top (input clk, input rst_n, input en, output lcd_rs, lcd_e, output [7:0] lcd_d);
              logic [31:0] cycle;
              always_ff @(posedge clk) cycle <= rst_n ? cycle + 1 : 0;
              wire [15:0] step = cycle[31:16];  // 1.3 ms each
              assign lcd_rs = step > 40;
              assign lcd_d = step < 39 ? 8'h38 : step == 39 ? 8'h0C : step == 40 ? 8'h06 : "*";
              assign lcd_e = (step == 20 || step > 30) && cycle[15:6] == 1;
            endmodule
            """);

    assertThat(Invocation.of("init", rtl, "-o", board).out()).contains("lcdsim run " + board);
    assertThat(Files.readString(board))
        .contains("- \"my rtl/top.sv\"", "top: top", "port: clk", "port: rst_n, active: low");
    Invocation run = Invocation.of("run", board);
    assertThat(run.out()).as(run.err()).contains("│************************│");
  }

  @Test
  void rtlWithSeveralTopsNeedsAChoice() {
    Path spi = ROOT.resolve("examples/mcu/rtl/mcu_spi.sv");
    Path i2c = ROOT.resolve("examples/mcu/rtl/mcu_i2c.sv");

    assertThat(Invocation.of("init", spi, i2c, "-o", "-").err()).contains("mcu_spi", "mcu_i2c");
    assertThat(Invocation.of("init", spi, i2c, "-o", "-", "--top", "mcu_i2c").out())
        .contains("bus: i2c", "top: mcu_i2c");
  }

  private Path trace(String signals) throws IOException {
    StringBuilder vcd = new StringBuilder("$timescale 1 ns $end\n");
    char code = 'a';
    for (String signal : signals.split(" ", -1)) {
      String[] parts = (signal + "*1").split("\\*", -1);
      vcd.append("$var wire %s %s %s $end\n".formatted(parts[1], code++, parts[0]));
    }
    return Files.writeString(directory.resolve("t.vcd"), vcd + "$enddefinitions $end\n#0\n#10\n");
  }
}
