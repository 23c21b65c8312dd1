package dev.lcdsim.system;

import static dev.lcdsim.system.ExampleTools.check;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceCoreTest {
  private static final int SEEDS = 16;
  // Linux maps nothing at address 0, so the reset vector jumps to the program.
  private static final int TEXT_ADDRESS = 0x11000;
  private static final int JUMP_TO_TEXT = 0x0001106f;
  private static final int DATA_ADDRESS = 0x1c000;

  @TempDir Path directory;

  @BeforeAll
  static void buildBench() throws Exception {
    ReferenceMcuBench.build();
  }

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void registersAndMemoryEqualQemus(int seed) throws Exception {
    Files.writeString(directory.resolve("program.s"), ReferenceCoreProgram.generate(seed));
    check(
        directory,
        ReferenceMcuBench.GCC,
        "-Wl,-Ttext=%x,-Tdata=%x".formatted(TEXT_ADDRESS, DATA_ADDRESS),
        List.of("program.s", "-o", "program.elf"));
    int[] qemu = ReferenceMcuBench.words(check(directory, "qemu-riscv32", "program.elf").output());

    int[] program = ReferenceMcuBench.image(directory);
    int[] ram = new int[TEXT_ADDRESS / Integer.BYTES + program.length];
    ram[0] = JUMP_TO_TEXT;
    System.arraycopy(program, 0, ram, TEXT_ADDRESS / Integer.BYTES, program.length);
    ReferenceMcuBench.Run run = ReferenceMcuBench.runImage(directory, ram);

    // The core has no traps, so it stops at the ECALL that prints the data under QEMU.
    assertThat(run.output()).contains("illegal instruction 0x00000073");
    assertThat(run.memory(DATA_ADDRESS, ReferenceCoreProgram.DATA_WORDS)).isEqualTo(qemu);
  }

  @Test
  void theProgramsUseEveryInstructionThatDoesNotTrap() {
    String rv32i =
        "lui auipc jal jalr beq bne blt bge bltu bgeu lb lh lw lbu lhu sb sh sw addi slti sltiu"
            + " xori ori andi slli srli srai add sub sll slt sltu xor srl sra or and fence";
    assertThat(ReferenceCoreProgram.generate(0).lines().map(line -> line.split(" ")[0]).distinct())
        .contains(rv32i.split(" "));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .word 0                       | illegal instruction 0x00000000 at pc 0x00000000
          nop; ebreak                   | illegal instruction 0x00100073 at pc 0x00000004
          mul a0, a1, a2                | illegal instruction 0x02c58533 at pc 0x00000000
          .word 0x02051513              | illegal instruction 0x02051513 at pc 0x00000000
          .word 0x00003503              | illegal instruction 0x00003503 at pc 0x00000000
          nop; lw a0, 2(zero)           | misaligned address 0x00000002 at pc 0x00000004
          sh a0, 1(zero)                | misaligned address 0x00000001 at pc 0x00000000
          lui a0, 0x20; lw a0, 0(a0)    | bad address 0x00020000 at pc 0x00000004
          lui a0, 0x10000; lw a0, 0(a0) | bad address 0x10000000 at pc 0x00000004
          lui a0, 0x10000; sw a0, 0x214(a0) | bad address 0x10000214 at pc 0x00000004
          lui a0, 0x10000; sb a0, 0x200(a0) | 0x10000200 needs a 32-bit access, at pc 0x00000004
          lui a0, 0x20; jr a0           | jump to bad address 0x00020000 at pc 0x00000004
          jalr zero, 6(zero)            | jump to bad address 0x00000006 at pc 0x00000000
          """)
  void whatWouldTrapIsFatalAndNamesThePc(String assembly, String message) throws Exception {
    Files.writeString(directory.resolve("program.s"), assembly + "\n");
    check(
        directory, ReferenceMcuBench.GCC, "-march=rv32im", "-c", "program.s", "-o", "program.elf");

    ReferenceMcuBench.Run run =
        ReferenceMcuBench.runImage(directory, ReferenceMcuBench.image(directory));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.output()).contains(message);
  }
}
