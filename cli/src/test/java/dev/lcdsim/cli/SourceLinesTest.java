package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Origin;
import dev.lcdsim.rules.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real compilers and real binutils. */
class SourceLinesTest {
  private static final String RISC_V = "riscv64-unknown-elf-gcc";
  private static final long START = 0x1000;

  /** With both pointers in registers, the store is the program's first instruction. */
  private static final String PROGRAM =
      """
      static inline void put(volatile int* port, int value) {
        *port = value;
      }
      void strobe(volatile int* port, int value) {
        put(port, value);
      }
      """;

  @TempDir Path directory;
  private final List<String> notes = new ArrayList<>();

  private Path build(String compiler, String flags) throws IOException {
    Path source = Files.writeString(directory.resolve("my lcd:1.c"), PROGRAM);
    Path elf = directory.resolve("-app.elf");
    List<String> all = List.of((flags + " -O2 -nostdlib -Wl,-Ttext=0x1000,-estrobe").split(" "));
    new FirmwareBuild(compiler, all, List.of(), null, List.of(source), List.of(), directory)
        .run(elf);
    return elf;
  }

  private static Report blaming(long address) {
    Finding finding = new Finding("lcd", "tW", Severity.ERROR, 0, null, "short", "", "", null, "");
    Origin origin = new Origin(null, new Origin.Code(address), 1);
    return new Report(0, 0, "", List.of(), List.of(finding.withOrigin(origin)));
  }

  private String place(Path elf, long address) {
    Report report =
        SourceLines.resolve(
            blaming(address),
            SourceLines.look(List.of(address), new FirmwareSection(elf, null), notes::add));
    return new FindingsText(report, null).lines().get(1);
  }

  @ParameterizedTest
  @CsvSource({
    RISC_V + ", -g -march=rv32i -mabi=ilp32, 0",
    "arm-none-eabi-gcc, -g -mcpu=cortex-m4 -mthumb, 0",
    "arm-none-eabi-gcc, -g -mcpu=cortex-m4 -mthumb, 1"
  })
  void aStoreIsTracedThroughItsInlinedCaller(String compiler, String flags, int thumbBit)
      throws IOException {
    assertThat(place(build(compiler, flags), START + thumbBit))
        .isEqualTo("  from my lcd:1.c:2 (put), inlined at my lcd:1.c:5 (strobe)");
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"-g0, '  from 0x1000 (strobe)'", "-s, '  from 0x1000'"})
  void withoutDebugDataThereIsAnAddressAndAHint(String flag, String place) throws IOException {
    assertThat(place(build(RISC_V, flag), START)).isEqualTo(place);
    assertThat(notes).singleElement().asString().endsWith("build the firmware with -g");
  }

  @Test
  void withoutBinutilsTheFindingsStayAsTheyAre() throws IOException {
    Addr2line tool = new Addr2line(build(RISC_V, "-g"));
    List<String> absent = List.of(directory.resolve("addr2line").toString());

    assertThat(SourceLines.look(List.of(START), tool, absent, notes::add)).isEmpty();
    assertThat(notes).singleElement().asString().contains("install binutils");
    assertThat(tool.programs("/opt/x-gcc"))
        .startsWith("/opt/x-addr2line", "riscv64-unknown-elf-addr2line");
  }
}
