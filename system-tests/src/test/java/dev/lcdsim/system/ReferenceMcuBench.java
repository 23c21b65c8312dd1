package dev.lcdsim.system;

import static dev.lcdsim.system.ExampleTools.EXAMPLES;
import static dev.lcdsim.system.ExampleTools.ROOT;
import static dev.lcdsim.system.ExampleTools.check;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reference MCU in a plain Verilator bench, bench.sv, which uses nothing of lcdsim. */
final class ReferenceMcuBench {
  static final List<String> GCC =
      List.of("riscv64-unknown-elf-gcc", "-march=rv32i", "-mabi=ilp32", "-nostdlib");

  private static final Path SOURCES = ROOT.resolve("system-tests/src/test/resources/reference-mcu");
  private static final Path BUILD = ROOT.resolve("system-tests/target/reference-mcu");
  private static final Path FIRMWARE = EXAMPLES.resolve("mcu/firmware");
  private static final int RESULTS_ADDRESS = 0x8000;

  private ReferenceMcuBench() {}

  /** A finished simulation, whose files are in {@code directory}. */
  record Run(Path directory, int status, String output) {
    int[] memory(int address, int words) throws IOException {
      return Files.readAllLines(directory.resolve("memory.hex")).stream()
          .skip(address / Integer.BYTES)
          .limit(words)
          .mapToInt(line -> Integer.parseUnsignedInt(line, 16))
          .toArray();
    }

    /** What the firmware stored in its array {@code results}. */
    int[] results(int words) throws IOException {
      return memory(RESULTS_ADDRESS, words);
    }

    ReferenceMcuPins pins() throws IOException {
      return ReferenceMcuPins.read(directory.resolve("pins.txt"));
    }

    Run finished() {
      assertThat(status).as(output).isZero();
      return this;
    }
  }

  /** Builds the bench. Verilator and make skip the work when no source has changed. */
  static void build() throws IOException, InterruptedException {
    Files.createDirectories(BUILD);
    List<Path> rtl;
    try (Stream<Path> files = Files.list(EXAMPLES.resolve("mcu/rtl"))) {
      rtl = files.sorted().toList();
    }
    check(
        BUILD,
        List.of("verilator", "--cc", "--exe", "--build", "-j", "2", "-Wall"),
        List.of("--top-module", "bench", "-MAKEFLAGS", "OPT_FAST=-O0 OPT_GLOBAL=-O0"),
        rtl,
        SOURCES.resolve("bench.sv"),
        SOURCES.resolve("bench.cpp"));
  }

  /** Runs {@code body} as the body of main(), with the HAL and an array {@code results}. */
  static Run runMain(Path directory, String body, String... plusArguments)
      throws IOException, InterruptedException {
    Files.writeString(
        directory.resolve("main.c"),
        """
        #include "hal.h"
        #define results ((volatile uint32_t*)%d)
        int main(void) {
        %s
        return 0;
        }
        """
            .formatted(RESULTS_ADDRESS, body));
    check(
        directory,
        GCC,
        List.of("-O2", "-g", "-ffreestanding", "-I", FIRMWARE, "-T", FIRMWARE.resolve("link.ld")),
        List.of("main.c", FIRMWARE.resolve("start.S"), FIRMWARE.resolve("string.c")),
        List.of("-lgcc", "-o", "program.elf"));
    return runImage(directory, image(directory), plusArguments);
  }

  /** Runs RAM contents that begin at address 0. */
  static Run runImage(Path directory, int[] words, String... plusArguments)
      throws IOException, InterruptedException {
    Files.writeString(
        directory.resolve("image.hex"),
        Arrays.stream(words)
            .mapToObj(Integer::toHexString)
            .collect(Collectors.joining("\n", "", "\n")));
    ExampleTools.Outcome outcome =
        ExampleTools.run(
            directory,
            BUILD.resolve("obj_dir/Vbench"),
            List.of("+image=image.hex", "+memory=memory.hex", "+pins=pins.txt"),
            List.of(plusArguments));
    return new Run(directory, outcome.status(), outcome.text());
  }

  /** The contents of program.elf from its lowest address. */
  static int[] image(Path directory) throws IOException, InterruptedException {
    check(directory, "riscv64-unknown-elf-objcopy", "-O", "binary", "program.elf", "program.bin");
    return words(Files.readAllBytes(directory.resolve("program.bin")));
  }

  static int[] words(byte[] bytes) {
    int[] words = new int[(bytes.length + Integer.BYTES - 1) / Integer.BYTES];
    ByteBuffer.wrap(Arrays.copyOf(bytes, words.length * Integer.BYTES))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .get(words);
    return words;
  }
}
