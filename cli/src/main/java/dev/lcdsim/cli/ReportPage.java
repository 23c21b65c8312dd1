package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.board.GlassSpec;
import dev.lcdsim.bus.PinExcerpt;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.TimedView;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The report page's data, at any moment of a run. Any thread may ask for it. */
final class ReportPage {
  /**
   * The data as JSON.
   *
   * @param revision grows whenever the data changes
   * @param isFinal the run is over
   */
  record State(String json, long revision, boolean isFinal) {}

  private final Board board;
  private final RunRecord run;
  private final FrameHistory history;
  private final Interruption interruption;
  private final Map<String, ChipSpec> specs = new HashMap<>();
  private final Map<String, PageGlass> glasses = new HashMap<>();
  private @Nullable State latest;

  ReportPage(Board board, RunRecord run, FrameHistory history, Interruption interruption) {
    this.interruption = interruption;
    this.board = board;
    this.run = run;
    this.history = history;
    board.chips().forEach(spec -> specs.put(spec.name(), spec));
  }

  synchronized State state() {
    long revision = run.revision() + history.revision();
    if (latest == null || latest.revision() != revision) {
      RunRecord.Copy copy = run.copy();
      latest = new State(PageJson.of(data(copy, revision)), revision, copy.isFinal());
    }
    return latest;
  }

  private Map<String, ?> data(RunRecord.Copy copy, long revision) {
    Report report = copy.report();
    Map<PinExcerpt.Subject, PinExcerpt> excerpts = copy.excerpts();
    FindingsText words = new FindingsText(report, copy.clockHz());
    List<Map<String, ?>> margins = new ArrayList<>();
    List<Map<String, ?>> waivers = new ArrayList<>();
    for (ChipReport chip : report.chips()) {
      ChipSpec spec = specs.get(chip.name());
      if (spec != null) {
        margins.add(PageTables.margins(chip, spec));
      }
      chip.waivers().forEach(use -> waivers.add(PageTables.waiver(chip.name(), use)));
    }
    return Map.of(
        "revision",
        revision,
        "board",
        board.name(),
        "verdict",
        copy.isFinal() ? verdict(report) : progress(report),
        "glasses",
        glasses(report),
        "frameStep",
        history.resolutionPs() == 0 ? "" : Time.format(history.resolutionPs()),
        "findings",
        new PageFindings(board, report, words, excerpts).data(),
        "margins",
        margins,
        "waivers",
        waivers,
        "log",
        Map.of(
            "first", rows(copy.logStart()),
            "omitted", copy.logOmitted(),
            "last", rows(copy.logEnd())));
  }

  private static List<?> rows(List<LogEntry> entries) {
    return entries.stream().map(PageTables::logRow).toList();
  }

  private static Map<String, ?> verdict(Report report) {
    List<String> notes = new ArrayList<>(VerdictText.closing(report, Terminal.silent()));
    String verdict = notes.remove(notes.size() - 1);
    if (report.incomplete().lines().count() > 1) {
      notes.add(report.incomplete());
    }
    String state =
        !report.incomplete().isEmpty() ? "incomplete" : report.passed() ? "pass" : "fail";
    String summary = verdict.substring(verdict.indexOf(':') + 1).strip();
    return Map.of("state", state, "summary", summary, "notes", notes);
  }

  private static Map<String, ?> progress(Report soFar) {
    String summary =
        soFar.endPs() == 0
            ? "Waiting for the first access"
            : "Latest access or finding at " + Time.format(soFar.endPs());
    List<String> notes = List.of("Source lines, exact counts and margins come when the run ends.");
    return Map.of("state", "running", "summary", summary, "notes", notes);
  }

  /** A chip on a panel is drawn only as part of it. */
  private List<?> glasses(Report report) {
    List<String> onPanels =
        board.panels().stream().flatMap(panel -> panel.glass().chips().stream()).toList();
    List<Glass> shown =
        board.glasses().stream()
            .map(GlassSpec::glass)
            .filter(glass -> glass.isPanel() || !onPanels.contains(glass.name()))
            .toList();
    List<Map<String, ?>> data = new ArrayList<>();
    for (Glass glass : shown) {
      List<TimedView> frames = history.of(glass);
      PageGlass painter =
          glasses.computeIfAbsent(glass.name(), name -> new PageGlass(shown.size(), interruption));
      data.add(painter.data(glass.name(), about(glass, report), frames));
    }
    return data;
  }

  private String about(Glass glass, Report report) {
    ChipSpec spec = specs.get(glass.chips().get(0));
    String chips = glass.isPanel() ? "the panel of " + String.join(", ", glass.chips()) + ": " : "";
    String drive =
        report.chips().stream()
            .filter(chip -> chip.name().equals(glass.chips().get(0)))
            .map(chip -> "; ends at " + Summary.drive(chip.frame()))
            .findFirst()
            .orElse("");
    return spec == null
        ? chips
        : chips + Words.partNumber(spec.model().name()) + ", " + spec.bus().name() + " bus" + drive;
  }
}
