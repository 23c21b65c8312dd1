package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands in this process, on the small trace that the launcher warms up with. */
class CommandsTest {
  private static final Path WARM_UP =
      Path.of(System.getProperty("lcdsim.root"), "cli/src/main/warm-up");
  private static final Path BOARD = WARM_UP.resolve("board.yaml");
  private static final Path TRACE = WARM_UP.resolve("trace.vcd");

  @TempDir Path directory;
  private Path out;
  private Screen screen = new Screen();

  @BeforeEach
  void nameOutputDirectory() {
    out = directory.resolve("new/out");
  }

  private int lcdsim(Object... arguments) {
    return piped("", arguments);
  }

  private int piped(String input, Object... arguments) {
    screen = new Screen();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    return Main.execute(screen.terminal(input.getBytes(UTF_8), false), new Interruption(), words);
  }

  private String printed() {
    return screen.out().toString();
  }

  private String complaint() {
    return screen.err().toString();
  }

  private Path boardWith(String text, String replacement) throws IOException {
    String board = Files.readString(BOARD).replace(text, replacement);
    return Files.writeString(directory.resolve("board.yaml"), board);
  }

  @Test
  void aCleanTracePrintsTheDisplayAndItsMarginsAndWritesTheOutputs() {
    assertThat(lcdsim("check", BOARD, TRACE, "--out", out)).as(printed()).isZero();
    assertThat(printed())
        .containsSubsequence("lcd (ML9044)", "█", "│Hi ", "Tightest margins", "PASS: 0 errors")
        .containsPattern("tW +\\+550 ns") // E is high for 1 µs, and needs 450 ns.
        .doesNotContain("\033");
    assertThat(complaint()).isEmpty();
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("report.json", "lcd.png");
  }

  @Test
  void theLogHasALineForEachStrobe() throws IOException {
    assertThat(lcdsim("check", BOARD, TRACE, "--out", out, "--log")).isZero();

    assertThat(Files.readAllLines(out.resolve("log.tsv")))
        .hasSize(9)
        .startsWith("start_ps\tend_ps\tchip\tkind\taddress\tbits\tdata\tunknown\tdropped\tmeaning")
        .endsWith("65001000000\t65002000000\tlcd\twrite\t3\t8\t69\t\t\twriting data 69H");
  }

  @Test
  void anUnmetExpectationFails() throws IOException {
    assertThat(lcdsim("check", boardWith("Hi", "Ho"), TRACE)).isEqualTo(1);
    assertThat(printed()).containsSubsequence("error[expectation] lcd (ML9044)", "FAIL: 1 error");
  }

  @Test
  void standardInputAndTheWrittenWaveformGiveTheSameReport() throws IOException {
    assertThat(lcdsim("check", BOARD, TRACE, "--out", out, "--vcd")).isZero();
    Path again = directory.resolve("again");
    String waves = Files.readString(out.resolve("waves.vcd"));
    assertThat(piped(waves, "check", BOARD, "-", "--out", again)).as(complaint()).isZero();
    assertThat(again.resolve("report.json")).hasSameBinaryContentAs(out.resolve("report.json"));
  }

  @Test
  void aSampleRateLeavesCloseIntervalsUndecided() throws IOException {
    // The same trace in nanoseconds, with E rising 600 ns later: 50 ns short of its limit.
    String trace = Files.readString(TRACE).replaceAll("#(\\d+)1 1e", "#$11600 1e");
    trace = trace.replaceAll("#(\\d+[02])\\b(?! 1e)", "#$1000").replace("1us", "1ns");
    assertThat(piped(trace, "check", BOARD, "-")).as(complaint()).isEqualTo(1);
    assertThat(printed()).contains("error[tW]", "400 ns");
    assertThat(piped(trace, "check", BOARD, "-", "--sample-rate", "10MHz")).isZero();
    assertThat(printed()).contains("8 intervals undecided: within the resolution of 100 ns");
  }

  @ParameterizedTest
  @CsvSource({"b01", "'#1 nonsense here\n#2\n'"})
  void aTraceThatBreaksOffNeverPassesButKeepsWhatItShowed(String tail) throws IOException {
    String trace = Files.readString(TRACE) + tail;
    assertThat(piped(trace, "check", BOARD, "-", "--out", out)).isEqualTo(2);
    assertThat(complaint()).startsWith("lcdsim: standard input:");
    assertThat(printed()).contains("INCOMPLETE").doesNotContain("PASS");
    assertThat(out.resolve("report.json"))
        .content()
        .contains("\"verdict\": \"fail\"", "\"incomplete\": \"standard input:", "\"Hi ");
  }

