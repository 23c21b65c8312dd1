package dev.lcdsim.verilator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts what the design prints into lines for the listener, and keeps the cause of a failure. */
final class Console {
  /** As in hooks.cpp. */
  private static final String WARNING_MARK = "\u0001";

  private static final int MAX_LINE_BYTES = 1 << 16;

  /** What $error, $fatal and assertions print just before they stop the design. */
  private static final Pattern FAILURE =
      Pattern.compile(
          "\\[[^\\[\\]]*] %(?:Error|Fatal): (.+?:\\d+): Assertion failed in (\\S+?)(?:: (.*))?$");

  private final RunListener listener;
  private final UnaryOperator<String> names;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private @Nullable String failure;

  Console(RunListener listener, UnaryOperator<String> names) {
    this.listener = listener;
    this.names = names;
  }

  /**
   * Takes more output.
   *
   * @param stopped the design stopped at its end, which may then say why
   */
  void accept(ByteString output, boolean stopped) {
    for (byte next : output.toByteArray()) {
      if (next != '\n') {
        line.write(next);
      }
      if (next == '\n' || line.size() >= MAX_LINE_BYTES) {
        endLine(stopped);
      }
    }
  }

  void flush() {
    if (line.size() > 0) {
      endLine(false);
    }
  }

  /** The message that the design printed as it stopped. */
  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** Takes the bridge's own names for files and scopes out of a text. */
  String restoreNames(String text) {
    return names.apply(text);
  }

  private void endLine(boolean stopped) {
    String text = restoreNames(line.toString(UTF_8));
    line.reset();
    Matcher failed = FAILURE.matcher(text);
    if (text.startsWith(WARNING_MARK)) {
      listener.warning(text.substring(WARNING_MARK.length()));
    } else if (stopped && failed.find()) {
      if (failed.start() > 0) {
        listener.output(text.substring(0, failed.start()));
      }
      String cause = failed.group(3) == null ? "failed" : failed.group(3);
      failure = failed.group(1) + ": " + cause + " (in " + failed.group(2) + ")";
    } else {
      listener.output(text);
    }
  }
}
