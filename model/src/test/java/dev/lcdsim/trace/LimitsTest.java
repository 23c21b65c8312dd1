package dev.lcdsim.trace;

import static dev.lcdsim.trace.Sessions.METADATA;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past each stated limit, most of it endless, in a JVM with little memory. */
class LimitsTest {
  private static final String HEAP = "-Xmx160m";
  private static final int CAP_SECONDS = 120;
  private static final String VCD = "$timescale 1 s $end\n";
  private static final String CSV = "Time [s],E\n0,0\n";

  private record Case(String refusal, Runnable reading) {}

  private static List<Case> cases() throws IOException {
    String spaces = new String(Played.gzip(bytes(" ".repeat(1 << 22))), ISO_8859_1);
    return List.of(
        endless("word is longer than the limit of 2 MiB", VCD, i -> "x".repeat(999)),
        endless("limit of 8192 characters", VCD + "$scope ", i -> "word "),
        endless("nested deeper than the limit of 256", VCD, i -> "$scope module m $end\n"),
        endless(
            "more signals than the limit", VCD, i -> "$var wire 1 c" + i + " s" + i + " $end\n"),
        endless(
            "names exceed the limit", VCD, i -> "$var wire 1 c " + "s".repeat(8000) + " $end\n"),
        endless("limit of 50 days", VCD + "$enddefinitions $end\n", i -> "#" + i + "000\n"),
        endless("limit of 1048576", VCD, i -> "$var wire 2000000000 c s $end\n"),
        session("limit of 1024", Sessions.of(METADATA.replace("=10", "=999999999"), "")),
        endless("500 times its size", "", i -> spaces),
        endless("line is longer than the limit of 64 KiB", CSV, i -> "0,".repeat(999)),
        endless("line is longer than the limit of 64 KiB", "", i -> "x".repeat(999)),
        endless("more columns than the limit of 1024", "", i -> "0,1,".repeat(999) + "\n"),
        endless("this is not VCD", "", i -> "a title\n"),
        endless("limit of 50 days", CSV, i -> i + "000,0\n"),
        session("limit of 1 MiB", Sessions.of(METADATA + " ".repeat(1 << 22), "")),
        session("limit of 256 GiB", chunksThatClaimFourGibibytes()),
        session(
            "limit of 50 days",
            Sessions.of(METADATA.replace("4 MHz", "1 Hz"), "\0\0".repeat(5_000_000))),
        new Case("limit of 2 MiB", () -> reader().read(Path.of("/dev/zero"))),
        board("limit of 32", "a: " + "[".repeat(1_000_000)),
        board("more aliases than the limit", "a: &a [1]\nb: [" + "*a,".repeat(500_000) + "]"),
        board("more values than the limit", "a: [" + "1,".repeat(900_000) + "]"),
        board(
            "more values than the limit",
            "a: &a " + mapping(9999, "0") + "\nb: " + mapping(9999, "{<<: *a}")),
        board("more than the limit of 1024", "chips: " + mapping(50_000, "{model: ml9044}")));
  }

  public static void main(String[] arguments) throws IOException {
    for (Case each : cases()) {
      try {
        each.reading.run();
        System.out.println("accepted");
      } catch (InputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void eachIsRefusedSoonAndByName(@TempDir Path folder) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path printed = folder.resolve("printed");
    Process process =
        new ProcessBuilder(
                java.toString(),
                HEAP,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .redirectOutput(printed.toFile())
            .start();
    try {
      assertThat(process.waitFor(CAP_SECONDS, TimeUnit.SECONDS)).as("ends in time").isTrue();
    } finally {
      process.destroyForcibly();
    }

    assertThat(Files.readAllLines(printed))
        .zipSatisfy(cases(), (message, each) -> assertThat(message).contains(each.refusal));
  }

  private static Case endless(String refusal, String start, IntFunction<String> piece) {
    Enumeration<InputStream> pieces =
        new Enumeration<>() {
          private int count;

          @Override
          public boolean hasMoreElements() {
            return true;
          }

          @Override
          public InputStream nextElement() {
            return new ByteArrayInputStream(bytes(count++ == 0 ? start : piece.apply(count)));
          }
        };
    // Closing a SequenceInputStream would go through all its pieces.
    InputStream stream =
        new SequenceInputStream(pieces) {
          @Override
          public void close() {}
        };
    return new Case(refusal, () -> Played.of(Traces.open(stream, "t", Traces.UNKNOWN_RATE)));
  }

  private static Case session(String refusal, byte[] session) {
    return new Case(refusal, () -> Played.of(session));
  }

  /** In a zip archive's directory, an entry's unpacked size is 20 bytes after its mark. */
  private static byte[] chunksThatClaimFourGibibytes() {
    List<String> entries = new ArrayList<>(List.of("version", "2", "metadata", METADATA));
    IntStream.range(1, 100).forEach(chunk -> entries.addAll(List.of("logic-1-" + chunk, "")));
    String zip = new String(Sessions.zip(entries.toArray(String[]::new)), ISO_8859_1);
    return bytes(zip.replaceAll("(?s)(PK\1\2.{20}).{4}(?=.{18}logic)", "$1\0\0\0\u00FF"));
  }

  private static Case board(String refusal, String text) {
    return new Case(refusal, () -> reader().read(text, "b", InputFiles.of(Map.of())));
  }

  private static String mapping(int keys, String value) {
    return IntStream.range(0, keys)
        .mapToObj(key -> "k" + key + ": " + value)
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static BoardReader reader() {
    return new BoardReader(ChipCatalog.installed());
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
