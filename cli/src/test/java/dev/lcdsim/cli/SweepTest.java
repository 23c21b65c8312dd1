package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps of a trace in this process, whole and in shards. */
class SweepTest {
  private static final Path WARM_UP =
      Path.of(System.getProperty("lcdsim.root"), "cli/src/main/warm-up");

  @TempDir Path directory;
  private Path board = WARM_UP.resolve("board.yaml");
  private Path trace;
  private byte[] input = new byte[0];
  private Screen screen = new Screen();

  /**
   * 2 ms after Display Clear: enough for its 1.52 ms at 270 kHz, not for its 2.93 ms at 140 kHz.
   */
  @BeforeEach
  void hurryTheClear() throws IOException {
    String hurried = Files.readString(WARM_UP.resolve("trace.vcd")).replace("#6400", "#6100");
    trace = Files.writeString(directory.resolve("trace.vcd"), hurried);
  }

  private int lcdsim(Stream<?> arguments) {
    screen = new Screen();
    String[] words = arguments.map(Object::toString).toArray(String[]::new);
    return Main.execute(screen.terminal(input, false), new Interruption(), words);
  }

  private int sweep(Object... more) {
    return lcdsim(Stream.concat(Stream.of("sweep", board, trace, "--vdd", "10%"), Stream.of(more)));
  }

  private int merge(Object... paths) {
    return lcdsim(Stream.concat(Stream.of("merge"), Stream.of(paths)));
  }

  private Path shard(String shard, String out, Object... more) {
    Path into = directory.resolve(out);
    sweep(Stream.concat(Stream.of("--shard", shard, "--out", into), Stream.of(more)).toArray());
    return into.resolve(Shard.parse(shard).fileName());
  }

  private void assertRefused(int status, String complaint) {
    assertThat(screen.err().toString()).contains(complaint);
    assertThat(status).isEqualTo(2);
    assertThat(screen.out().toString()).isEmpty();
  }

  private List<CornerResult> corners() {
    return SweepJson.read(directory.resolve("sweep.json")).corners();
  }

  @Test
  void aWaitThatSuitsTheTypicalOscillatorFailsInEverySlowCorner() {
    assertThat(sweep("--out", directory)).isOne();

    assertThat(screen.out().toString())
        .containsPattern("1 +4.5 V +-40 °C +slow +FAIL .* lcd busy at 61.001 ms")
        .containsPattern("18 +5.5 V +85 °C +fast +pass")
        .containsOnlyOnce("error[busy] lcd in corner 1 (4.5 V, -40 °C, slow)")
        .contains("FAIL: 12 of 18 corners passed");
    assertThat(corners())
        .hasSize(18)
        .allMatch(row -> (row.errors() > 0) == row.corner().oscillator().label().equals("slow"));
    assertThat(directory.resolve("corner-1/report.json")).content().contains("\"rule\": \"busy\"");
    assertThat(sweep("--corner", "typical,fast")).isZero();
  }

  @Test
  void aWaivedFindingIsNoFailure() throws IOException {
    String waived = "waivers: [{rule: busy, reason: known}]\n    expect: {text: [Other]}";
    String text = Files.readString(board).replaceFirst("expect: .*", waived);
    board = Files.writeString(directory.resolve("board.yaml"), text);

    assertThat(sweep("--corner", "slow", "--out", directory)).as("%s", screen).isOne();
    assertThat(corners()).extracting(row -> row.firstFailure().rule()).containsOnly("expectation");
  }

  /**
   * The ML9044 starts its 15 ms at 2.5 V: after 25 ms of this ramp to 5 V, 41.7 ms of one to 3 V.
   */
  @Test
  void aRampIsScaledSoALowSupplyComesUpLater() throws IOException {
    String ramped = Files.readString(board) + "    vdd: {ramp: {0 s: 0 V, 50 ms: 5 V}}\n";
    Path file = Files.writeString(directory.resolve("board.yaml"), ramped);

    lcdsim(Stream.of("sweep", file, trace, "--vdd=3,5", "--temperature=25", "--corner=typical"));
    assertThat(screen.out().toString())
        .containsPattern("3 V .* FAIL .* power-on at 50")
        .containsPattern("5 V .* pass");
  }

