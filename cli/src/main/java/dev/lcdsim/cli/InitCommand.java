package dev.lcdsim.cli;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.Signal;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.input.Suggestions;
import dev.lcdsim.trace.Trace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcdsim init}. */
@Command(name = "init", description = "Draft a board file from a trace or from RTL.")
final class InitCommand implements Callable<Integer> {
  private static final String STANDARD_OUTPUT = "-";

  private final Terminal terminal;
  private final Interruption interruption;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "One trace (- for standard input), or .v and .sv files.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "BOARD",
      description = "The file to make, board.yaml by default; - for standard output.")
  private Path output = Path.of("board.yaml");

  @Option(names = "--model", paramLabel = "MODEL", description = "The chip, if it is known.")
  private @Nullable String model;

  @Option(names = "--bus", paramLabel = "BUS", description = "Its bus, if it is known.")
  private @Nullable String bus;

  @Option(
      names = {"--top", "--top-module"},
      paramLabel = "MODULE",
      description = "The top module of the RTL.")
  private String top = "";

  @Option(
      names = "--sample-rate",
      paramLabel = "RATE",
      description = "The rate of a capture that has no times, such as 24MHz.")
  private @Nullable String sampleRate;

  InitCommand(Terminal terminal, Interruption interruption) {
    this.terminal = terminal;
    this.interruption = interruption;
  }

  @Override
  public Integer call() {
    boolean printed = output.toString().equals(STANDARD_OUTPUT);
    boolean rtl = !top.isEmpty() || files.stream().anyMatch(InitCommand::isVerilog);
    BoardDraft draft = new BoardDraft(files.get(0).toString());
    WiringGuess guess;
    if (rtl) {
      McuDraft mcu =
          McuDraft.read(files.stream().map(InitCommand::real).toList(), top, interruption);
      guess = addChip(draft, mcu.signals(), /* midRun= */ false);
      mcu.addTo(draft, real(output).resolveSibling(".").normalize());
    } else if (files.size() == 1) {
      try (Trace trace = TraceArgument.open(files.get(0), sampleRate, terminal)) {
        guess = addChip(draft, trace.signals(), trace.resolutionPs() > 0);
      }
    } else {
      throw new Failure(ExitStatus.BAD_INPUT, "give one trace, or RTL in .v and .sv files");
    }
    if (printed) {
      terminal.out().print(draft.text());
    } else {
      create(draft.text());
      String rate = sampleRate == null ? "" : " --sample-rate " + sampleRate.replace(" ", "");
      String next = rtl ? "run " + output : "check " + output + " " + files.get(0) + rate;
      terminal
          .out()
          .printf("wrote %s: %s on bus %s%n", output, guess.model.name(), guess.bus.name());
      terminal.out().println("Check the guesses in it, then: lcdsim " + next);
    }
    terminal.out().flush();
    if (!guess.missing().isEmpty()) {
      String pins = String.join(", ", guess.missing());
      terminal.err().println("lcdsim: no signal is named like " + pins + "; fill in the draft");
    }
    return ExitStatus.PASSED.code;
  }

  private WiringGuess addChip(BoardDraft draft, List<Signal> signals, boolean midRun) {
    ChipCatalog catalog = ChipCatalog.installed();
    List<ChipModel> models = model == null ? catalog.models() : List.of(catalog.model(model));
    List<WiringGuess> all = WiringGuess.ranked(models, signals);
    List<WiringGuess> guesses =
        all.stream()
            .filter(guess -> bus == null || guess.bus.name().equalsIgnoreCase(bus))
            .toList();
    if (guesses.isEmpty()) {
      List<String> buses = all.stream().map(guess -> guess.bus.name()).distinct().sorted().toList();
      throw new Failure(ExitStatus.BAD_INPUT, "--bus: the choices are " + Suggestions.list(buses));
    }
    draft.chip(guesses, signals, midRun);
    return guesses.get(0);
  }

  /** Claims the name first, since only creating a file can fail if one is there. */
  private void create(String text) {
    try {
      Files.createFile(output);
    } catch (FileAlreadyExistsException e) {
      throw new Failure(
          ExitStatus.BAD_INPUT, output + " exists and is left as it is; name another with -o");
    } catch (IOException e) {
      throw Failure.io(ExitStatus.BAD_INPUT, "cannot write " + output, e);
    }
    try {
      Outputs.writeFile(output, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    } catch (Failure e) {
      String left = output.toFile().delete() ? "" : "; remove the empty file";
      throw new Failure(e.status, e.getMessage() + left);
    }
  }

  private static boolean isVerilog(Path file) {
    return file.toString().matches("(?is).*\\.s?v");
  }

  /** Resolves links among the directories, so that .. leads from one such path to another. */
  private static Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.resolveSibling(".").toRealPath().resolve(absolute.toFile().getName());
    } catch (IOException e) {
      throw Failure.io(ExitStatus.BAD_INPUT, "cannot find the directory of " + file, e);
    }
  }
}
