package dev.lcdsim.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that ends in a report. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write report.json and a PNG for each chip into this directory.")
  @Nullable Path directory;

  @Option(
      names = "--vcd",
      description = "Also write the wired lines, the chips' output included, to DIR/waves.vcd.")
  boolean vcd;

  @Option(
      names = "--vcd-drive",
      description = "As --vcd, with the voltage of every COM and SEG pin as a real variable.")
  boolean vcdDrive;

  @Option(
      names = "--log",
      description = "Also write every command and byte, with its time and meaning, to DIR/log.tsv.")
  boolean log;

  @Option(names = "--junit", description = "Also write the result as JUnit XML, to DIR/junit.xml.")
  boolean junit;

  @Option(
      names = "--margins",
      description =
          "Print the worst slack of every rule, the rules never exercised, and the fastest bus clock that would pass.")
  boolean margins;

  @Option(names = "--gif", description = "Also write what each glass showed as an animated GIF.")
  boolean gif;

  @Option(
      names = "--html",
      description =
          "Also write DIR/report.html: one page with the glass over time, timing diagrams, margins and the log.")
  boolean html;

  @Option(names = "--watch", description = "Serve that page on loopback while the run goes on.")
  boolean watch;

  @Option(
      names = "--watch-port",
      paramLabel = "PORT",
      description = "As --watch, on this port instead of any free one.")
  @Nullable Integer watchPort;

  @Option(
      names = "--update-expected",
      description = "Rewrite the board's expected text, icons and pictures to what the run shows.")
  boolean updateExpected;

  /** Whether the run must keep its {@link FrameHistory}. */
  boolean wantsHistory() {
    return gif || wantsPage();
  }

  boolean wantsPage() {
    return html || isWatched();
  }

  boolean isWatched() {
    return watch || watchPort != null;
  }

  /** Whether it must keep its frames at the times of the expectations. */
  boolean wantsExpectedFrames() {
    return directory != null || updateExpected;
  }
}
