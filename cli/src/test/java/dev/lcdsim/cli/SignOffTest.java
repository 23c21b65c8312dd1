package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Waivers, margins and JUnit XML, from the command line. */
class SignOffTest {
  /** Three strobes of 400 ns, 10 ms apart. The ML9044 needs 450 ns. */
  private static final String TRACE =
      """
      $timescale 1ns $end
      $var wire 1 e e $end
      $var wire 8 d data [7:0] $end
      $enddefinitions $end
      #0 0e b1 d
      #50000000 1e #50000400 0e
      #60000000 1e #60000400 0e
      #70000000 1e #70000400 0e
      #80000000
      """;

  @TempDir Path out;
  private final Screen screen = new Screen();

  private int check(String chip, String waivers, String trace) throws IOException {
    String yaml =
        "chips: {%s: {model: ml9044, bus: parallel, pins: {RS0: 0, RW: 0, E: e, DB: data}, waivers: [%s]}}";
    Path board = Files.writeString(out.resolve("a\033<b>.yaml"), yaml.formatted(chip, waivers));
    String[] words = {
      "check", board.toString(), "-", "--out", out.toString(), "--junit", "--margins"
    };
    return Main.execute(screen.terminal(trace.getBytes(UTF_8), false), new Interruption(), words);
  }

  private String xml(String path) throws Exception {
    var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
    return XPathFactory.newDefaultInstance()
        .newXPath()
        .evaluate(path, parser.parse(out.resolve("junit.xml").toFile()));
  }

  @Test
  void aBrokenRuleIsAFailedTestAndAnUntriedOneIsSkipped() throws Exception {
    assertThat(check("lcd", "", TRACE)).isOne();

    assertThat(xml("//testcase[@name='tW']/failure/@message"))
        .isEqualTo("E was high for 400 ns; it needs 450 ns");
    assertThat(xml("//failure")).contains("2 more like it", "hold E high 50 ns longer");
    assertThat(xml("//testcase[@name='tB']/skipped/@message")).isEqualTo("never exercised");
    assertThat(xml("/testsuites/@failures")).isEqualTo("1");
    assertThat(xml("/testsuites/@tests")).isEqualTo(xml("count(//testcase)"));
    assertThat(xml("sum(//@skipped)")).isEqualTo(xml("count(//skipped)"));
    // 100 Hz, slowed by 400/450.
    assertThat(screen.out().toString())
        .containsPattern("Margins of lcd\\s+Rule.*\\s+tW +-50 ns")
        .contains("Never exercised: tB", "100 Hz at its fastest", "up to 88.88 Hz, set by tW");
    assertThat(out.resolve("report.json"))
        .content()
        .contains("\"bus_hz\": 100,", "\"fastest_bus_hz\": 88,", "\"limited_by\": \"tW\"");
  }

  @Test
  void waiversShowEverywhereWhetherUsedOrNot() throws Exception {
    String waivers = "{rule: tW, to: 65 ms, reason: bootloader}, {rule: busy, reason: stale}";

    assertThat(check("lcd", waivers, TRACE)).isOne();
    assertThat(screen.out().toString())
        .containsSubsequence("error[tW] lcd (ML9044) at 70 ms", "waived[tW] lcd (ML9044) at 50 ms")
        .containsPattern("tW +0 \\S+ to 65 ms +2 +bootloader")
        .containsPattern("busy +always +unused +stale")
        .contains("FAIL: 1 error ", "; 2 findings waived")
        .doesNotContain("more like it");
    assertThat(xml("//testcase[contains(@name, ': tW')]/skipped/@message"))
        .isEqualTo("2 findings waived: bootloader");
    assertThat(xml("//testcase[contains(@name, ': busy')]/skipped/@message"))
        .isEqualTo("unused: stale");
    assertThat(out.resolve("report.json"))
        .content()
        .contains("\"waived\": \"bootloader\"", "\"reason\": \"stale\"");
  }

  @Test
  void namesAndReasonsStayText() throws Exception {
    String reason = "\"]]></skipped> & \\e[2J \\0 \\uFFFF 😀\"";

    assertThat(check("'<a&\"b>'", "{rule: tW, reason: " + reason + "}", TRACE))
        .as(screen.err().toString())
        .isZero();
    assertThat(xml("//testsuite[2]/@name")).endsWith("a<U+001B><b>.yaml: <a&\"b>");
    assertThat(xml("//testcase[starts-with(@name, 'waiver')]/skipped/@message"))
        .endsWith("]]></skipped> & <U+001B>[2J <U+0000> <U+FFFF> 😀");
    assertThat(xml("/testsuites/@failures")).isEqualTo("0");
    assertThat(screen.out().toString()).doesNotContain("\033");
  }

  @Test
  void aRunThatStopsShortIsAnErrorEvenIfNoRuleBroke() throws Exception {
    assertThat(check("lcd", "{rule: tW, reason: r}", TRACE + "#1 nonsense\n")).isEqualTo(2);

    assertThat(xml("/testsuites/@errors")).isEqualTo("1");
    assertThat(xml("//error/@message")).startsWith("standard input:");
  }
}
