package dev.lcdsim.input;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Changes one value of a YAML text, and keeps every comment and all else as it is written. */
public final class YamlEdit {
  private static final Pattern COMMENT = Pattern.compile("#[^\\r\\n]*");

  private final String text;

  private YamlEdit(String text) {
    this.text = text;
  }

  /**
   * Gives a key a new list of texts. The YAML must be known to be sound.
   *
   * @param path keys, and places in lists; a mapping counts as a list of itself
   * @param ascii whether to escape all beyond ASCII
   * @return null if the value is shared, through an anchor or a merge key
   */
  public static @Nullable String replace(
      String text, List<Object> path, List<String> items, boolean ascii) {
    LoadSettings settings =
        LoadSettings.builder().setMaxAliasesForCollections(Integer.MAX_VALUE).build();
    Node node = null;
    for (Node document : new Compose(settings).composeAllFromString(text)) {
      node = document instanceof MappingNode ? document : node;
    }
    Node key = null;
    for (Object step : path) {
      if (step instanceof Integer place) {
        node = node instanceof SequenceNode list ? list.getValue().get(place) : node;
      } else {
        NodeTuple entry = entry(node, step.toString());
        key = entry == null ? null : entry.getKeyNode();
        node = entry == null ? null : entry.getValueNode();
      }
      if (node == null || node.getAnchor().isPresent()) {
        return null;
      }
    }
    List<String> quoted = items.stream().map(item -> quote(item, ascii)).toList();
    return key == null || node == null ? null : new YamlEdit(text).replace(key, node, quoted);
  }

  /** A text as YAML writes it in double quotes, with escapes for what cannot be seen. */
  public static String quote(String line, boolean ascii) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (Character.isISOControl(c)
          || Character.getType(c) == Character.PRIVATE_USE
          || (ascii && c > '~')) {
        quoted.append("\\u%04X".formatted((int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static @Nullable NodeTuple entry(@Nullable Node node, String key) {
    if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        if (entry.getKeyNode() instanceof ScalarNode name
            && Value.fold(name.getValue()).equals(Value.fold(key))) {
          return entry;
        }
      }
    }
    return null;
  }

  private @Nullable String replace(Node key, Node value, List<String> items) {
    List<Node> old = value instanceof SequenceNode list ? list.getValue() : List.of(value);
    if (old.stream().anyMatch(item -> item.getAnchor().isPresent())) {
      return null;
    }
    if (old.size() == items.size() && old.stream().allMatch(this::isInline)) {
      StringBuilder edited = new StringBuilder(text);
      for (int i = old.size() - 1; i >= 0; i--) {
        edited.replace(start(old.get(i)), end(old.get(i)), items.get(i));
      }
      return edited.toString();
    }
    return rewrite(key, value, old, items);
  }

  /** Writes a list in brackets, which fits anywhere, with the old value's comments inside. */
  private String rewrite(Node key, Node value, List<Node> old, List<String> items) {
    StringBuilder between = new StringBuilder();
    int at = end(key);
    for (Node item : old) {
      between.append(text, at, start(item)).append('\n');
      if (isBlock(item)) {
        between.append(text.substring(start(item)).lines().findFirst().orElse("")).append('\n');
      }
      at = end(item);
    }
    if (value instanceof SequenceNode && text.charAt(start(value)) == '[') {
      between.append(text, at, end(value));
      at = end(value);
    }
    String newLine = text.contains("\r\n") ? "\r\n" : "\n";
    String indent = " ".repeat(key.getStartMark().orElseThrow().getColumn() + 2);
    String comments =
        COMMENT
            .matcher(between)
            .results()
            .map(MatchResult::group)
            .map(comment -> " " + comment + newLine + indent)
            .collect(Collectors.joining());
    String list = "[" + comments + String.join(", ", items) + "]";
    return text.substring(0, end(key)) + ": " + list + text.substring(at);
  }

  private boolean isInline(Node item) {
    return !isBlock(item) && start(item) < end(item);
  }

  private static boolean isBlock(Node item) {
    return item instanceof ScalarNode scalar
        && (scalar.getScalarStyle() == ScalarStyle.LITERAL
            || scalar.getScalarStyle() == ScalarStyle.FOLDED);
  }

  private int start(Node node) {
    return text.offsetByCodePoints(0, node.getStartMark().orElseThrow().getIndex());
  }

  /** A block scalar's own end is after its last line break. */
  private int end(Node node) {
    int end = text.offsetByCodePoints(0, node.getEndMark().orElseThrow().getIndex());
    return isBlock(node) ? text.substring(0, end).stripTrailing().length() : end;
  }
}
