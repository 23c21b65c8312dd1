package dev.lcdsim.cli;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Section;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.verilator.Design;
import dev.lcdsim.verilator.DesignException;
import dev.lcdsim.verilator.Outcome;
import dev.lcdsim.verilator.RunListener;
import dev.lcdsim.verilator.SimulatorException;
import dev.lcdsim.verilator.VerilatorBridge;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An {@code mcu} section with {@code simulator: verilator}. */
record VerilatorMcu(Design design, @Nullable FirmwareSection firmware, Location location)
    implements Mcu {
  static final String NAME = "verilator";

  private static final String STALL_TIMEOUT = "stall_timeout";
  private static final List<String> KEYS =
      List.of(
          "simulator",
          "sources",
          "include",
          "defines",
          "top",
          "parameters",
          "flags",
          "clock",
          "reset",
          "inputs",
          "pull_ups",
          "firmware",
          ProgramCounters.KEY,
          "duration",
          STALL_TIMEOUT,
          "working_directory");
  private static final int HEXADECIMAL = 16;

  static VerilatorMcu read(Section mcu, BoardPaths paths, Path scratch) {
    mcu.allowOnly(KEYS);
    FirmwareSection program = null;
    Design.Firmware load = null;
    if (mcu.has("firmware")) {
      Section firmware = mcu.section("firmware");
      program = FirmwareSection.read(firmware, List.of("memory", "base", "load"), paths, scratch);
      if (firmware.flag("load", true)) {
        load = new Design.Firmware(program.elf(), firmware.text("memory"), baseAddress(firmware));
      }
    }
    Section defines = mcu.section("defines");
    Section parameters = mcu.section("parameters");
    Section inputs = mcu.section("inputs");
    Design design =
        new Design(
            paths.files(mcu, "sources"),
            paths.directories(mcu, "include"),
            byKey(defines, name -> defines.texts(name).isEmpty() ? "" : defines.text(name)),
            mcu.text("top"),
            byKey(parameters, parameters::text),
            mcu.texts("flags"),
            mcu.has("clock") ? clock(mcu.section("clock")) : null,
            mcu.has("reset") ? reset(mcu.section("reset")) : null,
            byKey(inputs, port -> level(inputs, port)),
            mcu.texts("pull_ups"),
            load,
            positivePs(mcu, "duration"),
            mcu.has("working_directory") ? paths.directory(mcu, "working_directory") : paths.base(),
            ProgramCounters.read(mcu),
            mcu.has(STALL_TIMEOUT)
                ? Duration.ofNanos(positivePs(mcu, STALL_TIMEOUT) / Time.NS)
                : Design.STALL_TIMEOUT);
    return new VerilatorMcu(design, program, mcu.location());
  }

  private static <T> Map<String, T> byKey(Section section, Function<String, T> value) {
    Map<String, T> values = new HashMap<>();
    section.keys().forEach(key -> values.put(key, value.apply(key)));
    return values;
  }

  private static Design.Clock clock(Section clock) {
    clock.allowOnly(List.of("port", "frequency"));
    return new Design.Clock(clock.text("port"), BigDecimal.valueOf(clock.hertz("frequency")));
  }

  private static Design.Reset reset(Section reset) {
    reset.allowOnly(List.of("port", "active", "duration"));
    boolean activeHigh = reset.choice("active", List.of("low", "high")).equals("high");
    return new Design.Reset(reset.text("port"), activeHigh, positivePs(reset, "duration"));
  }

  private static long positivePs(Section section, String key) {
    long durationPs = section.timePs(key);
    if (durationPs <= 0) {
      throw section.error(key, "it must be more than 0 s");
    }
    return durationPs;
  }

  private static long baseAddress(Section firmware) {
    long base = firmware.integer("base", 0);
    if (base < 0) {
      throw firmware.error("base", "an address cannot be negative");
    }
    return base;
  }

  /** A port can be wider than the 64 bits of a board's other numbers. */
  private static BigInteger level(Section inputs, String port) {
    String text = inputs.text(port).replace("_", "");
    return text.matches("0[xX]\\p{XDigit}+")
        ? new BigInteger(text.substring("0x".length()), HEXADECIMAL)
        : BigInteger.valueOf(inputs.integer(port));
  }

  @Override
  public @Nullable BigDecimal clockHz() {
    Design.Clock clock = design.clock();
    return clock == null ? null : clock.frequencyHz();
  }

  @Override
  public List<Path> designFiles() {
    return design.sources();
  }

  @Override
  public Report run(
      KernelClient kernel,
      Open open,
      KernelStream.Listener listener,
      Progress progress,
      Interruption interruption) {
    if (firmware != null) {
      firmware.prepare(progress);
    }
    try {
      RunListener watcher = new Watcher(design, progress, interruption);
      Outcome outcome = VerilatorBridge.run(design, kernel, open, listener, watcher);
      if (outcome.ending() == Outcome.Ending.FINISHED) {
        progress.say("the design ended the run at " + outcome.message());
      }
      return outcome.report();
    } catch (DesignException e) {
      throw new InputException(location, "mcu: " + e.getMessage());
    } catch (SimulatorException e) {
      throw new Failure(ExitStatus.SIMULATOR_FAILED, e);
    }
  }

  private record Watcher(Design design, Progress progress, Interruption interruption)
      implements RunListener {
    @Override
    public void stage(Stage stage) {
      progress.say(
          switch (stage) {
            case VERILATING -> "verilating " + design.top();
            case COMPILING -> "compiling " + design.top() + "; later runs take it from the cache";
            case RUNNING -> "running " + design.top() + " for up to " + duration();
          });
      progress.restart();
    }

    @Override
    public void progress(long timePs) {
      if (progress.isDue()) {
        String share = Progress.percent((double) timePs / design.durationPs());
        progress.update(Time.format(timePs) + " of " + duration() + " (" + share + ")");
      }
    }

    @Override
    public void output(String line) {
      progress.relay(line);
    }

    @Override
    public void warning(String message) {
      progress.say("warning: " + message);
    }

    @Override
    public boolean cancelled() {
      return interruption.isRequested();
    }

    private String duration() {
      return Time.format(design.durationPs());
    }
  }
}
