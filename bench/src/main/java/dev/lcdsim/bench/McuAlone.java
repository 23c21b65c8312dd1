package dev.lcdsim.bench;

import dev.lcdsim.board.Signal;
import dev.lcdsim.trace.Trace;
import dev.lcdsim.trace.Traces;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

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

  /** Takes the answers from a signal of a run with the chip, which the VCD has bit by bit. */
  void replay(Path waves, String name) throws IOException {
    NavigableMap<Long, Long> byCycle = new TreeMap<>(Map.of(0L, IDLE));
    try (Trace trace = Traces.open(waves)) {
      Map<Integer, Long> bits =
          trace.signals().stream()
              .filter(signal -> signal.name().endsWith(name))
              .collect(Collectors.toMap(Signal::id, signal -> 1L << signal.right()));
      trace.play(
          bits::containsKey,
          (timePs, id, value, unknown) -> {
            // The clock first rises after half a period.
            long nextCycle = (timePs + McuWithChip.PERIOD_PS / 2) / McuWithChip.PERIOD_PS;
            long bit = bits.getOrDefault(id, 0L);
            byCycle.put(nextCycle, (byCycle.lastEntry().getValue() & ~bit) | (value * bit));
          });
    }
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(answers))) {
      byCycle.forEach((cycle, answer) -> out.println(cycle << Byte.SIZE | answer));
    }
  }

  Sample run() throws IOException, InterruptedException {
    List<String> lines = programs.run(program, image, answers).output().lines().toList();
    String[] fields = lines.get(lines.size() - 1).split(" ", 2);
    return new Sample(Double.parseDouble(fields[0]), fields[1] + " cycles");
  }
}
