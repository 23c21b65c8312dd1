package dev.lcdsim.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.lcdsim.chip.Corner;
import dev.lcdsim.cli.CornerResult.FirstFailure;
import dev.lcdsim.cli.CornerResult.Margin;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.TextFiles;
import dev.lcdsim.report.ReportJson;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes and reads {@code sweep.json} and the shards' files. Equal results give equal bytes. */
final class SweepJson {
  private static final String FORMAT = "lcdsim-sweep";
  private static final int VERSION = 1;

  private SweepJson() {}

  static void write(SweepResult result, Path directory) {
    Outputs.writeFile(directory.resolve(result.shard().fileName()), out -> write(result, out));
  }

  static void write(SweepResult result, OutputStream out) throws IOException {
    // ASCII, since it is read back as YAML, which refuses some characters that JSON allows.
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setPrettyPrinter(ReportJson.layout());
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      json.writeNumberField("version", VERSION);
      json.writeStringField("verdict", SweepResult.verdict(result.status()));
      json.writeStringField("inputs", result.inputs());
      json.writeStringField("shard", result.shard().toString());
      json.writeNumberField("total", result.total());
      json.writeFieldName("rails");
      json.writeArray(result.rails().toArray(String[]::new), 0, result.rails().size());
      json.writeArrayFieldStart("corners");
      for (CornerResult corner : result.corners()) {
        write(corner, json);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void write(CornerResult result, JsonGenerator json) throws IOException {
    SweepCorner corner = result.corner();
    json.writeStartObject();
    json.writeNumberField("number", corner.number());
    json.writeArrayFieldStart("vdd");
    for (double volts : corner.railVolts()) {
      json.writeNumber(volts);
    }
    json.writeEndArray();
    json.writeNumberField("temperature", corner.celsius());
    json.writeStringField("corner", corner.oscillator().label());
    json.writeStringField("verdict", SweepResult.verdict(result.status()));
    json.writeNumberField("status", result.status().code);
    writeIfAny("incomplete", result.incomplete(), json);
    json.writeNumberField("errors", result.errors());
    json.writeNumberField("warnings", result.warnings());
    json.writeNumberField("undecided", result.undecided());
    FirstFailure failure = result.firstFailure();
    if (failure != null) {
      json.writeObjectFieldStart("first_failure");
      json.writeStringField("chip", failure.chip());
      json.writeStringField("rule", failure.rule());
      json.writeNumberField("time_ps", failure.timePs());
      json.writeStringField("message", failure.message());
      writeIfAny("advice", failure.advice(), json);
      writeIfAny("source", failure.source(), json);
      json.writeEndObject();
    }
    Margin margin = result.tightest();
    if (margin != null) {
      json.writeObjectFieldStart("tightest");
      json.writeStringField("chip", margin.chip());
      json.writeStringField("rule", margin.rule());
      json.writeNumberField("slack_ps", margin.slackPs());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void writeIfAny(String name, String text, JsonGenerator json) throws IOException {
    if (!text.isEmpty()) {
      json.writeStringField(name, text);
    }
  }

  /** Reads a file, and refuses one that does not hold exactly the corners of its shard. */
  static SweepResult read(Path file) {
    Section root = Section.parse(TextFiles.read(file), file.toString());
    if (!root.text("format", "").equals(FORMAT)) {
      throw new InputException(file + ": this is not the result of a sweep");
    } else if (root.integer("version") != VERSION) {
      throw root.error("version", "this lcdsim reads version " + VERSION + " only");
    } else if (root.integer("total") < 1 || root.integer("total") > SweepPlan.MOST_CORNERS) {
      throw root.error("total", "a sweep has 1 to " + SweepPlan.MOST_CORNERS + " corners");
    }
    try {
      Shard shard = Shard.parse(root.text("shard"));
      int total = (int) root.integer("total");
      List<CornerResult> corners =
          root.sections("corners").stream().map(SweepJson::corner).toList();
      List<Integer> due = IntStream.rangeClosed(1, total).filter(shard::holds).boxed().toList();
      if (!corners.stream().map(result -> result.corner().number()).toList().equals(due)) {
        throw root.error("corners", "they are not those of shard " + shard);
      }
      return new SweepResult(root.text("inputs"), shard, total, root.texts("rails"), corners);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InputException(file + ": the file is damaged: " + e.getMessage());
    }
  }

  private static CornerResult corner(Section corner) {
    Section failure = corner.section("first_failure");
    Section margin = corner.section("tightest");
    return new CornerResult(
        new SweepCorner(
            Math.toIntExact(corner.integer("number")),
            corner.texts("vdd").stream().map(Double::valueOf).toList(),
            corner.number("temperature"),
            Corner.named(corner.text("corner"))),
        Arrays.stream(ExitStatus.values())
            .filter(status -> status.code == corner.integer("status"))
            .findFirst()
            .orElseThrow(() -> corner.error("status", "it is no exit status of lcdsim")),
        corner.text("incomplete", ""),
        corner.integer("errors"),
        corner.integer("warnings"),
        corner.integer("undecided"),
        failure.keys().isEmpty()
            ? null
            : new FirstFailure(
                failure.text("chip"),
                failure.text("rule"),
                failure.integer("time_ps"),
                failure.text("message"),
                failure.text("advice", ""),
                failure.text("source", "")),
        margin.keys().isEmpty()
            ? null
            : new Margin(margin.text("chip"), margin.text("rule"), margin.integer("slack_ps")));
  }
}
