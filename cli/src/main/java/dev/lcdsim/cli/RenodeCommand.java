package dev.lcdsim.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code lcdsim renode}. Every command loads this, so it names no class of gRPC. */
@Command(
    name = "renode",
    description = "Write the plugin, platform fragment and script, to start Renode yourself.")
final class RenodeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "BOARD", description = "A board file with simulator: renode.")
  private Path board = Path.of("");

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "Write them here.")
  private Path directory = Path.of("");

  RenodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    RenodeExport.write(board, directory, terminal);
    return ExitStatus.PASSED.code;
  }
}
