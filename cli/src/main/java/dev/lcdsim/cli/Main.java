package dev.lcdsim.cli;

import dev.lcdsim.input.InputException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns whatever ends it into an exit status. */
@Command(
    name = "lcdsim",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    versionProvider = Main.Version.class,
    description = "Shows what an LCD would show, and which datasheet limits the firmware breaks.",
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:passed",
      "1:an error-level finding or an unmet expectation",
      "2:bad usage or input",
      "3:a simulator or the connection failed"
    })
public final class Main {
  /** Set to anything, it adds the stack trace to an internal error. */
  private static final String DEBUG_VARIABLE = "LCDSIM_DEBUG";

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String release = Main.class.getPackage().getImplementationVersion();
      return new String[] {"lcdsim " + (release == null ? "(not packaged)" : release)};
    }
  }

  private Main() {}

  /** Runs a command and ends the process. */
  public static void main(String[] args) {
    Interruption interruption = new Interruption();
    interruption.install();
    int status = execute(Terminal.system(), interruption, args);
    Reaper.dismiss();
    interruption.finish();
    System.exit(status);
  }

  static int execute(Terminal terminal, Interruption interruption, String... args) {
    int status;
    try {
      status = commandLine(terminal, interruption, args.length == 0 ? "" : args[0]).execute(args);
    } catch (Error e) {
      // Left to the JVM it would exit 1, which blames the firmware.
      status = explain(e, terminal).code;
    }
    if (terminal.out().checkError() && status == ExitStatus.PASSED.code) {
      terminal.err().println("lcdsim: cannot write to standard output");
      return ExitStatus.BAD_INPUT.code;
    }
    return status;
  }

  private static CommandLine commandLine(
      Terminal terminal, Interruption interruption, String first) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("run", () -> new RunCommand(terminal, interruption));
    commands.put("check", () -> new CheckCommand(terminal, interruption));
    commands.put("init", () -> new InitCommand(terminal, interruption));
    commands.put("sweep", () -> new SweepCommand(terminal, interruption, System.getenv()));
    commands.put("merge", () -> new MergeCommand(terminal));
    commands.put("serve", () -> new ServeCommand(terminal));
    commands.put("bench", BenchCommand::new);
    commands.put("rules", () -> new RulesCommand(terminal));
    commands.put("renode", () -> new RenodeCommand(terminal));
    CommandLine line = new CommandLine(new Main());
    // Reading every command's annotations would take a good part of a small check's time.
    if (commands.containsKey(first)) {
      line.addSubcommand(commands.get(first).get());
    } else {
      commands.values().forEach(command -> line.addSubcommand(command.get()));
      line.addSubcommand(new CompletionCommand());
    }
    return line.setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.valueOf(terminal.colour())))
        .setParameterExceptionHandler((e, args) -> explainUsage(e, terminal).code)
        .setExecutionExceptionHandler((e, command, parsed) -> explain(e, terminal).code);
  }

  private static ExitStatus explainUsage(ParameterException e, Terminal terminal) {
    CommandLine command = e.getCommandLine();
    terminal.err().println("lcdsim: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, terminal.err());
    if (command.getParent() == null) {
      command.usage(terminal.err(), Ansi.OFF);
    } else {
      terminal.err().println("Try 'lcdsim " + command.getCommandName() + " --help'.");
    }
    return ExitStatus.BAD_INPUT;
  }

  private static ExitStatus explain(Throwable problem, Terminal terminal) {
    if (problem instanceof Failure || problem instanceof InputException) {
      terminal.err().println("lcdsim: " + problem.getMessage());
      return problem instanceof Failure failure ? failure.status : ExitStatus.BAD_INPUT;
    }
    if (problem instanceof ServiceConfigurationError) {
      terminal.err().println("lcdsim: cannot load a chip plugin: " + problem.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    if (problem instanceof OutOfMemoryError) {
      terminal.err().println("lcdsim: out of memory; allow more, as in LCDSIM_JAVA_OPTS=-Xmx4g");
    } else if (System.getenv(DEBUG_VARIABLE) == null) {
      terminal.err().println("lcdsim: internal error: " + problem);
      terminal.err().println("Set " + DEBUG_VARIABLE + "=1 to see where.");
    } else {
      problem.printStackTrace(terminal.err());
    }
    return ExitStatus.SIMULATOR_FAILED;
  }
}
