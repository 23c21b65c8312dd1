package dev.lcdsim.verilator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds ELF files with the RISC-V toolchain, and runs other tools. */
final class Programs {
  static final List<String> RV32 = List.of("-march=rv32i", "-mabi=ilp32");

  private Programs() {}

  /** An executable whose code is the bytes 0, 1, 2 and so on. */
  static Path counting(Path directory, long address, int bytes, List<String> flags)
      throws Exception {
    String source =
        ".globl _start\n_start:\n.set n, 0\n.rept %d\n.byte n & 255\n.set n, n + 1\n.endr\n";
    Files.writeString(directory.resolve("counting.s"), source.formatted(bytes));
    List<String> command =
        new ArrayList<>(List.of("riscv64-unknown-elf-gcc", "-nostdlib", "counting.s"));
    command.addAll(List.of("-o", "counting.elf", "-Wl,-Ttext=0x" + Long.toHexString(address)));
    command.addAll(flags);
    run(directory, command);
    return directory.resolve("counting.elf");
  }

  static String run(Path directory, List<String> command) throws Exception {
    Tools.Result result = new Tools(directory, () -> false).run(command, directory);
    assertThat(result.status()).as(result.output()).isZero();
    return result.output();
  }
}
