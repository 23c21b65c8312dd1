package dev.lcdsim.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlEditTest {
  private static String edit(String yaml, String... items) {
    return YamlEdit.replace(yaml, List.of("a", 0, "text"), List.of(items), false);
  }

  @Test
  void asManyItemsAreReplacedWhereTheyStand() {
    String yaml = "\uFEFF# 😀\r\na:\r\n  Text:\r\n  - %s # one\r\n  - %s\r\nb: 1 # two\r\n";
    assertThat(edit(yaml.formatted("old", "'#x'"), "say \"hi\"", "\uE001"))
        .isEqualTo(yaml.formatted("\"say \\\"hi\\\"\"", "\"\\uE001\""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a:\n  text: x # one\n  # two\n  z: 1\n",
        "a:\n  text: # one\n  - x\n  # two\n  - '#y'\n  z: 1\n",
        "a:\n  - text: | # one\n      x\n      #y\n\n    z: 1 # two\n",
        "a: {text: [x, # one\n  y # two\n  ], z: 1}\n",
        "a: {text: [], z: 1} # one\n# two\n",
        "a:\n  text: # one\n  z: 1 # two\n"
      })
  void anyFormTakesAnotherNumberOfItemsAndKeepsItsComments(String yaml) {
    String edited = edit(yaml, "p", " q", "");
    Section section = Section.parse(edited, "b").sections("a").get(0);
    assertThat(section.texts("text")).containsExactly("p", " q", "");
    assertThat(section.text("z")).isEqualTo("1");
    assertThat(edited).containsOnlyOnce("# one").containsOnlyOnce("# two").doesNotContain("#y");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s: &s {text: x}\na: *s",
        "s: &s {text: x}\na: {<<: *s}",
        "a: {text: &s x}\nb: *s",
        "s: &s x\na: {text: [*s]}"
      })
  void aSharedValueIsLeftAlone(String yaml) {
    assertThat(edit(yaml, "p")).isNull();
  }
}
