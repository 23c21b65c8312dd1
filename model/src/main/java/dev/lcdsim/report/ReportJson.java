package dev.lcdsim.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.View;
import dev.lcdsim.rules.BusClock;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Origin;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Waiver;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes {@code report.json}. Equal reports give equal bytes. */
public final class ReportJson {
  private static final int VERSION = 1;
  private static final int DECIMALS = 3;

  private final JsonGenerator json;
  private final List<Glass> glasses;

  private ReportJson(JsonGenerator json, List<Glass> glasses) {
    this.glasses = glasses;
    this.json = json;
  }

  /** Writes the report in UTF-8, with the glasses' icons and panels. The stream stays open. */
  public static void write(Report report, List<Glass> glasses, OutputStream out)
      throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setPrettyPrinter(layout());
      new ReportJson(json, glasses).report(report);
      json.writeRaw('\n');
    }
  }

  /** An array has an element a line, so that the pixels read as a picture. */
  public static DefaultPrettyPrinter layout() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    return new DefaultPrettyPrinter(separators)
        .withObjectIndenter(indenter)
        .withArrayIndenter(indenter);
  }

  private void report(Report report) throws IOException {
    json.writeStartObject();
    json.writeNumberField("version", VERSION);
    json.writeStringField("verdict", report.passed() ? "pass" : "fail");
    textOrNull("incomplete", report.incomplete());
    json.writeNumberField("end_ps", report.endPs());
    json.writeNumberField("resolution_ps", report.resolutionPs());
    json.writeObjectFieldStart("chips");
    for (ChipReport chip : report.chips()) {
      chip(chip);
    }
    json.writeEndObject();
    panels(report.frames());
    json.writeArrayFieldStart("findings");
    for (Finding finding : report.findings()) {
      finding(finding);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void chip(ChipReport chip) throws IOException {
    Frame frame = chip.frame();
    json.writeObjectFieldStart(chip.name());
    json.writeStringField("model", chip.model());
    json.writeStringField("bus", chip.bus());
    decimal("frame_hz", frame.frameHz());
    decimal("vlcd", frame.vlcd());
    decimal("on_volts", frame.onVolts());
    decimal("off_volts", frame.offVolts());
    json.writeObjectFieldStart("state");
    for (Map.Entry<String, String> entry : frame.state().entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
    if (frame.cellWidth() > 0 || !frame.text().isEmpty()) {
      lines("text", frame.text());
    }
    for (Glass glass : glasses) {
      if (glass.name().equals(chip.name()) && glass.segments() != null) {
        lines("icons", glass.show(List.of(frame)).icons());
      }
    }
    lines("pixels", frame.pixels());
    json.writeObjectFieldStart("rules");
    for (RuleCount count : chip.rules()) {
      rule(count);
    }
    json.writeEndObject();
    margins(Margins.of(chip));
    if (!chip.waivers().isEmpty()) {
      json.writeArrayFieldStart("waivers");
      for (Waiver.Use use : chip.waivers()) {
        waiver(use);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void margins(Margins margins) throws IOException {
    json.writeObjectFieldStart("margins");
    lines("tightest", margins.slacks().stream().map(slack -> slack.count().rule()).toList());
    lines("never_exercised", margins.neverExercised());
    BusClock clock = margins.busClock();
    numberOrNull("bus_hz", clock == null ? null : (long) clock.hertz());
    numberOrNull(
        "fastest_bus_hz",
        clock != null && clock.canPass() ? (Long) (long) clock.fastestHertz() : null);
    textOrNull("limited_by", clock == null ? "" : clock.limitedBy());
    json.writeEndObject();
  }

  private void panels(Map<String, Frame> frames) throws IOException {
    List<Glass> panels = glasses.stream().filter(Glass::isPanel).toList();
    if (panels.isEmpty()) {
      return;
    }
    json.writeObjectFieldStart("panels");
    for (Glass panel : panels) {
      View view = panel.show(frames);
      if (view != null) {
        json.writeObjectFieldStart(panel.name());
        lines("chips", panel.chips());
        lines("text", view.text());
        lines("icons", view.icons());
        lines("pixels", view.pixels());
        json.writeEndObject();
      }
    }
    json.writeEndObject();
  }

  private void rule(RuleCount count) throws IOException {
    json.writeObjectFieldStart(count.rule());
    json.writeStringField("severity", count.severity().label());
    json.writeNumberField("checked", count.checked());
    json.writeNumberField("violated", count.violated());
    json.writeNumberField("undecided", count.undecided());
    numberOrNull("worst_slack_ps", count.worstSlackPs());
    if (count.observed() + count.derived() > 0) {
      json.writeNumberField("observed", count.observed());
      json.writeNumberField("derived", count.derived());
    }
    json.writeEndObject();
  }

  private void finding(Finding finding) throws IOException {
    Finding.Interval interval = finding.interval();
    json.writeStartObject();
    json.writeStringField("chip", finding.chip());
    json.writeStringField("rule", finding.rule());
    json.writeStringField("severity", finding.severity().label());
    json.writeNumberField("time_ps", finding.timePs());
    numberOrNull("measured_ps", interval == null ? null : interval.measuredPs());
    numberOrNull("limit_ps", interval == null ? null : interval.limitPs());
    json.writeStringField("message", finding.message());
    textOrNull("activity", finding.activity());
    textOrNull("advice", finding.advice());
    Origin origin = finding.origin();
    textOrNull("source", origin == null ? "" : origin.to().source());
    if (origin != null) {
      json.writeObjectFieldStart("origin");
      code("from", origin.from());
      code("to", origin.to());
      json.writeNumberField("occurrences", origin.occurrences());
      json.writeEndObject();
    }
    if (!finding.waiver().isEmpty()) {
      json.writeStringField("waived", finding.waiver());
    }
    json.writeEndObject();
  }

  private void code(String name, Origin.@Nullable Code code) throws IOException {
    if (code == null) {
      json.writeNullField(name);
      return;
    }
    json.writeObjectFieldStart(name);
    json.writeStringField("address", "0x" + Long.toHexString(code.address()));
    json.writeArrayFieldStart("lines");
    for (Origin.Line line : code.lines()) {
      json.writeStartObject();
      json.writeStringField("function", line.function());
      json.writeStringField("file", line.file());
      json.writeNumberField("line", line.line());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void waiver(Waiver.Use use) throws IOException {
    Waiver waiver = use.waiver();
    json.writeStartObject();
    json.writeStringField("rule", waiver.rule());
    json.writeNumberField("from_ps", waiver.fromPs());
    numberOrNull("to_ps", waiver.toPs() == Waiver.TO_THE_END ? null : waiver.toPs());
    json.writeStringField("reason", waiver.reason());
    json.writeNumberField("findings", use.findings());
    json.writeEndObject();
  }

  private void lines(String name, List<String> lines) throws IOException {
    json.writeArrayFieldStart(name);
    for (String line : lines) {
      json.writeString(line);
    }
    json.writeEndArray();
  }

  private void decimal(String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(
          name, BigDecimal.valueOf(value).setScale(DECIMALS, RoundingMode.HALF_UP));
    } else {
      json.writeNullField(name);
    }
  }

  private void numberOrNull(String name, @Nullable Long value) throws IOException {
    if (value == null) {
      json.writeNullField(name);
    } else {
      json.writeNumberField(name, value);
    }
  }

  private void textOrNull(String name, String text) throws IOException {
    if (text.isEmpty()) {
      json.writeNullField(name);
    } else {
      json.writeStringField(name, text);
    }
  }
}
