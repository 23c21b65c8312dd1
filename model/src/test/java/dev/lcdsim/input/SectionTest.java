package dev.lcdsim.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionTest {
  private static Section parse(String text) {
    return Section.parse(text, "f");
  }

  @Test
  void readsEachKindOfValueIgnoringTheCaseOfKeys() {
    Section section =
        parse(
            """
            Name: 0012
            on: Yes
            gain: 2,5
            wait: 2 us
            bus: I²C
            one: a
            many: [a, "b "]
            inner:
              - {k: 1}
              - {k: 2}
            """);

    assertThat(section.keys()).startsWith("Name", "on");
    assertThat(section.text("name")).isEqualTo("0012");
    assertThat(section.flag("ON")).isTrue();
    assertThat(section.number("gain")).isEqualTo(2.5);
    assertThat(section.timePs("wait", 7)).isEqualTo(2_000_000);
    assertThat(section.timePs("absent", 7)).isEqualTo(7);
    assertThat(section.choice("bus", List.of("serial", "i2c"), "serial")).isEqualTo("i2c");
    assertThat(section.texts("one")).containsExactly("a");
    assertThat(section.texts("many")).containsExactly("a", "b ");
    assertThat(section.texts("absent")).isEmpty();
    assertThat(section.sections("inner")).extracting(s -> s.integer("k")).containsExactly(1L, 2L);
    assertThat(section.sections("inner").get(1).location()).hasToString("f:10");
  }

  @ParameterizedTest
  @CsvSource({"010,10", "0x1F,31", "1FH,31", "0b101,5", "-0x10,-16", "1_000,1000", "0BH,11"})
  void readsIntegers(String text, long value) {
    assertThat(parse("n: " + text).integer("n")).isEqualTo(value);
  }

  @Test
  void readsJsonIndentedWithTabs() {
    Section section =
        parse("{\n\t\"a\": {\n\t\t\"b\":\t\"0\",\n\t\t\"c\": 0\n\t}\n}\n").section("a");

    assertThat(section.isQuoted("b")).isTrue();
    assertThat(section.isQuoted("c")).isFalse();
    assertThat(section.location("c")).hasToString("f:4");
  }

  @Test
  void readsCharactersBeyondSixteenBitsAnywhere() {
    for (int length = 1015; length < 1030; length++) {
      String text = "x".repeat(length) + "😀";
      assertThat(parse("a: " + text).text("a")).isEqualTo(text);
    }
  }

  @Test
  void ownKeysWinOverMergedOnesAndEarlierMergesOverLater() {
    Section merged =
        parse("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {<<: [*a, *b], X: 3}").section("c");

    assertThat(merged.keys()).extracting(merged::text).containsExactly("3", "1", "2");
  }

  @Test
  void aWrongValueIsAnErrorAtItsLineEvenWithAFallback() {
    Section section = parse("a: 1\nvdd:\nn: 1.5\nlist: [1]\nbig: 0xFFFFFFFFFFFFFFFFF");

    assertThatThrownBy(() -> section.volts("vdd", 5)).hasMessage("f:2: vdd: the value is missing");
    assertThatThrownBy(() -> section.integer("n", 0))
        .hasMessage("f:3: n: '1.5' is not a whole number");
    assertThatThrownBy(() -> section.flag("n")).hasMessage("f:3: n: '1.5' is not true or false");
    assertThatThrownBy(() -> section.text("list"))
        .hasMessageStartingWith("f:4: list: expected a single");
    assertThatThrownBy(() -> section.integer("big")).hasMessageContaining("64 bits");
    assertThatThrownBy(() -> section.section("a"))
        .hasMessageStartingWith("f:1: a: expected entries");
    assertThatThrownBy(() -> section.text("b")).hasMessage("f:1: the key 'b' is missing");
  }

  @Test
  void aMisspeltKeyGetsTheNearestOrAllOfThem() {
    List<String> keys = List.of("vdd", "temperature");

    assertThatThrownBy(() -> parse("VDD: 1\ntempreature: 2").allowOnly(keys))
        .hasMessage("f:2: unknown key 'tempreature'; did you mean 'temperature'?");
    assertThatThrownBy(() -> parse("temp: 2").allowOnly(keys))
        .hasMessageEndingWith("'temperature'?");
    assertThatThrownBy(() -> parse("supply: 2").allowOnly(keys))
        .hasMessage("f:1: unknown key 'supply'; the choices are vdd, temperature");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: 1~b: 2~A: 3      | f:3: 'A' is given twice; first on line 1
          a:~\tb: 1           | f:2: YAML does not allow a tab
          a: 1~b: {c: d[4]}   | needs quotes
          a:\u00A01~b: 1      | f:1: YAML needs a plain space here
          a: "b~c: 1          | begins on line 1
          a: 1~b: !cs         | f:2: a value that begins with ! needs quotes
          a: &base 1~b: *bsae | f:2: no value before this has the anchor 'bsae'; did you mean 'base'?
          a: &a [*a]          | f:1: no value before this has the anchor
          a: {<<: 1}          | f:1: << takes a mapping
          a: 1~---~b: 2       | f:3: a second YAML document
          [a]: 1              | f:1: a key must be plain text
          - a                 | f:1: expected lines of the form
          a: 1~b: \7x         | f:2: the character U+0007
          """)
  void malformedYamlNamesLineAndCause(String lines, String message) {
    assertThatThrownBy(() -> parse(lines.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void commentsAndFencesOfOtherLanguagesAreNamed() {
    assertThatThrownBy(() -> Section.parse("// my board\n{\n\"a\": 1\n}", "b"))
        .hasMessage("b:1: YAML has no //; remove the line, or begin it with #");
    assertThatThrownBy(() -> Section.parse("```yaml\na: 1\n```", "b"))
        .hasMessageStartingWith("b:1: YAML has no ```");
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertThatThrownBy(() -> parse("a: " + "[".repeat(100_000)))
        .hasMessageContaining("limit of 32");
    assertThatThrownBy(() -> parse("a: &a 1\nb: [" + "*a,".repeat(20_001) + "]"))
        .hasMessageContaining("more aliases");
    assertThatThrownBy(() -> parse("a: [" + "1,".repeat(300_000) + "]"))
        .hasMessageContaining("more values");
    assertThatThrownBy(() -> parse("#".repeat(TextFiles.MOST_BYTES + 1)))
        .hasMessageContaining("2 MiB");
  }

  @Test
  void aliasesOfAliasesAreNotExpanded() {
    StringBuilder text = new StringBuilder("a0: &a0 {leaf: 1}\n");
    for (int i = 1; i <= 100; i++) {
      text.append("a%d: &a%d {l: *a%d, r: *a%d}\n".formatted(i, i, i - 1, i - 1));
    }

    assertThat(parse(text.toString()).section("a100").section("l").keys())
        .containsExactly("l", "r");
  }
}
