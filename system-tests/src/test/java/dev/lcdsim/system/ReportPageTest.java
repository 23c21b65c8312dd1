package dev.lcdsim.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The report page in a real browser. */
class ReportPageTest {
  private static final int WIDE_PX = 1200;
  private static final int PHONE_PX = 360;
  private static final double HALF_PIXEL = 0.5;

  private static final String CHIP = "<img src=x onerror=hacked=1>";
  private static final String BOARD = "\"><svg onload=hacked=1>&amp;.yaml";
  private static final String REASON = "</script><script>hacked=1</script><!-- {{script}} $1";

  private static final String HEADER =
      """
      $timescale 1ns $end
      $var wire 1 e e $end
      $var wire 1 r rs $end
      $var wire 8 d data [7:0] $end
      $enddefinitions $end
      #0 0e 0r b0 d
      """;

  /** Two lines and the display on; then A, with E high for 300 ns where the ML9044 needs 450. */
  private static final String FIRST_PART =
      HEADER + write(50, 0, 0x38, 500) + write(55, 0, 0x0C, 500) + write(105, 1, 'A', 300);

  /** B, and C with a strobe that the board waives. */
  private static final String SECOND_PART =
      write(205, 1, 'B', 500) + write(305, 1, 'C', 440) + "#400000000\n";

  @TempDir static Path out;
  @AutoClose private static Chromium browser;
  private static Path board;

  private static String write(long ms, int register, int data, int highNs) {
    long ns = ms * 1_000_000;
    return "#%d %dr b%s d #%d 1e #%d 0e\n"
        .formatted(ns - 100, register, Integer.toBinaryString(data), ns, ns + highNs);
  }

  @BeforeAll
  static void checkATrace() throws Exception {
    String yaml =
        """
        chips:
          '%s':
            model: ml9044
            bus: parallel
            pins: {RS0: rs, RS1: 1, RW: 0, E: e, DB: data}
            waivers: [{rule: tW, from: 300 ms, reason: '%s'}]
        """;
    board = Files.writeString(out.resolve(BOARD), yaml.formatted(CHIP, REASON));
    Path trace = Files.writeString(out.resolve("trace.vcd"), FIRST_PART + SECOND_PART);
    Lcdsim.Result result = Lcdsim.run(out, "check", board, trace, "--out", out, "--html");
    assertThat(result.status()).as(result.transcript()).isOne();
    browser = new Chromium();
  }

  @AfterEach
  void thePageHadNoErrorAndTriedToLoadNothing() {
    assertThat(browser.complaints()).isEmpty();
  }

  private static void open(Path directory, int widthPx) {
    browser.open(directory.resolve("report.html").toUri().toString(), widthPx);
  }

  private static String text(String selector) {
    return browser.find(selector).getText();
  }