  @Test
  void aMistakeInTheBoardGetsItsFileAndLineAndLeavesOldOutputsAlone() throws IOException {
    Path board = boardWith("E: e,", "E: enable,");
    Files.writeString(directory.resolve("report.json"), "old");
    assertThat(lcdsim("check", board, TRACE, "--out", directory, "--vcd")).isEqualTo(2);
    assertThat(complaint()).startsWith("lcdsim: " + board + ":7: ").contains("enable");
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("board.yaml", "report.json");
    assertThat(directory.resolve("report.json")).hasContent("old");
  }

  @Test
  void anOutputThatCannotBeWrittenSpoilsAPass() throws IOException {
    Files.createDirectories(out.resolve("report.json"));
    assertThat(lcdsim("check", BOARD, TRACE, "--out", out)).isEqualTo(2);
    assertThat(complaint()).startsWith("lcdsim: cannot write " + out.resolve("report.json"));
  }

  @ParameterizedTest
  @CsvSource({
    "'',                                    Missing required subcommand",
    "chek,                                  lcdsim check",
    "check BOARD,                           TRACE",
    "check BOARD TRACE --fast,              --fast",
    "check absent.yaml TRACE,               absent.yaml: there is no such file",
    "check BOARD absent.vcd,                absent.vcd: there is no such file",
    "check BOARD BOARD,                     board.yaml",
    "check TRACE TRACE,                     trace.vcd",
    "check BOARD TRACE --vcd,               --vcd needs --out",
    "check BOARD TRACE --log,               --log needs --out",
    "check BOARD TRACE --out BOARD,         a file is in the way",
    "check BOARD TRACE --sample-rate quick, --sample-rate: 'quick'",
    "check BOARD TRACE --sample-rate 0Hz,   --sample-rate",
    "run BOARD,                             no mcu section",
    "rules ml9058,                          ml9059",
    "rules ml9044 --bus 8080,               parallel",
    "serve --listen 50051,                  HOST:PORT",
    "serve --tls-key BOARD,                 --tls-cert",
    "serve --limit stream=1,                streams"
  })
  void badUsageGetsItsCauseAndNoStackTrace(String command, String cause) {
    Object[] arguments =
        Arrays.stream(command.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.equals("BOARD") ? BOARD : word.equals("TRACE") ? TRACE : word)
            .toArray();
    assertThat(lcdsim(arguments)).isEqualTo(2);
    assertThat(complaint()).startsWith("lcdsim: ").contains(cause).doesNotContain("Exception");
    assertThat(printed()).isEmpty();
  }

  @Test
  void serveSaysThatItsPortIsTaken() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      String address = "127.0.0.1:" + taken.getLocalPort();
      assertThat(lcdsim("serve", "--listen", address)).isEqualTo(3);
      assertThat(complaint()).startsWith("lcdsim: cannot listen on " + address);
    }
  }

  @Test
  void helpAndVersion() {
    assertThat(lcdsim("--help")).isZero();
    assertThat(printed()).contains("run", "check", "serve", "rules", "Exit status");
    assertThat(lcdsim("check", "--help")).isZero();
    assertThat(printed()).contains("--sample-rate", "--out");
    assertThat(lcdsim("--version")).isZero();
    assertThat(printed()).startsWith("lcdsim ");
  }

  @Test
  void rulesShowsEachBusOrOneAsTextOrMarkdown() {
    assertThat(lcdsim("rules", "ML9059")).isZero();
    assertThat(printed())
        .containsSubsequence("Bus: 8080", "tCYC8", "Bus: 6800", "tCYC6", "Bus: serial", "tSCYC")
        .containsPattern("unwritten-ram +warning");
    assertThat(lcdsim("rules", "ml9059", "--bus", "serial", "--markdown")).isZero();
    assertThat(printed())
        .contains("| `tSCYC` | error | min | 250 ns | 200 ns |")
        .doesNotContain("tCYC8");
  }
}
