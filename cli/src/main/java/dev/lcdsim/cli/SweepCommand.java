package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Section;
import dev.lcdsim.report.Report;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcdsim sweep}. */
@Command(
    name = "sweep",
    description =
        "Run the firmware, or play a trace, in each corner of supply, temperature and oscillator.")
final class SweepCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Interruption interruption;
  private final Map<String, String> environment;

  @Parameters(index = "0", paramLabel = "BOARD", description = "A board file.")
  private Path boardFile = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TRACE",
      description = "A trace, as for check. Without one the board's MCU runs.")
  private @Nullable Path traceFile;

  @Mixin private SweepPlan.Flags flags = new SweepPlan.Flags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write sweep.json, and each corner's report and pictures, into this directory.")
  private @Nullable Path directory;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Run this many corners at once; by default one for each processor.")
  private @Nullable Integer jobs;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only share I of N, for lcdsim merge. A Slurm job array sets it.")
  private @Nullable String shardFlag;

  @Option(names = "--sample-rate", paramLabel = "RATE", description = "As for check.")
  private @Nullable String sampleRate;

  @Mixin private KernelOptions kernel = new KernelOptions();

  SweepCommand(Terminal terminal, Interruption interruption, Map<String, String> environment) {
    this.terminal = terminal;
    this.interruption = interruption;
    this.environment = environment;
  }

  @Override
  public Integer call() {
    Shard shard = shard();
    int atOnce = jobs();
    Board board = new BoardReader(ChipCatalog.installed()).read(boardFile);
    SweepPlan plan = SweepPlan.of(board, flags);
    if (directory != null) {
      Outputs.makeDirectory(directory);
    } else if (!shard.equals(Shard.WHOLE)) {
      throw new InputException("shard " + shard + " needs --out DIR, to leave its result in");
    }
    try (ScratchDirectory scratch = ScratchDirectory.create();
        SweepSubject subject = subject(board, scratch.path())) {
      return sweep(plan, subject, shard, atOnce).code;
    }
  }

  private ExitStatus sweep(SweepPlan plan, SweepSubject subject, Shard shard, int atOnce) {
    String inputs = prepare(plan, subject);
    List<String> rails = plan.rails().stream().map(SweepRail::name).toList();
    List<SweepCorner> own = plan.corners().stream().filter(c -> shard.holds(c.number())).toList();
    Map<Integer, CornerResult> corners = new ConcurrentSkipListMap<>();
    Report unfinished = new Report(0, 0, StandIn.REASON, List.of(), List.of());
    for (SweepCorner corner : own) {
      corners.put(
          corner.number(), CornerResult.of(corner, unfinished, ExitStatus.SIMULATOR_FAILED));
    }
    Supplier<SweepResult> soFar =
        () ->
            new SweepResult(
                inputs, shard, plan.corners().size(), rails, List.copyOf(corners.values()));
    try (StandIn standIn = new StandIn(out -> SweepJson.write(soFar.get(), out))) {
      if (directory != null) {
        standIn.startFor(directory.resolve(shard.fileName()));
      }
      Consumer<CornerResult> done =
          result -> {
            corners.put(result.corner().number(), result);
            standIn.renewSoon();
          };
      new SweepRun(plan, subject, directory, terminal, interruption).run(own, atOnce, done);
      SweepResult result = soFar.get();
      SweepText.print(result, terminal);
      if (directory != null) {
        SweepJson.write(result, directory);
      }
      return result.status();
    }
  }

  private Shard shard() {
    try {
      return shardFlag == null ? Shard.of(environment) : Shard.parse(shardFlag);
    } catch (IllegalArgumentException e) {
      throw new InputException("--shard: " + e.getMessage());
    }
  }

  private int jobs() {
    if (jobs != null) {
      if (jobs < 1) {
        throw new InputException("--jobs: it must be 1 or more");
      }
      return jobs;
    }
    // Not every cluster confines a task to the processors that it was given.
    String given = environment.getOrDefault("SLURM_CPUS_ON_NODE", "");
    int processors = Runtime.getRuntime().availableProcessors();
    return given.matches("[1-9]\\d{0,5}")
        ? Math.min(processors, Integer.parseInt(given))
        : processors;
  }

  private SweepSubject subject(Board board, Path scratch) {
    if (traceFile != null) {
      if (kernel.address != null
          || kernel.tls
          || kernel.trust != null
          || kernel.tokenFile != null) {
        throw new InputException(
            "a trace is played in this process, so it takes no kernel options");
      }
      Path file = SweptTrace.replayable(traceFile, terminal, interruption, scratch);
      return new SweptTrace(file, sampleRate, interruption);
    }
    Section section = board.mcu();
    if (section == null) {
      throw new InputException(boardFile + ": there is no mcu section to run, so name a trace");
    } else if (sampleRate != null) {
      throw new InputException("--sample-rate is for a trace");
    }
    Mcu mcu = Mcu.read(section, board.chips(), BoardPaths.beside(boardFile), scratch);
    return new SweptFirmware(mcu, KernelConnection.open(kernel), interruption);
  }

  /** Returns the digest of the sweep's inputs. */
  private String prepare(SweepPlan plan, SweepSubject subject) {
    Fingerprint fingerprint = new Fingerprint();
    fingerprint.add(new Main.Version().getVersion()[0]);
    fingerprint.add(plan.board().text());
    new TreeMap<>(plan.board().attachments())
        .forEach((path, bytes) -> fingerprint.add(ByteBuffer.wrap(bytes)));
    plan.corners().forEach(corner -> fingerprint.add(corner.title()));
    try (Progress progress = new Progress(terminal, System::nanoTime)) {
      subject.prepare(progress, fingerprint);
    }
    return fingerprint.finish();
  }
}