  private static byte[] picture() {
    String address = browser.find("#glasses img").getDomAttribute("src");
    return Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1));
  }

  /** Scales by the axis alone, and then holds the waveform and both rulers to the numbers. */
  private static void assertStrobeIsDrawn(String card, double highNs) {
    double[] pulse = browser.ends(card + " [data-pin=E] [data-value='1']");
    String ticks =
        "[...arguments[0].querySelectorAll('.tick')].find(tick => tick.textContent.%s).x.baseVal[0].value";
    WebElement diagram = browser.find(card + " .diagram");
    double zero =
        ((Number) browser.evaluate(ticks.formatted("startsWith('0')"), diagram)).doubleValue();
    WebElement first = browser.find(card + " .tick");
    assertThat(first.getText()).matches("-\\d+ ns");
    double firstNs = Double.parseDouble(first.getText().replace(" ns", ""));
    double perNs = (Double.parseDouble(first.getDomAttribute("x")) - zero) / firstNs;

    double rise = zero - highNs * perNs;
    double due = rise + 450 * perNs;
    assertThat(pulse).containsExactly(new double[] {rise, zero}, within(HALF_PIXEL));
    assertThat(browser.ends(card + " .measured.ruler")).containsExactly(pulse, within(HALF_PIXEL));
    assertThat(browser.ends(card + " .limit.ruler"))
        .containsExactly(new double[] {rise, due}, within(HALF_PIXEL));
    assertThat(browser.ends(card + " .miss"))
        .containsExactly(new double[] {zero, due}, within(HALF_PIXEL));
  }

  @Test
  void theSliderStepsThroughTheFramesByKeyboard() throws IOException {
    open(out, WIDE_PX);
    assertThat(text("#glasses pre").strip()).isEqualTo("ABC");
    assertThat(picture()).isEqualTo(Files.readAllBytes(out.resolve(CHIP + ".png")));
    byte[] last = picture();

    // The scan takes two frames of the history to bring C to the glass.
    browser.find("#slider").sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    assertThat(text("#glasses pre").strip()).isEqualTo("AB");
    assertThat(text("#moment")).matches("2[12]0 ms, frame .*");
    assertThat(picture()).isNotEqualTo(last);

    browser.find("#slider").sendKeys(Keys.HOME);
    assertThat(text("#moment")).startsWith("0 ns, frame 1 of");
    browser.find("#play").sendKeys(Keys.ENTER);
    browser.awaitText("glasses", "ABC");

    browser.find(".card.waived button:last-of-type").sendKeys(Keys.ENTER);
    assertThat(text("#glasses pre").strip()).isEqualTo("AB");
  }

  @Test
  void aDiagramIsToScaleAlsoWhenZoomedAndOnAPhone() {
    open(out, WIDE_PX);
    assertThat(text(".card.error"))
        .contains("E was high for 300 ns", "hold E high 150 ns longer", "41H")
        .contains("300 ns: 150 ns short", "at least 450 ns");
    assertStrobeIsDrawn(".card.error", 300);
    assertStrobeIsDrawn(".card.waived", 440);
    double[] fitted = browser.ends(".card.error .limit.ruler");

    open(out, PHONE_PX);
    assertStrobeIsDrawn(".card.error", 300);
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);

    open(out, WIDE_PX);
    browser.find(".card.error svg");
    browser.find(".card.error .diagram").sendKeys("-", Keys.ARROW_RIGHT);
    double[] halved = browser.ends(".card.error .limit.ruler");
    assertThat(halved[1] - halved[0]).isCloseTo((fitted[1] - fitted[0]) / 2, within(HALF_PIXEL));
    assertThat(halved[0]).isLessThan(fitted[0]);
    assertStrobeIsDrawn(".card.error", 300);
  }

  @Test
  void theTablesHaveTheMarginsAndALogThatFilters() {
    open(out, WIDE_PX);
    assertThat(text("h1")).startsWith("FAIL 1 error").endsWith("1 finding waived");
    assertThat(text("#margins tbody tr"))
        .containsSubsequence("tW", "-150 ns", "≥ 450 ns", "1 broken");
    assertThat(text("#margins"))
        .containsSubsequence("Bus clock", "set by tW", "Never", "read-window");

    browser.find("#log-filter").sendKeys("data 42");
    assertThat(text("#log-rows")).startsWith("205 ms").endsWith("writing data 42H").hasLineCount(1);
  }

  @Test
  void hostileNamesStayText() {
    open(out, WIDE_PX);

    assertThat(text("#board")).endsWith(BOARD);
    for (String place :
        new String[] {"figcaption", ".card h3", "#margins h3", "#waivers", "#log"}) {
      assertThat(text(place)).contains(CHIP);
    }
    assertThat(text("#waivers")).contains(REASON);
    assertThat(text(".card.waived")).contains(REASON);
    assertThat(browser.evaluate("typeof hacked")).isEqualTo("undefined");
    assertThat(browser.evaluate("document.querySelector('[onerror], [onload]')")).isNull();
    assertThat(browser.evaluate("document.scripts.length")).isEqualTo(2L);
  }

  @Test
  void aFirmwareRunHasItsLinesAndTheChipsOwnOutput(@TempDir Path directory) throws Exception {
    Path example = ExampleTools.EXAMPLES.resolve("verilator-too-fast/board.yaml");
    Lcdsim.Result result = Lcdsim.run(directory, "run", example, "--out", directory, "--html");
    assertThat(result.status()).as(result.transcript()).isOne();

    open(directory, WIDE_PX);
    String read = ".card:nth-child(2)";
    assertThat(text(read)).containsPattern("main.c:\\d+ in bus_read").contains("1 more cycle");
    assertStrobeIsDrawn(read, 440);
    // The data is valid 350 ns after E rises.
    double[] pulse = browser.ends(read + " .measured.ruler");
    assertThat(browser.ends(read + " [data-pin=DB] .own.unknown")[1])
        .isCloseTo(pulse[0] + (pulse[1] - pulse[0]) * 350 / 440, within(HALF_PIXEL));
  }

  @Test
  void aWatchedPageFollowsTheRunAndLetsItExit() throws Exception {
    Process lcdsim =
        Lcdsim.command(out, "check", board, "-", "--watch")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader err = lcdsim.errorReader(UTF_8)) {
      try (Writer trace = lcdsim.outputWriter(UTF_8)) {
        trace.append(HEADER).flush();
        String line = err.readLine();
        assertThat(line).startsWith("lcdsim: watch the run at http://127.0.0.1:");
        browser.open(line.substring(line.indexOf("http")), WIDE_PX);
        assertThat(text("#verdict")).isEqualTo("RUNNING");
        assertThat(text("#findings-note")).isEqualTo("None so far.");
        browser.evaluate("window.notReloaded = true");

        trace.append(FIRST_PART.substring(HEADER.length())).append("#200000000 0r\n").flush();
        browser.awaitText("cards", "E was high for 300 ns");
        browser.awaitText("log-rows", "writing data 41H");
        browser.find("#glasses img[alt$=' 110 ms'], #glasses img[alt$=' 120 ms']");
        assertThat(text("#verdict")).isEqualTo("RUNNING");
        trace.append(SECOND_PART);
      }
      browser.awaitText("verdict", "fail");
      assertThat(lcdsim.waitFor()).isOne();
    } finally {
      lcdsim.destroy();
    }
    assertThat(text("#glasses pre").strip()).isEqualTo("ABC");
    assertStrobeIsDrawn(".card.error", 300);
    assertThat(browser.evaluate("window.notReloaded")).isEqualTo(true);
  }
}
