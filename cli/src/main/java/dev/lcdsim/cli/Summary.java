package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Mounting;
import dev.lcdsim.glass.TerminalPicture;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a run prints: each display, the findings, and the verdict last, where the eye rests. */
final class Summary {
  private final Map<String, ChipSpec> specs = new HashMap<>();
  private final Terminal terminal;
  private boolean allMargins;

  Summary(Board board, Terminal terminal) {
    for (ChipSpec spec : board.chips()) {
      specs.put(spec.name(), spec);
    }
    this.terminal = terminal;
  }

  /** Prints every margin in place of the tightest few, if asked to. */
  Summary withMargins(boolean all) {
    allMargins = all;
    return this;
  }

  void print(Report report, @Nullable BigDecimal clockHz) {
    if (!report.incomplete().isEmpty()) {
      terminal.err().println("lcdsim: " + report.incomplete());
    }
    List<String> lines = new ArrayList<>();
    for (ChipReport chip : report.chips()) {
      ChipSpec spec = specs.get(chip.name());
      Mounting mounting = spec == null ? Mounting.UPRIGHT : spec.mounting();
      lines.add(heading(chip));
      lines.addAll(
          TerminalPicture.lines(chip.frame(), mounting, terminal.columns(), terminal.colour()));
      lines.add("");
    }
    FindingsText findings = new FindingsText(report, clockHz, terminal);
    lines.addAll(findings.lines());
    lines.addAll(WaiversText.lines(report, findings, terminal));
    if (allMargins) {
      lines.addAll(MarginsText.lines(report, this::edges, terminal));
      lines.addAll(VerdictText.closing(report, terminal));
    } else {
      lines.addAll(VerdictText.lines(report, this::edges, terminal));
    }
    for (String line : lines) {
      terminal.out().println(line);
    }
    terminal.out().flush();
  }

  private String heading(ChipReport chip) {
    Frame frame = chip.frame();
    String name = chip.name() + " (" + Words.partNumber(chip.model()) + ")";
    return terminal.styled(Terminal.Style.HEADING, name)
        + (": " + chip.bus() + " bus, ")
        + (Words.decimal(frame.frameHz()) + " Hz, " + Words.decimal(frame.vlcd()) + " V");
  }

  private String edges(String chip, String ruleName) {
    ChipSpec spec = specs.get(chip);
    for (Rule rule : spec == null ? List.<Rule>of() : spec.bus().rules()) {
      if (rule.name().equals(ruleName)) {
        return (rule.kind() == Rule.Kind.CONDITION ? "broken when: " : "") + rule.description();
      }
    }
    return "";
  }
}
