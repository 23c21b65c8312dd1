package dev.lcdsim.bench;

import dev.lcdsim.board.Signal;
import dev.lcdsim.trace.Trace;
import dev.lcdsim.trace.Traces;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The reference MCU under a plain Verilator {@code main}, optimised as the bridge's build is. */
record McuAlone(Programs programs, Path program, Path image, Path answers) {
  /** Lines that nobody pulls low. */
  private static final long IDLE = 0xFF;

  static McuAlone build(Programs programs) throws IOException, InterruptedException {
    Path directory = programs.file("alone");
    programs.run(
        List.of("verilator", "--cc", "--exe", "--build", "-j", 2, "--Mdir", directory),
        List.of("-O3", "--x-assign", 0, "--x-initial", 0, "-MAKEFLAGS", "OPT_FAST=-O2"),
        List.of("--top-module", "alone", "bench/peers/alone.sv"),
        McuWithChip.sources(),
        Path.of("bench/peers/alone.cpp").toAbsolutePath());
    return new McuAlone(
        programs,
        directory.resolve("Valone"),
        programs.file("firmware.bin"),
        programs.file("answers.txt"));
  }

  /** Takes a program, and forgets any answers. */
  void load(Path elf) throws IOException, InterruptedException {
    programs.run("riscv64-unknown-elf-objcopy", "-O", "binary", elf, image);
    Files.writeString(answers, IDLE + "\n");
  }

  /** Takes the answers from a signal of a run with the chip. */
  void replay(Path waves, String name) throws IOException {
    try (Trace trace = Traces.open(waves);
        PrintWriter out = new PrintWriter(Files.newBufferedWriter(answers))) {
      Signal signal =
          trace.signals().stream().filter(s -> s.name().endsWith(name)).findFirst().orElseThrow();
      trace.play(
          id -> id == signal.id(),
          (timePs, id, value, unknown) -> {
            // The clock first rises after half a period.
            long nextCycle = (timePs + McuWithChip.PERIOD_PS / 2) / McuWithChip.PERIOD_PS;
            if (unknown == 0) {
              out.println(nextCycle << Byte.SIZE | value);
            }
          });
    }
  }

  Sample run() throws IOException, InterruptedException {
    List<String> lines = programs.run(program, image, answers).output().lines().toList();
    String[] fields = lines.get(lines.size() - 1).split(" ", 2);
    return new Sample(Double.parseDouble(fields[0]), fields[1] + " cycles");
  }
}