  @Test
  void shardsMergeIntoTheVeryFileAndTableOfOneSweepWhateverTheJobs() throws IOException {
    sweep("--out", directory, "--jobs", 1);
    String table = screen.out().toString();
    Stream.of("3/4", "1/4", "4/4", "2/4").forEach(part -> shard(part, "parts", "--jobs", 3));

    assertThat(merge(directory.resolve("parts"), "--out", directory.resolve("joined"))).isOne();
    assertThat(screen.out()).hasToString(table);
    assertThat(directory.resolve("joined/sweep.json"))
        .hasSameBinaryContentAs(directory.resolve("sweep.json"));

    input = Files.readAllBytes(trace);
    trace = Path.of("-");
    sweep();
    assertThat(screen.out()).hasToString(table);
  }

  @Test
  void moreShardsThanCornersLeavesSomeEmpty() {
    Stream.of("1/3", "2/3", "3/3")
        .forEach(part -> shard(part, "parts", "--corner=fast", "--temperature=0"));

    assertThat(merge(directory.resolve("parts"))).isZero();
    assertThat(screen.out().toString()).contains("PASS: 2 of 2 corners passed");
  }

  @Test
  void mergeRefusesMissingRepeatedAndForeignShards() throws IOException {
    Path first = shard("1/2", "a");
    Path second = shard("2/2", "a");

    assertRefused(merge(first), "1 shard missing: 2/2");
    assertRefused(merge(first, second, shard("2/2", "b")), "shard 2/2 is given twice");
    assertRefused(merge(first, shard("2/3", "c")), "is shard 2/3, but");
    assertRefused(merge(first, shard("2/2", "d", "--temperature=0..70")), "of another sweep");
    assertRefused(merge(first, shard("2/2", "e", "--sample-rate=1GHz")), "of another sweep");
    Files.writeString(trace, Files.readString(trace) + "#117000\n");
    assertRefused(merge(first, shard("2/2", "f")), "of another sweep");
  }

  @Test
  void mergeRefusesWhatIsNoWholeShard() throws IOException {
    Path file = shard("1/1", "a");
    String sound = Files.readString(file);

    assertRefused(merge(directory), "holds no file named");
    assertRefused(merge(directory.resolve("a/corner-1/report.json")), "not the result of a sweep");
    assertRefused(merge(Files.writeString(file, sound.substring(0, 900))), file + ":");
    assertRefused(
        merge(Files.writeString(file, sound.replace("\"version\": 1", "\"version\": 2"))),
        "reads version 1 only");
    assertRefused(
        merge(Files.writeString(file, sound.replace("\"number\": 3", "\"number\": 2"))),
        "not those of shard 1/1");
    assertRefused(merge(Files.writeString(file, sound.replace("slow", "slack"))), "damaged");
  }

  @Test
  void aTraceThatBreaksOffIsNeverAPassNorAfterAMerge() throws IOException {
    Files.writeString(trace, Files.readString(trace) + "#5 1e\n");

    assertThat(sweep("--corner=fast", "--out", directory)).isEqualTo(2);
    assertThat(screen.out().toString()).contains("INCOMPLETE: 0 of 6 corners passed, 6 stopped");
    assertThat(merge(directory.resolve("sweep.json"))).isEqualTo(2);
  }

  @Test
  void badUsageIsNamed() throws IOException {
    assertRefused(sweep("--shard", "0/2", "--out", directory), "I runs from 1 to N");
    assertRefused(sweep("--shard", "half"), "not I/N");
    assertRefused(sweep("--shard", "1/2"), "needs --out");
    assertRefused(sweep("--jobs", 0), "1 or more");
    assertRefused(sweep("--tls"), "no kernel options");
    assertRefused(lcdsim(Stream.of("sweep", board)), "so name a trace");
    String miswired = Files.readString(board).replace("E: e", "E: enable");
    board = Files.writeString(directory.resolve("board.yaml"), miswired);
    assertRefused(sweep(), "board.yaml:7");
  }
}
