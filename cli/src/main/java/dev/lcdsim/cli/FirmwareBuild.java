package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to make an ELF file from sources, with one call of a compiler that takes GCC's options.
 *
 * <p>Paths are absolute, so that none can pass for an option.
 *
 * @param directory what relative paths in the flags start from
 */
record FirmwareBuild(
    String compiler,
    List<String> flags,
    List<Path> includeDirs,
    @Nullable Path linkerScript,
    List<Path> sources,
    List<String> libraries,
    Path directory) {

  private static final Map<String, String> DEBIAN_PACKAGES =
      Map.of(
          "riscv64-unknown-elf-gcc", "gcc-riscv64-unknown-elf",
          "arm-none-eabi-gcc", "gcc-arm-none-eabi",
          "avr-gcc", "gcc-avr",
          "clang", "clang");

  /** Java adds the number of the signal that ended a process to this. */
  private static final int SIGNALLED = 128;

  List<String> command(Path elf) {
    List<String> command = new ArrayList<>(List.of(compiler));
    command.addAll(flags);
    includeDirs.forEach(include -> command.add("-I" + include));
    if (linkerScript != null) {
      command.addAll(List.of("-T", linkerScript.toString()));
    }
    sources.forEach(source -> command.add(source.toString()));
    libraries.forEach(library -> command.add("-l" + library));
    command.addAll(List.of("-o", elf.toString()));
    return command;
  }

  /** Compiles and links, and returns the compiler's warnings. */
  String run(Path elf) {
    Process process = start(elf);
    try {
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).stripTrailing();
      int status = process.waitFor();
      if (status > SIGNALLED) {
        throw new Failure(
            ExitStatus.SIMULATOR_FAILED, compiler + " was ended by signal " + (status - SIGNALLED));
      }
      if (status != 0) {
        throw new Failure(ExitStatus.BAD_INPUT, "the firmware does not build:\n" + output);
      }
      return output;
    } catch (IOException e) {
      throw Failure.io(ExitStatus.SIMULATOR_FAILED, "lost the output of " + compiler, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure(ExitStatus.SIMULATOR_FAILED, Interruption.REASON);
    } finally {
      process.destroy();
    }
  }

  private Process start(Path elf) {
    try {
      return new ProcessBuilder(command(elf))
          .directory(directory.toFile())
          .redirectErrorStream(true)
          .start();
    } catch (IOException e) {
      String debianPackage = DEBIAN_PACKAGES.get(compiler);
      String remedy =
          debianPackage == null
              ? "install it, or name another in mcu.firmware.compiler"
              : "on Debian, install it with: apt-get install " + debianPackage;
      throw new Failure(
          ExitStatus.SIMULATOR_FAILED, "cannot start the compiler " + compiler + "; " + remedy);
    }
  }
}
