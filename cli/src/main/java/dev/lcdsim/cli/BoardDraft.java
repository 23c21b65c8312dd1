package dev.lcdsim.cli;

import dev.lcdsim.board.Signal;
import dev.lcdsim.input.Suggestions;
import java.util.List;
import java.util.Set;

/** The text of a first board file. Whatever is not certain has a comment that begins with guess. */
final class BoardDraft {
  private static final String RESET_BY_BOARD = "reset_by_board";
  private static final Set<String> NOT_NAMES_IN_YAML = Set.of("null", "open");

  private final StringBuilder text = new StringBuilder();

  BoardDraft(String source) {
    text.append("# Drafted from " + Suggestions.quote(source) + ". Check each guess.\n");
    line(0, "version: 1", "");
  }

  /** Names come from the user's files, so they are quoted unless they are plainly words. */
  static String scalar(String value) {
    if (value.matches("[A-Za-z_][\\w./]*") && !NOT_NAMES_IN_YAML.contains(value)) {
      return value;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : value.codePoints().toArray()) {
      boolean plain = (c >= ' ' && c <= '~') || Character.isLetterOrDigit(c);
      quoted.append(c == '"' || c == '\\' ? "\\" : "");
      quoted.append(plain ? Character.toString(c) : "\\U%08X".formatted(c));
    }
    return quoted.append('"').toString();
  }

  /** Adds a line, which is a guess if there is a reason for it. */
  void line(int depth, String entry, String reason) {
    text.append("  ".repeat(depth)).append(entry);
    text.append(reason.isEmpty() ? "\n" : " # guess: " + reason + "\n");
  }

  /**
   * Adds the chip.
   *
   * @param guesses those that the user's choice of model and bus leaves, the best first
   * @param midRun the source is a capture of a board that was already running
   */
  void chip(List<WiringGuess> guesses, List<Signal> signals, boolean midRun) {
    WiringGuess best = guesses.get(0);
    List<WiringGuess> rivals = guesses.subList(1, guesses.size());
    line(0, "chips:", "");
    line(1, "lcd:", "");
    line(2, "model: " + scalar(best.model.name()), reason(rivals, best, /* ofModel= */ true));
    line(2, "bus: " + best.bus.name(), reason(rivals, best, /* ofModel= */ false));
    line(2, "vdd: 5 V", "the supply selects the timing limits");
    if (midRun) {
      line(2, "powered_at: -1 s", "the capture began after power-on; 0 s if it began with it");
    } else {
      line(2, "powered_at: 0 s", "the supply came up as time began; negative if it was earlier");
    }
    boolean resetUnseen =
        best.pins().stream()
            .anyMatch(pin -> pin.need() == PinHabit.Need.RESET && pin.signal().isEmpty());
    if (resetUnseen && best.model.settings().contains(RESET_BY_BOARD)) {
      line(2, RESET_BY_BOARD + ": true", "no signal is named like a reset");
    }
    if (!best.model.settings().isEmpty()) {
      line(2, "# The model's own keys: " + Suggestions.list(best.model.settings()) + ".", "");
    }
    line(2, "pins:", "");
    best.pins().forEach(this::pin);
    if (!best.missing().isEmpty()) {
      List<String> names = signals.stream().map(Signal::name).distinct().toList();
      line(3, "# The signals are " + Suggestions.list(names) + ".", "");
    }
  }

  private void pin(WiringGuess.Pin pin) {
    if (!pin.signal().isEmpty()) {
      line(3, pin.name() + ": " + scalar(pin.signal()), "by its name");
    } else if (pin.isMissing()) {
      line(3, "# " + pin.name() + ": fill this in; no signal is named like it", "");
    } else if (!pin.level().isEmpty()) {
      line(3, pin.name() + ": " + pin.level(), "tied, since no signal is named like it");
    }
  }

  private static String reason(List<WiringGuess> rivals, WiringGuess best, boolean ofModel) {
    List<WiringGuess> others =
        rivals.stream().filter(rival -> rival.model.equals(best.model) != ofModel).toList();
    List<String> fitting =
        others.stream()
            .filter(rival -> rival.missing().isEmpty())
            .map(rival -> ofModel ? rival.model.name() : rival.bus.name())
            .distinct()
            .toList();
    if (others.isEmpty()) {
      return "";
    } else if (!best.missing().isEmpty() && fitting.isEmpty()) {
      return "the names fit none in full; give " + (ofModel ? "--model" : "--bus");
    }
    return "by the signals' names"
        + (fitting.isEmpty() ? "" : ", which also fit " + String.join(", ", fitting));
  }

  String text() {
    // Names in comments must not hold what YAML takes for a line end, or refuses.
    return text.toString().replaceAll("[\\p{C}\\p{Zl}\\p{Zp}&&[^\\n]]", "?");
  }
}
