package dev.lcdsim.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No key of a board reaches the server's files or programs. */
class ServerFilesTest {
  private static final String BOARD =
      "chips: {lcd: {%s model: ml9044, bus: parallel, pins: {RS0: 0, RW: 0, E: e}}}\n%s";

  @AutoClose private final KernelServer server = KernelServer.startOnLoopback();
  @AutoClose private final KernelClient client = KernelClient.connect(server.address());
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      textBlock =
          """
          '#.'  | expect: {picture: FILE},                       | ''
          '#.'  | expect: [{at: 1 ms, picture: FILE}],           | ''
          '#.'  | glass: {size: 80x16}, expect: {picture: FILE}, | ''
          '5C'  | rom: FILE,                                     | ''
          '#.'  | ''                                             | panels: {p: {chips: [lcd], expect: {picture: FILE}}}
          """)
  void aFileCountsOnlyIfItWasSent(String line, String chipKeys, String boardKeys)
      throws IOException {
    String text = line.equals("5C") ? "5C\n#....\n" : line;
    String file = Files.writeString(folder.resolve("file.txt"), text).toString();
    Open.Builder open = open(chipKeys, boardKeys, file);

    assertThatThrownBy(() -> run(open)).hasMessageContaining("not supplied");
    assertThat(run(open.putFiles(file, ByteString.copyFromUtf8(text))).getChipsCount()).isOne();
  }

  @Test
  void nothingIsWrittenOrRun() {
    String file = folder.resolve("made").toString();
    String mcu =
        "mcu: {simulator: verilator, firmware: {compiler: touch, flags: [FILE], sources: [FILE]}}";
    Open.Builder open =
        open("expect: {picture: FILE},", mcu, file)
            .setBoardName(folder.resolve("board.yaml").toString())
            .putFiles(folder.resolve("sent").toString(), ByteString.copyFromUtf8("#"))
            .setUpdatingExpectations(true)
            .setWaveform(true)
            .setLog(true);

    assertThat(run(open).getChipsCount()).isOne();
    assertThat(folder).isEmptyDirectory();
  }

  private static Open.Builder open(String chipKeys, String boardKeys, String file) {
    String board = BOARD.formatted(chipKeys, boardKeys).replace("FILE", "'" + file + "'");
    return Bench.ML9044_PARALLEL.open().setBoard(board);
  }

  private Report run(Open.Builder open) {
    return client.open(open.build(), new KernelStream.Listener() {}).finish(1, "");
  }
}
