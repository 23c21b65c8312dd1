package dev.lcdsim.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.lcdsim.kernel.Time;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the report page's data, whose shape is in {@code page/types.d.ts}. */
final class PageJson {
  private PageJson() {}

  /** Maps, lists, text, numbers and booleans as JSON that cannot end a script element. */
  static String of(Map<String, ?> data) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(data, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  /** JavaScript cannot count a long run's picoseconds, so it gets a label and a rounded value. */
  static Map<String, ?> time(long timePs) {
    return Map.of("ms", (double) timePs / Time.MS, "label", Time.formatExact(timePs));
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      // Sorted, so that equal runs give equal bytes.
      for (Map.Entry<?, ?> field : new TreeMap<>(map).entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(element, json);
      }
      json.writeEndArray();
    } else if (value instanceof String text) {
      json.writeString(
          Arrays.stream(text.split("\n", -1))
              .map(Words::printable)
              .collect(Collectors.joining("\n")));
    } else {
      json.writeObject(value);
    }
  }
}
