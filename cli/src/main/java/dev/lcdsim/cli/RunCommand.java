package dev.lcdsim.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code lcdsim run}. Every command loads this, so it names no class of gRPC. */
@Command(name = "run", description = "Build the board's MCU and run it against the chips.")
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Interruption interruption;

  @Parameters(paramLabel = "BOARD", description = "A board file with an mcu section.")
  private Path board = Path.of("");

  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Save what the MCU does, for lcdsim check to replay with no simulator.")
  private @Nullable Path recording;

  @Mixin private KernelOptions kernel = new KernelOptions();

  RunCommand(Terminal terminal, Interruption interruption) {
    this.terminal = terminal;
    this.interruption = interruption;
  }

  @Override
  public Integer call() {
    return new McuRun(terminal, interruption).run(board, kernel, output, recording).code;
  }
}
