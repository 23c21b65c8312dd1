package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Section;
import dev.lcdsim.verilator.Design;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class McuSectionTest {
  private static final String LEAST = "simulator: verilator\ntop: soc\nduration: 2 ms\n";

  @TempDir Path scratch;
  private Path home;

  @BeforeEach
  void makeProject() throws IOException {
    home = scratch.toRealPath().resolve("my board [1]");
    for (String file :
        List.of(
            "rtl/b.sv", "rtl/a.sv", "rtl/pkg.sv", "rtl/.#a.sv", "rtl/io/c.sv", "-m.c", "l.ld")) {
      Files.createDirectories(home.resolve(file).getParent());
      Files.createFile(home.resolve(file));
    }
  }

  private VerilatorMcu read(String yaml) {
    BoardPaths paths = BoardPaths.beside(home.resolve("board.yaml"));
    return (VerilatorMcu) Mcu.read(Section.parse(yaml, "board.yaml"), List.of(), paths, scratch);
  }

  private List<String> sources(String list) {
    return read(LEAST + "sources: " + list).design().sources().stream()
        .map(path -> home.relativize(path).toString())
        .toList();
  }

  @Test
  void everyKeyReachesTheDesign() {
    Design design =
        read(LEAST
                + """
                sources: rtl/a.sv
                include: [rtl/io]
                defines: {FAST: , DEPTH: 4}
                parameters: {Mask: 8'hff}
                flags: [-Wno-WIDTH]
                clock: {port: clk, frequency: 12.5 MHz}
                reset: {port: rst, active: high, duration: 1 us}
                inputs: {mode: 2, key: 0x1_0000_0000_0000_0000}
                pull_ups: [sda, "io[3]"]
                firmware: {elf: l.ld, memory: ram.words, base: 0x80000000}
                working_directory: rtl
                stall_timeout: 90 s
                """)
            .design();
    assertThat(design.clock().frequencyHz()).isEqualByComparingTo("12500000");
    assertThat(design)
        .isEqualTo(
            new Design(
                List.of(home.resolve("rtl/a.sv")),
                List.of(home.resolve("rtl/io")),
                Map.of("FAST", "", "DEPTH", "4"),
                "soc",
                Map.of("Mask", "8'hff"),
                List.of("-Wno-WIDTH"),
                new Design.Clock("clk", design.clock().frequencyHz()),
                new Design.Reset("rst", true, 1_000_000),
                Map.of("mode", BigInteger.TWO, "key", BigInteger.TWO.pow(64)),
                List.of("sda", "io[3]"),
                new Design.Firmware(home.resolve("l.ld"), "ram.words", 0x8000_0000L),
                2_000_000_000,
                home.resolve("rtl"),
                List.of(),
                Duration.ofSeconds(90)));
  }

  @Test
  void aProgramCounterIsANameOrAList() {
    String start = LEAST + "sources: rtl/a.sv\nprogram_counter: ";

    assertThat(read(start + "core.pc").design().programCounters())
        .containsExactly(new Design.ProgramCounter("core.pc", "", 0, List.of()));
    assertThat(
            read(start + "[{signal: pc, when: go, shift: 1, ports: [sck]}]")
                .design()
                .programCounters())
        .containsExactly(new Design.ProgramCounter("pc", "go", 1, List.of("sck")));
  }

  @Test
  void firmwareThatTheDesignLoadsIsKeptForItsLines() {
    VerilatorMcu mcu = read(LEAST + "sources: rtl/a.sv\nfirmware: {elf: l.ld, load: false}");

    assertThat(mcu.design().firmware()).isNull();
    assertThat(mcu.firmware().elf()).isEqualTo(home.resolve("l.ld"));
  }

  @Test
  void patternsAreSortedAndAFileNamedFirstStaysFirst() {
    assertThat(sources("[rtl/pkg.sv, rtl/*.sv]"))
        .containsExactly("rtl/pkg.sv", "rtl/a.sv", "rtl/b.sv");
    assertThat(sources("[rtl/**/*.sv]"))
        .containsExactly("rtl/a.sv", "rtl/b.sv", "rtl/io/c.sv", "rtl/pkg.sv");
    assertThat(sources("['*/io/?.sv']")).containsExactly("rtl/io/c.sv");
  }

  @Test
  void firmwareIsBuiltOutsideTheProjectAndNoPathPassesForAnOption() {
    FirmwareSection firmware =
        read(LEAST
                + """
                sources: rtl/a.sv
                firmware: {sources: [-m.c], include: rtl, linker_script: l.ld, compiler: cc,
                           flags: [-O2], libraries: [gcc], memory: ram}
                """)
            .firmware();
    assertThat(firmware.build().command(firmware.elf()))
        .containsExactly(
            "cc",
            "-O2",
            "-I" + home + "/rtl",
            "-T",
            home + "/l.ld",
            home + "/-m.c",
            "-lgcc",
            "-o",
            scratch + "/firmware.elf");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sources: [rtl/*.v]                                         | no file matches
          sources: [rtl/gone.sv]                                     | no such file
          sources: [rtl]                                             | is not a file
          sources: []                                                | at least one file
          sources: ['rtl/[a.sv']                                     | is no pattern
          clcok: {}                                                  | clock
          firmware: {memory: ram}                                    | either sources
          firmware: {elf: l.ld, flags: [-O2]}                        | elf names a finished one
          firmware: {elf: l.ld}                                      | 'memory' is missing
          firmware: {elf: l.ld, memory: ram, base: -4}               | negative
          `clock: {port: c, frequency: 0 Hz}\\nsources: rtl/a.sv`    | above zero
          `reset: {port: r, active: up}\\nsources: rtl/a.sv`         | low
          """)
  void aMistakeGetsItsLineAndCause(String line, String cause) {
    assertThatThrownBy(() -> read(LEAST + line.replace("\\n", "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("board.yaml:4: ")
        .hasMessageContaining(cause);
  }
}
