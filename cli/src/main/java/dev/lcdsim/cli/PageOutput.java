package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.board.Board;
import dev.lcdsim.report.Report;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a run's report page goes: to a file, to a browser while the run goes on, or to both. */
final class PageOutput implements AutoCloseable {
  private final RunRecord run = new RunRecord();
  private final ReportPage page;
  private final @Nullable Path file;
  private final @Nullable WatchServer server;
  private boolean written;

  PageOutput(
      Board board,
      OutputOptions options,
      FrameHistory history,
      Terminal terminal,
      Interruption interruption) {
    Path directory = options.directory;
    if (options.html && directory == null) {
      throw new Failure(
          ExitStatus.BAD_INPUT, "--html needs --out DIR, to put " + PageHtml.NAME + " in");
    }
    page = new ReportPage(board, run, history, interruption);
    file = options.html && directory != null ? directory.resolve(PageHtml.NAME) : null;
    int port = options.watchPort == null ? 0 : options.watchPort;
    server = options.isWatched() ? new WatchServer(page, port, terminal, interruption) : null;
  }

  RunRecord run() {
    return run;
  }

  void write(Report report, @Nullable BigDecimal clockHz) {
    run.finish(report, clockHz);
    if (file != null) {
      String html = PageHtml.of(page.state().json(), /* live= */ false);
      Outputs.writeFile(file, out -> out.write(html.getBytes(UTF_8)));
    }
    written = true;
  }

  /** Waits until the result, if there is one, has reached whoever watches. */
  @Override
  public void close() {
    if (server != null) {
      if (written) {
        server.awaitReader();
      }
      server.close();
    }
  }
}
