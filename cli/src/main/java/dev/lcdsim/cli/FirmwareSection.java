package dev.lcdsim.cli;

import dev.lcdsim.input.Section;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The program that a board's MCU runs, whichever simulator that is.
 *
 * @param elf where it is, or will be once built
 * @param build how to make it, or null if the board names a finished one
 */
record FirmwareSection(Path elf, @Nullable FirmwareBuild build) {
  private static final String ELF = "elf";
  private static final String SOURCES = "sources";
  private static final String COMPILER = "compiler";
  private static final String LINKER_SCRIPT = "linker_script";
  private static final List<String> BUILD_KEYS =
      List.of(SOURCES, "include", LINKER_SCRIPT, COMPILER, "flags", "libraries");

  /**
   * Reads the section and builds nothing.
   *
   * @param simulatorKeys the keys that the simulator reads from the same section
   * @param scratch where a built program is to go
   */
  static FirmwareSection read(
      Section firmware, List<String> simulatorKeys, BoardPaths paths, Path scratch) {
    List<String> keys = new ArrayList<>(BUILD_KEYS);
    keys.add(ELF);
    keys.addAll(simulatorKeys);
    firmware.allowOnly(keys);
    if (firmware.has(ELF)) {
      for (String key : BUILD_KEYS) {
        if (firmware.has(key)) {
          throw firmware.error(key, "it is for building firmware, but elf names a finished one");
        }
      }
      return new FirmwareSection(paths.file(firmware, ELF), null);
    }
    if (!firmware.has(SOURCES)) {
      throw firmware.error("firmware", "give either sources to build or a finished elf");
    }
    String compiler = firmware.text(COMPILER);
    return new FirmwareSection(
        scratch.resolve("firmware.elf"),
        new FirmwareBuild(
            compiler.contains("/") ? paths.base().resolve(compiler).toString() : compiler,
            firmware.texts("flags"),
            paths.directories(firmware, "include"),
            firmware.has(LINKER_SCRIPT) ? paths.file(firmware, LINKER_SCRIPT) : null,
            paths.files(firmware, SOURCES),
            firmware.texts("libraries"),
            paths.base()));
  }

  /** Makes sure that the ELF file is there. It is built once, however many runs use it. */
  void prepare(Progress progress) {
    if (build != null && !Files.exists(elf)) {
      progress.say("building the firmware");
      String warnings = build.run(elf);
      if (!warnings.isEmpty()) {
        progress.relay(warnings);
      }
    }
  }
}
