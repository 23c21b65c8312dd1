package dev.lcdsim.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Builds values from the YAML parser's events. The library's own composer has no bound on nesting,
 * and loads a schema that is of no use here.
 */
final class YamlReader {
  private static final int MOST_NESTING = 32;
  private static final int MOST_ALIASES = 20_000;
  private static final int MOST_VALUES = 300_000;
  private static final String MERGE_KEY = "<<";

  private final String fileName;
  private final Parser parser;
  private final Map<String, Value> anchors = new HashMap<>();
  private int aliases;
  private int values;
  private int line;

  private YamlReader(String text, String fileName) {
    // With one buffer for the whole text, the library never copies a long line again and again.
    LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 1).build();
    this.fileName = fileName;
    this.parser = new ParserImpl(settings, new StreamReader(settings, text));
  }

  /** Reads a file's one document; an empty file is an empty mapping. */
  static Value read(String written, String fileName) {
    if (written.length() > TextFiles.MOST_BYTES) {
      throw new InputException(new Location(fileName, 0), TextFiles.TOO_LARGE);
    }
    String text = TextFiles.normalize(written);
    YamlReader reader = new YamlReader(text, fileName);
    try {
      return reader.document();
    } catch (MarkedYamlEngineException e) {
      throw syntaxError(e, text, fileName);
    } catch (ReaderException e) {
      throw new InputException(
          TextFiles.endOf(text.substring(0, Math.max(0, text.indexOf(e.getCodePoint()))), fileName),
          "the character U+%04X cannot stand in YAML".formatted(e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw reader.error("this is not valid YAML: " + e.getMessage());
    }
  }

  private Value document() {
    Value root = new Value.Mapping(Map.of(), 0);
    boolean found = false;
    next();
    while (next().getEventId() == Event.ID.DocumentStart) {
      Value value = value(0);
      if (!(value instanceof Value.Scalar scalar && scalar.isNull())) {
        if (found) {
          throw error(value.line(), "a second YAML document begins here; a file holds only one");
        }
        root = value;
        found = true;
      }
      next();
    }
    return root;
  }

  private Value value(int depth) {
    NodeEvent event = (NodeEvent) next();
    if (depth > MOST_NESTING) {
      throw error("values are nested deeper than the limit of " + MOST_NESTING);
    }
    count(1);
    if (event instanceof AliasEvent alias) {
      return anchored(alias.getAlias().getValue());
    }
    Value value;
    if (event instanceof ScalarEvent scalar) {
      if (scalar.getTag().isPresent() && scalar.getValue().isEmpty()) {
        throw error("a value that begins with ! needs quotes");
      }
      value =
          new Value.Scalar(
              scalar.getValue(), !scalar.isPlain() || scalar.getTag().isPresent(), line);
    } else {
      value = event.getEventId() == Event.ID.MappingStart ? mapping(depth) : sequence(depth);
    }
    if (event.getAnchor().isPresent()) {
      anchors.put(event.getAnchor().get().getValue(), value);
    }
    return value;
  }

  private Value anchored(String name) {
    if (++aliases > MOST_ALIASES) {
      throw error("there are more aliases than the limit of " + MOST_ALIASES);
    }
    Value value = anchors.get(name);
    if (value == null) {
      throw error(
          "no value before this has the anchor "
              + Suggestions.quote(name)
              + Suggestions.didYouMean(name, anchors.keySet()));
    }
    return value;
  }

  private Value sequence(int depth) {
    int firstLine = line;
    List<Value> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(value(depth + 1));
    }
    next();
    return new Value.Sequence(items, firstLine);
  }

  private Value mapping(int depth) {
    int firstLine = line;
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    List<Value> merged = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      if (!(value(depth + 1) instanceof Value.Scalar key)) {
        throw error("a key must be plain text");
      }
      int keyLine = line;
      Value value = value(depth + 1);
      if (!key.quoted() && key.text().equals(MERGE_KEY)) {
        List<Value> sources = value instanceof Value.Sequence list ? list.items() : List.of(value);
        count(sources.size());
        merged.addAll(sources);
        continue;
      }
      Value.Entry earlier =
          entries.put(Value.fold(key.text()), new Value.Entry(key.text(), keyLine, value));
      if (earlier != null) {
        throw error(
            keyLine,
            Suggestions.quote(key.text()) + " is given twice; first on line " + earlier.line());
      }
    }
    for (Value source : merged) {
      if (!(source instanceof Value.Mapping mapping)) {
        throw error(firstLine, "<< takes a mapping, or a list of them");
      }
      count(mapping.entries().size());
      mapping.entries().forEach(entries::putIfAbsent);
    }
    next();
    return new Value.Mapping(entries, firstLine);
  }

  private void count(int more) {
    values += more;
    if (values > MOST_VALUES) {
      throw error("there are more values than the limit of " + MOST_VALUES);
    }
  }

  private Event next() {
    Event event = parser.next();
    line = lineOf(event.getStartMark());
    return event;
  }

  private InputException error(String cause) {
    return error(line, cause);
  }

  private InputException error(int atLine, String cause) {
    return new InputException(new Location(fileName, atLine), cause);
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.isPresent() ? mark.get().getLine() + 1 : 0;
  }

  private static InputException syntaxError(
      MarkedYamlEngineException e, String text, String fileName) {
    Matcher pasted = Pattern.compile("(?m)(^ *|:)" + Suggestions.NO_BREAK_SPACE).matcher(text);
    if (pasted.find()) {
      return new InputException(
          TextFiles.endOf(text.substring(0, pasted.end()), fileName),
          "YAML needs a plain space here, not a no-break space (U+00A0)");
    }
    Matcher foreign = Pattern.compile("(?m)^ *+(//|/\\*|```)").matcher(text);
    if (foreign.find()) {
      return new InputException(
          TextFiles.endOf(text.substring(0, foreign.end()), fileName),
          "YAML has no " + foreign.group(1) + "; remove the line, or begin it with #");
    }
    int line = lineOf(e.getProblemMark());
    int startLine = lineOf(e.getContextMark());
    String source = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    String cause = "this is not valid YAML: " + Suggestions.printable(e.getProblem());
    if (e.getProblem().contains("\\t(TAB)")) {
      cause = "YAML does not allow a tab here; use spaces";
    } else if (e.getProblem().endsWith("but got [") && source.contains("]")) {
      cause += "; inside { } or [ ], a name with brackets needs quotes, as in \"gpio[4]\"";
    } else if (startLine != 0 && startLine != line && e.getContext() != null) {
      cause += " (" + e.getContext() + " that begins on line " + startLine + ")";
    }
    return new InputException(new Location(fileName, line), cause);
  }
}
