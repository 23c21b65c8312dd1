package dev.lcdsim.cli;

import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.input.Section;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.rules.Origin;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A board's MCU in one of the simulators. */
interface Mcu {

  /**
   * Reads and checks a board's {@code mcu} section.
   *
   * @param scratch a directory for what is built, which lasts until the run is over
   */
  static Mcu read(Section mcu, List<ChipSpec> chips, BoardPaths paths, Path scratch) {
    String simulator = mcu.choice("simulator", List.of(VerilatorMcu.NAME, RenodeMcu.NAME));
    return switch (simulator) {
      case VerilatorMcu.NAME -> VerilatorMcu.read(mcu, paths, scratch);
      case RenodeMcu.NAME -> RenodeMcu.read(mcu, chips, paths, scratch);
      default -> throw new IllegalStateException("no reader for " + simulator);
    };
  }

  /** Null where the board does not give it. */
  @Nullable BigDecimal clockHz();

  /** Null where the design needs none. */
  @Nullable FirmwareSection firmware();

  /** The firmware's lines at some addresses. Tells {@code notes} why any are missing. */
  default Map<Long, List<Origin.Line>> lines(List<Long> addresses, Consumer<String> notes) {
    return SourceLines.look(addresses, firmware(), notes);
  }

  /** The files that describe the MCU itself. */
  List<Path> designFiles();

  /**
   * Builds what it must and runs it. An MCU that fails on the way gives an incomplete report. A
   * sweep makes many runs at once.
   */
  Report run(
      KernelClient kernel,
      Open open,
      KernelStream.Listener listener,
      Progress progress,
      Interruption interruption);
}
