package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.board.GlassSpec;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.TerminalPicture;
import dev.lcdsim.glass.View;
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
  private final List<Glass> panels;
  private final Terminal terminal;
  private boolean allMargins;

  Summary(Board board, Terminal terminal) {
    for (ChipSpec spec : board.chips()) {
      specs.put(spec.name(), spec);
    }
    panels = board.panels().stream().map(GlassSpec::glass).toList();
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
    List<String> lines = displays(report);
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

  /** A chip on a panel is drawn only as part of it. */
  private List<String> displays(Report report) {
    Map<String, Frame> frames = report.frames();
    List<String> lines = new ArrayList<>();
    for (ChipReport chip : report.chips()) {
      ChipSpec spec = specs.get(chip.name());
      lines.add(heading(chip));
      if (spec != null && panels.stream().noneMatch(one -> one.chips().contains(chip.name()))) {
        draw(spec.glass().glass().show(List.of(chip.frame())), lines);
      }
    }
    for (Glass panel : panels) {
      View view = panel.show(frames);
      if (view != null) {
        String name = terminal.styled(Terminal.Style.HEADING, panel.name());
        lines.add(name + ": the panel of " + String.join(", ", panel.chips()));
        draw(view, lines);
      }
    }
    return lines;
  }

  private void draw(View view, List<String> lines) {
    lines.addAll(TerminalPicture.lines(view, terminal.columns(), terminal.colour()));
    lines.add("");
  }

  private String heading(ChipReport chip) {
    Frame frame = chip.frame();
    String name = chip.name() + " (" + Words.partNumber(chip.model()) + ")";
    return terminal.styled(Terminal.Style.HEADING, name)
        + (": " + chip.bus() + " bus, ")
        + drive(frame);
  }

  static String drive(Frame frame) {
    return Words.decimal(frame.frameHz()) + " Hz, " + Words.decimal(frame.vlcd()) + " V";
  }

  static String edges(Rule rule) {
    return (rule.kind() == Rule.Kind.CONDITION ? "guards against: " : "") + rule.description();
  }

  private String edges(String chip, String ruleName) {
    ChipSpec spec = specs.get(chip);
    for (Rule rule : spec == null ? List.<Rule>of() : spec.bus().rules()) {
      if (rule.name().equals(ruleName)) {
        return edges(rule);
      }
    }
    return "";
  }
}
