package dev.lcdsim.renode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lcdsim.proto.v1.Open;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that Renode needs for a board, in files that belong in one directory. They refer to each
 * other by fixed names, so the script holds no word of the user's. It finds them through the
 * Monitor's search path, since Renode would read the directory in {@code $ORIGIN/name} as commands.
 */
public final class RenodeFiles {
  /** The script to include. */
  public static final String SCRIPT = "lcdsim.resc";

  private static final int PS_DIGITS = 12;
  private static final List<String> RESOURCES = List.of("lcdsim.cs", "lcdsim.resource");

  private static final String SCRIPT_TEXT =
      """
      # Written by lcdsim from the board file. Start 'lcdsim serve', then include this.
      $kernel?="127.0.0.1:50051"
      $patience?=10

      path add $ORIGIN
      include @lcdsim.cs
      mach create
      machine LoadPlatformDescription @lcdsim-mcu.repl
      machine LoadPlatformDescription @lcdsim.repl
      cpu PerformanceInMips %s
      emulation SetGlobalQuantum "%s"

      macro reset
      \"""
          sysbus LoadELF $lcdsimFirmware
      \"""
      $lcdsimFirmware=@lcdsim.elf
      runMacro $reset

      lcdsim Connect @lcdsim.board $kernel $patience
      """;

  private RenodeFiles() {}

  /**
   * Returns the content of each file by its name.
   *
   * @param open has the board and the files that it names; nothing else of it is used
   * @throws IOException if the firmware cannot be read
   */
  public static Map<String, byte[]> of(Machine machine, Open open) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String name : RESOURCES) {
      try (InputStream in = requireNonNull(RenodeFiles.class.getResourceAsStream(name), name)) {
        files.put(name, in.readAllBytes());
      }
    }
    files.put("lcdsim.elf", Files.readAllBytes(machine.firmware()));
    files.put("lcdsim.board", board(open).toByteArray());
    files.put("lcdsim-mcu.repl", mcu(machine).getBytes(UTF_8));
    files.put("lcdsim.repl", PlatformFragment.of(machine).getBytes(UTF_8));
    files.put(
        SCRIPT,
        SCRIPT_TEXT
            .formatted(machine.clockHz() / Machine.HZ_PER_MHZ, seconds(machine.quantumPs()))
            .getBytes(UTF_8));
    return files;
  }

  /** A time as the Monitor takes it. */
  static String seconds(long timePs) {
    return BigDecimal.valueOf(timePs, PS_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** The plugin appends the fields that only it knows. */
  private static Open board(Open open) {
    return Open.newBuilder()
        .setBoard(open.getBoard())
        .setBoardName(open.getBoardName())
        .putAllFiles(open.getFilesMap())
        .build();
  }

  private static String mcu(Machine machine) {
    StringBuilder text = new StringBuilder("using \"" + machine.platform() + "\"\n");
    for (Machine.Bus bus : machine.buses()) {
      if (bus instanceof Machine.Window window && window.replaces() != null) {
        text.append('\n').append(window.replaces()).append(": @ none\n");
      }
    }
    return text.toString();
  }
}
