package dev.lcdsim.trace;

import dev.lcdsim.board.Signal;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Suggestions;
import dev.lcdsim.input.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a VCD says before its first change. */
record VcdHeader(List<Signal> signals, VcdCodes codes, Timescale timescale, long resolutionPs) {
  private static final int MOST_TITLE_WORDS = 200;
  private static final int MOST_COMMAND_CHARACTERS = 8192;
  private static final String CUT_OFF = "the trace is cut off in its header";
  private static final String SIGROK_COMMENT = "Acquisition with ";
  private static final String SIGROK_RATE = "channels at (\\S+ ?[kMGT]?Hz)";

  /** Reads up to and including {@code $enddefinitions $end}. */
  static VcdHeader read(WordScanner words) {
    skipTitle(words);
    VcdDeclarations declarations = new VcdDeclarations();
    Timescale timescale = null;
    long resolutionPs = 0;
    try {
      for (String command = command(words);
          !command.equals("$enddefinitions");
          command = command(words)) {
        switch (command) {
          case "$timescale" -> timescale = timescale(String.join(" ", arguments(words)));
          case "$scope" -> declarations.enterScope(scopeName(arguments(words)));
          case "$upscope" -> {
            arguments(words);
            declarations.leaveScope();
          }
          case "$var" -> variable(words, declarations);
          default -> resolutionPs = Math.max(resolutionPs, samplePeriodPs(remark(words)));
        }
        advance(words);
      }
    } catch (IllegalArgumentException e) {
      throw words.error(String.valueOf(e.getMessage()));
    }
    arguments(words);
    if (timescale == null) {
      throw words.error("the header has no $timescale, so the times have no unit");
    }
    return new VcdHeader(declarations.signals(), declarations.codes(), timescale, resolutionPs);
  }

  /** Passes what a tool or a person put before the header, such as sigrok's META line. */
  private static void skipTitle(WordScanner words) {
    Location file = new Location(words.location().file(), 0);
    int count = 0;
    for (; count < MOST_TITLE_WORDS && words.next(); count++) {
      if (words.bytes()[words.start()] == '$') {
        return;
      }
    }
    throw new InputException(
        file,
        count == 0
            ? "the trace is empty"
            : "this is not VCD, which begins with a command such as $date or $timescale");
  }

  private static String command(WordScanner words) {
    String command = words.word().toLowerCase(Locale.ROOT);
    if (words.touchesEnd()) {
      throw words.error(CUT_OFF);
    } else if (command.equals("$end") || !command.startsWith("$") || command.startsWith("$dump")) {
      throw words.error("expected a declaration or $enddefinitions, not " + words.quotedWord());
    }
    return command;
  }

  private static Timescale timescale(String text) {
    try {
      return Timescale.parse(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Suggestions.quote(text) + " is not a timescale, such as 1 ns or 100 fs", e);
    }
  }

  /** The first word is the kind of scope; the name may be missing or hold spaces. */
  private static String scopeName(List<String> arguments) {
    return String.join(" ", arguments.subList(Math.min(1, arguments.size()), arguments.size()));
  }

  private static void variable(WordScanner words, VcdDeclarations declarations) {
    String type = advance(words);
    String size = advance(words);
    // The code is taken as it comes: it may look like a command, and need not be UTF-8.
    advance(words);
    byte[] code = Arrays.copyOfRange(words.bytes(), words.start(), words.end());
    List<String> reference = isEnd(type) || isEnd(size) ? List.of() : arguments(words);
    if (reference.isEmpty()) {
      throw words.error("$var needs a type, a width, a code and a name");
    }
    declarations.declare(type, size, code, String.join(" ", reference));
  }

  /** The words up to {@code $end}. */
  private static List<String> arguments(WordScanner words) {
    List<String> arguments = new ArrayList<>();
    int characters = 0;
    for (String word = advance(words); !isEnd(word); word = advance(words)) {
      characters += word.length() + 1;
      if (isDeclaration(word) || word.equals("$dumpvars")) {
        throw words.error("$end is missing before " + word);
      } else if (characters > MOST_COMMAND_CHARACTERS) {
        throw words.error("no $end within the limit of " + MOST_COMMAND_CHARACTERS + " characters");
      }
      arguments.add(word);
    }
    return arguments;
  }

  /** The start of a comment, or of a command that says nothing about lines. */
  private static String remark(WordScanner words) {
    StringBuilder text = new StringBuilder();
    for (String word = advance(words); !isEnd(word); word = advance(words)) {
      if (text.length() < MOST_COMMAND_CHARACTERS) {
        text.append(word).append(' ');
      }
    }
    return text.toString();
  }

  private static long samplePeriodPs(String remark) {
    if (!remark.contains(SIGROK_COMMENT)) {
      return 0;
    }
    Matcher rate = Pattern.compile(SIGROK_RATE).matcher(remark);
    return rate.find() ? new SampleClock(Units.hertz(rate.group(1))).periodPs() : 0;
  }

  private static boolean isEnd(String word) {
    return word.equalsIgnoreCase("$end");
  }

  private static boolean isDeclaration(String word) {
    return switch (word) {
      case "$var", "$scope", "$upscope", "$enddefinitions" -> true;
      default -> false;
    };
  }

  private static String advance(WordScanner words) {
    if (!words.next() || (words.touchesEnd() && !isEnd(words.word()))) {
      throw words.error(CUT_OFF);
    }
    return words.word();
  }
}
