package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.GlassSpec;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.report.Report;
import dev.lcdsim.report.ReportJson;
import dev.lcdsim.rules.Finding;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files of one run. Opened before it, so that a bad directory does not waste a long run. */
final class Outputs implements AutoCloseable {
  private static final String WAVES = "waves.vcd";
  private static final String REPORT = "report.json";

  private final @Nullable Path directory;
  private final @Nullable WavesFile waves;
  private final @Nullable LogFile log;
  private final boolean junit;
  private final RunFrames frames = new RunFrames();
  private final Queue<Finding> findings = new ConcurrentLinkedQueue<>();
  private final StandIn standIn =
      new StandIn(out -> ReportJson.write(reportSoFar(StandIn.REASON), List.of(), out));
  private final boolean gif;
  private final OutputOptions options;
  private @Nullable PageOutput page;

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  Outputs(OutputOptions options) {
    this.options = options;
    directory = options.directory;
    junit = options.junit;
    gif = options.gif;
    if (directory == null) {
      if (options.vcd || options.vcdDrive) {
        String flag = options.vcdDrive ? "--vcd-drive" : "--vcd";
        throw new Failure(ExitStatus.BAD_INPUT, flag + " needs --out DIR, to put " + WAVES + " in");
      }
      if (options.log) {
        throw new Failure(
            ExitStatus.BAD_INPUT, "--log needs --out DIR, to put " + LogFile.NAME + " in");
      }
      if (junit) {
        throw new Failure(
            ExitStatus.BAD_INPUT, "--junit needs --out DIR, to put " + JunitXml.NAME + " in");
      }
      if (gif) {
        throw new Failure(ExitStatus.BAD_INPUT, "--gif needs --out DIR, to put the animations in");
      }
      waves = null;
      log = null;
      return;
    }
    makeDirectory(directory);
    waves = options.vcd || options.vcdDrive ? new WavesFile(directory.resolve(WAVES)) : null;
    log = options.log ? new LogFile(directory) : null;
    standIn.startFor(directory.resolve(REPORT));
  }

  /** Takes each listed finding as it is found. */
  void found(Finding finding) {
    findings.add(finding);
    standIn.renewSoon();
    pageRecord().ifPresent(run -> run.addFinding(finding));
  }

  /** For a run that ends without the kernel's word. */
  Report reportSoFar(String why) {
    List<Finding> sorted =
        findings.stream().sorted(Comparator.comparingLong(Finding::timePs)).toList();
    long lastPs = sorted.isEmpty() ? 0 : sorted.get(sorted.size() - 1).timePs();
    return new Report(lastPs, 0, why, List.of(), sorted);
  }

  /** Null unless the decoded log was asked for. */
  @Nullable Consumer<LogEntry> log() {
    Consumer<LogEntry> toFile = log == null ? null : log::add;
    if (page == null) {
      return toFile;
    }
    Consumer<LogEntry> toPage = page.run()::addEntry;
    return toFile == null ? toPage : toFile.andThen(toPage);
  }

  /** Begins the report page, if it was asked for. */
  void openPage(Board board, Terminal terminal, Interruption interruption) {
    if (options.wantsPage()) {
      page = new PageOutput(board, options, frames.history(), terminal, interruption);
    }
  }

  /** Takes the pin levels of findings, if there is a page. */
  Optional<RunRecord> pageRecord() {
    return Optional.ofNullable(page).map(PageOutput::run);
  }

  RunFrames frames() {
    return frames;
  }

  /** Null unless the waveform was asked for. */
  @Nullable WavesFile waves() {
    return waves;
  }

  void write(Board board, Report report) {
    write(board, report, null);
  }

  /** Writes the report last: whoever sees it finds the rest in place. */
  void write(Board board, Report report, @Nullable BigDecimal clockHz) {
    if (page != null) {
      page.write(report, clockHz);
    }
    if (directory == null) {
      return;
    }
    if (waves != null) {
      waves.commit();
    }
    if (log != null) {
      log.commit();
    }
    if (junit) {
      writeFile(
          directory.resolve(JunitXml.NAME),
          out -> new JunitXml(report, clockHz).write(board.name(), out));
    }
    new GlassFiles(directory, report, frames).write(board, gif);
    List<Glass> glasses = board.glasses().stream().map(GlassSpec::glass).toList();
    writeFile(directory.resolve(REPORT), out -> ReportJson.write(report, glasses, out));
  }

  static void makeDirectory(Path directory) {
    try {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
    } catch (IOException e) {
      throw Failure.io(ExitStatus.BAD_INPUT, "cannot make the directory " + directory, e);
    }
    // Finds out now whether the directory can be written.
    new AtomicFile(directory.resolve(REPORT)).close();
  }

  static void writeFile(Path path, Content content) {
    try (AtomicFile file = new AtomicFile(path)) {
      try {
        content.writeTo(file.stream());
      } catch (IOException e) {
        throw file.failure(e);
      }
      file.commit();
    }
  }

  @Override
  public void close() {
    standIn.close();
    if (waves != null) {
      waves.close();
    }
    if (log != null) {
      log.close();
    }
    if (page != null) {
      page.close();
    }
  }
}
