package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chip.Corner;
import dev.lcdsim.kernel.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each release to the files of release 0.1.0, which are never renewed. */
class StoredFormatsTest {
  private static final Path SAMPLES =
      Path.of(System.getProperty("lcdsim.root"), "cli/src/test/resources/version-1");
  private static final Path BOARD = SAMPLES.resolve("board.yaml");
  private static final Path TRACE = SAMPLES.resolve("trace.vcd");

  @TempDir Path out;

  private static Board board(String name) {
    return new BoardReader(ChipCatalog.installed()).read(SAMPLES.resolve(name));
  }

  private Mcu mcu(Board board) {
    return Mcu.read(board.mcu(), board.chips(), BoardPaths.beside(BOARD), out);
  }

  /** The type of each field that has a value, by its path with no indices. */
  private static Map<String, JsonToken> fields(Path file) throws IOException {
    Map<String, JsonToken> fields = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
          String path = json.getParsingContext().pathAsPointer().toString();
          fields.put(path.replaceAll("/\\d+", "/*"), token);
        }
      }
    }
    return fields;
  }

  /** A log's rows, as far as the columns before {@code meaning}, whose words may change. */
  private static List<List<String>> rows(Path log) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(log).stream().map(row -> List.of(row.split("\t", -1))).toList();
    int meaning = rows.get(0).indexOf("meaning");
    return rows.stream().map(row -> row.subList(0, meaning)).toList();
  }

  @Test
  void aBoardWithEveryKindOfKeyIsRead() {
    Board board = board("verilator.yaml");
    assertThat(board.chips()).hasSize(7);
    assertThat(board.chips().get(0).conditions())
        .isEqualTo(new Conditions(3.3, -20, Corner.SLOW, -65 * Time.MS));
    assertThat(board.panels()).hasSize(1);
    assertThat(mcu(board).clockHz()).isEqualByComparingTo("50e6");
  }

  @Test
  void aBoardForRenodeIsRead() {
    assertThat(mcu(board("renode.yaml")).clockHz()).isEqualByComparingTo("100e6");
  }

  @Test
  void theReportKeepsItsFieldsAndTheLogItsColumns() throws IOException {
    Invocation check = Invocation.of("check", BOARD, TRACE, "--log", "--out", out);
    assertThat(check.status()).as(check.err()).isEqualTo(1);
    assertThat(fields(out.resolve("report.json")))
        .containsAllEntriesOf(fields(SAMPLES.resolve("report.json")));
    assertThat(out.resolve("report.json"))
        .content()
        .contains("\"version\": 1,", "\"measured_ps\": 400000,", "\"limit_ps\": 450000,");
    assertThat(rows(out.resolve("log.tsv"))).isEqualTo(rows(SAMPLES.resolve("log.tsv")));
  }

  @Test
  void shardsAreMergedIntoAFileWithTheirFields() throws IOException {
    Invocation merge = Invocation.of("merge", SAMPLES, "--out", out);
    assertThat(merge.status()).as(merge.err()).isEqualTo(1);
    assertThat(merge.out()).contains("E was high for 400 ns", "0 of 2 corners passed");
    assertThat(fields(out.resolve("sweep.json")))
        .containsAllEntriesOf(fields(SAMPLES.resolve("shard-1-of-2.json")));
  }

  @ParameterizedTest
  @CsvSource({"run, board.yaml", "sweep, board.yaml", "merge, shard-1-of-2.json"})
  void aNewerFileIsRefusedForItsVersionAndNotForItsNewKeys(String command, String name)
      throws IOException {
    String newer =
        Files.readString(SAMPLES.resolve(name))
            .replaceFirst("(version\"?): 1", "$1: 2")
            .replaceFirst("chips|total", "novelty");
    Invocation refused = Invocation.of(command, Files.writeString(out.resolve(name), newer));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(name, "version: this lcdsim reads version 1 only");
  }
}
