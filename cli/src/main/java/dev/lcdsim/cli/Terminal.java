package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The standard streams, and what they can show.
 *
 * @param columns the width of standard output
 * @param colour standard output takes ANSI colours
 * @param errRedraws a line of standard error can be drawn over
 */
record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    int columns,
    boolean colour,
    boolean errRedraws) {
  static final int UNLIMITED = Integer.MAX_VALUE;

  /** The parameters of ANSI's escape for graphic rendition. */
  enum Style {
    GOOD("1;32"),
    WARNING("1;33"),
    ERROR("1;31"),
    HEADING("1");

    private final String parameters;

    Style(String parameters) {
      this.parameters = parameters;
    }
  }

  /** The process's streams, as the launcher found them. They are UTF-8 in every locale. */
  static Terminal system() {
    Integer width = Integer.getInteger("lcdsim.terminal.columns");
    Map<String, String> environment = System.getenv();
    return new Terminal(
        System.in,
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        columns(width, environment),
        width != null && allowsColour(environment),
        Boolean.getBoolean("lcdsim.terminal.stderr") && !isDumb(environment));
  }

  /** One that shows nothing, for wording text with no colour. */
  static Terminal silent() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return new Terminal(InputStream.nullInputStream(), nowhere, nowhere, UNLIMITED, false, false);
  }

  /** COLUMNS wins over the terminal's own width; a file or a pipe has no limit. */
  static int columns(@Nullable Integer terminalWidth, Map<String, String> environment) {
    String asked = environment.get("COLUMNS");
    if (asked != null && asked.matches("[1-9][0-9]{0,5}")) {
      return Integer.parseInt(asked);
    }
    return terminalWidth == null || terminalWidth <= 0 ? UNLIMITED : terminalWidth;
  }

  static boolean allowsColour(Map<String, String> environment) {
    return environment.getOrDefault("NO_COLOR", "").isEmpty() && !isDumb(environment);
  }

  private static boolean isDumb(Map<String, String> environment) {
    return "dumb".equals(environment.get("TERM"));
  }

  String styled(Style style, String text) {
    return colour ? "\033[" + style.parameters + "m" + text + "\033[0m" : text;
  }
}
