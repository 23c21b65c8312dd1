package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.input.Suggestions;
import dev.lcdsim.input.Units;
import java.util.Locale;

/**
 * Streams the changes that follow a VCD's header.
 *
 * <p>VCD has no end mark. A file counts as cut off if it stops inside a change or a command, or in
 * a word that could have gone on; a missing last line end alone is what editors leave.
 */
final class VcdPlayer {
  private static final long NEVER = -1;

  private final WordScanner words;
  private final VcdCodes codes;
  private final Timescale timescale;
  private final ChangeSink sink;
  private long timePs;
  private long firstTimePs = NEVER;
  private long dumpOffPs = NEVER;
  private boolean inDumpCommand;
  private String incomplete = "";

  VcdPlayer(WordScanner words, VcdHeader header, ChangeSink sink) {
    this.words = words;
    this.codes = header.codes();
    this.timescale = header.timescale();
    this.sink = sink;
  }

  Trace.Outcome play() {
    while (incomplete.isEmpty() && words.next()) {
      step();
    }
    if (words.packedDataCutOff()) {
      cutOff("its gzip data");
    } else if (incomplete.isEmpty() && inDumpCommand) {
      cutOff("a list of values");
    }
    return new Trace.Outcome(dumpOffPs == NEVER ? timePs : dumpOffPs, incomplete);
  }

  private void step() {
    byte first = words.bytes()[words.start()];
    switch (first) {
      case '#' -> timeStamp();
      case '$' -> command();
      case 'b', 'B' -> valueThenCode(1);
      case 'r', 'R', 's', 'S' -> valueThenCode(0);
      default -> {
        if (VcdVariable.stateOf(first) == VcdVariable.NOT_A_DIGIT) {
          throw words.error("expected a time stamp or a value change, not " + words.quotedWord());
        } else if (words.end() - words.start() == 1) {
          valueThenCode(0);
        } else {
          change(words.start(), words.start() + 1, words.start() + 1);
        }
      }
    }
  }

  private void timeStamp() {
    long ps = timescale.toPs(words.bytes(), words.start() + 1, words.end());
    if (words.touchesEnd() && ps != Timescale.TOO_LATE && ps <= timePs) {
      cutOff("a time stamp");
    } else if (ps < timePs) {
      throw words.error(words.quotedWord() + faultOfTime(ps));
    } else {
      timePs = ps;
      firstTimePs = firstTimePs == NEVER ? ps : firstTimePs;
      // Some tools never close $dumpvars.
      inDumpCommand = false;
    }
  }

  private static String faultOfTime(long ps) {
    if (ps == Timescale.NOT_A_TIME) {
      return " is not a time stamp";
    }
    return ps == Timescale.TOO_LATE
        ? " is later than the limit of " + Units.LONGEST_DAYS + " days"
        : " is earlier than the time stamp before it";
  }

  /** Reads a change whose code is a word of its own. Its digits follow a prefix of this length. */
  private void valueThenCode(int prefixLength) {
    int length = words.end() - words.start();
    long line = words.line();
    int start = words.nextKeepingThis();
    if (start < 0) {
      cutOff("a value change");
    } else if (words.line() != line) {
      throw words.error("the value on line " + line + " has no identifier code");
    } else {
      change(start + prefixLength, start + length, words.start());
    }
  }

  private void change(int digitsStart, int digitsEnd, int codeStart) {
    byte[] bytes = words.bytes();
    if (words.touchesEnd()
        && (words.packedDataCutOff() || codes.hasLonger(bytes, codeStart, words.end()))) {
      cutOff("a value change");
      return;
    }
    VcdVariable variable = codes.find(bytes, codeStart, words.end());
    if (variable == null) {
      throw words.error("no $var declares the identifier code " + quote(codeStart, words.end()));
    } else if (variable.wanted() && dumpOffPs == NEVER) {
      if (!variable.accepts(bytes, digitsStart, digitsEnd)) {
        throw words.error(
            "%s is not a value of width %d"
                .formatted(quote(digitsStart, digitsEnd), variable.width()));
      }
      variable.send(timePs, bytes, digitsStart, digitsEnd, sink);
    }
  }

  private void command() {
    String command = words.word().toLowerCase(Locale.ROOT);
    inDumpCommand = command.startsWith("$dump");
    switch (command) {
      case "$end", "$dumpvars", "$dumpall" -> {}
      // The X that $dumpoff gives every variable was never on the lines, so it is not sent.
      case "$dumpoff" -> dumpOffPs = dumpOffPs == NEVER ? timePs : dumpOffPs;
      case "$dumpon" -> dumpOn();
      case "$var", "$scope", "$timescale", "$enddefinitions" ->
          throw words.error(
              command + " cannot follow $enddefinitions; are two traces joined here?");
      default -> skipCommand(command);
    }
  }

  /** Recording may start late, but after a gap nobody knows what state a chip is in. */
  private void dumpOn() {
    if (dumpOffPs > Math.max(firstTimePs, 0) && dumpOffPs < timePs) {
      incomplete = words.location() + ": the trace has a gap, from $dumpoff to this $dumpon";
    } else {
      dumpOffPs = NEVER;
    }
  }

  private void skipCommand(String command) {
    while (words.next()) {
      if (words.word().equalsIgnoreCase("$end")) {
        return;
      }
    }
    cutOff("the command " + Suggestions.quote(command));
  }

  private void cutOff(String what) {
    incomplete = words.location() + ": the trace is cut off in " + what;
  }

  private String quote(int from, int to) {
    return Suggestions.quote(new String(words.bytes(), from, to - from, UTF_8));
  }
}
