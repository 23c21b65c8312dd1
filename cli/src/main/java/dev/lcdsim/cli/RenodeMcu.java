package dev.lcdsim.cli;

import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Section;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.renode.Machine;
import dev.lcdsim.renode.RenodeBridge;
import dev.lcdsim.renode.RenodeException;
import dev.lcdsim.renode.RenodeFiles;
import dev.lcdsim.renode.RenodeProgram;
import dev.lcdsim.renode.RunWatcher;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An {@code mcu} section with {@code simulator: renode}. */
record RenodeMcu(Machine machine, FirmwareSection firmware, long durationPs, Location location)
    implements Mcu {
  static final String NAME = "renode";

  private static final List<String> KEYS =
      List.of(
          "simulator",
          "platform",
          "clock",
          "firmware",
          "duration",
          "quantum",
          "spi",
          "i2c",
          "window");

  /** Where the platforms that come with Renode are, within its directory. */
  private static final String STOCK_PLATFORMS = "platforms/";

  /** Renode's own. */
  private static final long DEFAULT_QUANTUM_PS = 100 * Time.US;

  static RenodeMcu read(Section mcu, List<ChipSpec> chips, BoardPaths paths, Path scratch) {
    mcu.allowOnly(KEYS);
    FirmwareSection firmware =
        FirmwareSection.read(mcu.section("firmware"), List.of(), paths, scratch);
    long durationPs = wholeMicroseconds(mcu, "duration");
    try {
      Machine machine =
          new Machine(
              platform(mcu, paths),
              firmware.elf(),
              Math.round(mcu.hertz("clock")),
              mcu.has("quantum") ? wholeMicroseconds(mcu, "quantum") : DEFAULT_QUANTUM_PS,
              chips.stream().map(ChipSpec::name).toList(),
              RenodeBuses.read(mcu, chips));
      return new RenodeMcu(machine, firmware, durationPs, mcu.location());
    } catch (IllegalArgumentException e) {
      throw new InputException(mcu.location(), "mcu: " + e.getMessage());
    }
  }

  private static long wholeMicroseconds(Section mcu, String key) {
    long timePs = mcu.timePs(key);
    if (timePs <= 0 || timePs % Time.US != 0) {
      throw mcu.error(key, "it must be a whole number of microseconds, more than 0");
    }
    return timePs;
  }

  private static String platform(Section mcu, BoardPaths paths) {
    String text = mcu.text("platform");
    boolean stock = text.startsWith(STOCK_PLATFORMS) && !Files.exists(paths.base().resolve(text));
    return stock ? text : paths.file(mcu, "platform").toString();
  }

  @Override
  public BigDecimal clockHz() {
    return BigDecimal.valueOf(machine.clockHz());
  }

  @Override
  public List<Path> designFiles() {
    Path platform = Path.of(machine.platform());
    return platform.isAbsolute() ? List.of(platform) : List.of();
  }

  /** Builds the firmware, and writes all that Renode needs into a directory that exists. */
  void writeFiles(Open open, Path directory, Progress progress) {
    firmware.prepare(progress);
    Map<String, byte[]> files;
    try {
      files = RenodeFiles.of(machine, open);
    } catch (IOException e) {
      throw Failure.io(ExitStatus.BAD_INPUT, "cannot read " + machine.firmware(), e);
    }
    files.forEach(
        (name, content) -> Outputs.writeFile(directory.resolve(name), out -> out.write(content)));
  }

  @Override
  public Report run(
      KernelClient kernel,
      Open open,
      KernelStream.Listener listener,
      Progress progress,
      Interruption interruption) {
    try (ScratchDirectory own = ScratchDirectory.create()) {
      RenodeProgram program = RenodeProgram.find(System.getenv());
      writeFiles(open, own.path(), progress);
      progress.say("running Renode for " + Time.format(durationPs));
      progress.restart();
      RunWatcher watcher = new Watcher(durationPs, progress, interruption);
      return RenodeBridge.run(program, own.path(), durationPs, kernel, open, listener, watcher);
    } catch (RenodeException e) {
      String message = String.valueOf(e.getMessage());
      if (e.isBoardAtFault()) {
        String detail = message.substring(message.indexOf('\n'));
        throw new InputException(location, "mcu: Renode refused the machine:" + detail);
      }
      throw new Failure(ExitStatus.SIMULATOR_FAILED, e);
    }
  }

  private record Watcher(long durationPs, Progress progress, Interruption interruption)
      implements RunWatcher {
    @Override
    public void progress(long timePs) {
      if (progress.isDue()) {
        String share = Progress.percent((double) timePs / durationPs);
        progress.update(
            Time.format(timePs) + " of " + Time.format(durationPs) + " (" + share + ")");
      }
    }

    @Override
    public void output(String line) {
      progress.relay("renode: " + line);
    }

    @Override
    public boolean cancelled() {
      return interruption.isRequested();
    }
  }
}
