package dev.lcdsim.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lcdsim completion}. */
@Command(name = "completion", description = "Print a completion script for bash and zsh to source.")
final class CompletionCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public void run() {
    CommandLine lcdsim = requireNonNull(spec).root().commandLine();
    lcdsim.getOut().print(AutoComplete.bash(lcdsim.getCommandName(), lcdsim));
  }
}
