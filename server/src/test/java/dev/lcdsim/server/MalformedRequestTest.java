package dev.lcdsim.server;

import static dev.lcdsim.proto.v1.ErrorKind.ERROR_KIND_BOARD;
import static dev.lcdsim.proto.v1.ErrorKind.ERROR_KIND_LIMIT;
import static dev.lcdsim.proto.v1.ErrorKind.ERROR_KIND_PROTOCOL;
import static dev.lcdsim.proto.v1.ErrorKind.ERROR_KIND_VERSION;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.TextFormat;
import dev.lcdsim.proto.client.BatchBuilder;
import dev.lcdsim.proto.v1.ErrorKind;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.proto.v1.SimulateResponse;
import io.grpc.ManagedChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever a client sends, the answer is in-band and names the cause. */
@ParameterizedClass
@EnumSource(Hosting.class)
class MalformedRequestTest {
  private final KernelServer server;
  private final ManagedChannel channel;

  MalformedRequestTest(Hosting hosting) {
    server = hosting.start();
    channel = RawStream.channel(server);
  }

  @AfterEach
  void stop() {
    channel.shutdownNow();
    server.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                         | an activity is empty
          changes { delta_ps: [1, 1] signal: 0 value: 0 }            | delta_ps 2, signal 1
          changes { delta_ps: 1 signal: 0 }                          | value 0
          changes { delta_ps: 1 signal: 0 value: 0 unknown: [0, 0] } | unknown 2
          changes { start_ps: -5 }                                   | before the run
          changes { start_ps: 99 delta_ps: 0 signal: 0 value: 0 }    | from 100 ps to 99 ps
          changes { delta_ps: 100 signal: 11 value: 0 }              | signal
          changes { delta_ps: 100 signal: 4294967295 value: 0 }      | signal
          sample { time_ps: 99 }                                     | backwards
          sample { time_ps: 100 signal: 11 }                         | signal
          transaction { time_ps: 99 data: "a" }                      | backwards
          transaction { time_ps: 100 chip: 1 data: "a" }             | chip
          transaction { time_ps: 100 chip: 4294967295 data: "a" }    | chip
          transaction { time_ps: 100 address: 4 data: "a" }          | address
          transaction { time_ps: 100 data: "a" parallel { strobe_ps: -1 } }      | strobe
          transaction { time_ps: 100 data: "a" serial { high_ps: 9 low_ps: 9 } } | another bus
          """)
  void aBadActivityEndsTheRunWithWhatItHadSoFar(String activity, String cause) throws Exception {
    RawStream stream = opened().send("batch { sync { time_ps: 100 } }");
    assertThat(stream.next().hasOpened()).isTrue();
    assertThat(stream.next().hasSynced()).isTrue();

    SimulateResponse last = stream.send("batch { activities { " + activity + " } }").last();

    assertError(last, ERROR_KIND_PROTOCOL, cause);
    assertThat(last.getError().getReport().getIncomplete()).contains(cause);
    assertThat(last.getError().getReport().getPassed()).isFalse();
    assertThat(last.getError().getReport().getEndPs()).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                             | a request is empty
          open {}                        | only one Open
          batch { sync { time_ps: -1 } } | backwards
          finish { time_ps: -1 }         | backwards
          """)
  void aBadRequestEndsTheRun(String request, String cause) throws Exception {
    assertError(opened().send(request).last(), ERROR_KIND_PROTOCOL, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "changes { start_ps: 1 delta_ps: 9223372036854775807 signal: 0 value: 0 }",
    "changes { start_ps: 1 delta_ps: 18446744073709551615 signal: 0 value: 0 }",
    "sample { time_ps: 9223372036854775807 }",
    "transaction { time_ps: 2592000000000000000 data: \"a\" }"
  })
  void timeCannotWrapAround(String activity) throws Exception {
    SimulateResponse last = opened().send("batch { activities { " + activity + " } }").last();

    assertError(last, ERROR_KIND_LIMIT, "simulated-seconds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          resolution_ps: -1                        | resolution is negative
          signals { id: 12 name: "x" }             | x has the id 12
          signals { id: 11 name: "wide" left: 64 } | at most 64 bits
          """)
  void aBadOpenIsRefused(String fields, String cause) throws Exception {
    Open.Builder open = Bench.ML9059_8080.open();
    TextFormat.merge(fields, open);

    assertError(new RawStream(channel).send(open).last(), ERROR_KIND_PROTOCOL, cause);
  }

  @Test
  void aStreamBeginsWithOpenAndEndsWithFinish() throws Exception {
    assertError(new RawStream(channel).send("batch {}").last(), ERROR_KIND_PROTOCOL, "an Open");
    RawStream cut = opened();
    cut.call.halfClose();
    assertError(cut.last(), ERROR_KIND_PROTOCOL, "without a Finish");
  }

  @Test
  void bytesThatAreNoMessageAreAnsweredInBand() {
    RawStream stream = opened();
    stream.call.sendMessage(new byte[] {0x12, 0x7F});

    assertError(stream.last(), ERROR_KIND_PROTOCOL, "not a valid SimulateRequest");
  }

  @Test
  void theVersionIsTheNewestThatBothSpeak() throws Exception {
    Open.Builder open = Bench.ML9059_8080.open();
    try (RawStream newer = new RawStream(channel).send(open.setProtocolVersion(7))) {
      assertThat(newer.next().getOpened().getProtocolVersion()).isEqualTo(1);
    }
    assertError(
        new RawStream(channel).send(open.setProtocolVersion(0)).last(),
        ERROR_KIND_VERSION,
        "version 0");
  }

  @Test
  void aBadBoardIsRefusedWithItsFileAndLine() {
    Open.Builder open = Bench.ML9059_8080.open();
    String board = open.getBoard();

    for (String word : new String[] {"ml9059", "res"}) {
      open.setBoard(board.replace(word, "nonesuch"));
      SimulateResponse last = new RawStream(channel).send(open).last();
      assertError(last, ERROR_KIND_BOARD, "board.yaml:3");
      assertThat(last.getError().getMessage()).contains("nonesuch");
    }
  }

  @Test
  void aBoardReadsTheFilesSentWithItAndNoneOfTheServers(@TempDir Path folder) throws Exception {
    String picture = Files.writeString(folder.resolve("picture.txt"), "#.\n").toString();
    Open.Builder open = Bench.ML9059_8080.open();
    open.setBoard(open.getBoard().replace("bus:", "expect: {picture: '" + picture + "'}, bus:"));

    assertError(new RawStream(channel).send(open).last(), ERROR_KIND_BOARD, "not supplied");
    open.putFiles(picture, ByteString.copyFromUtf8("#.\n"));
    try (RawStream supplied = new RawStream(channel).send(open)) {
      assertThat(supplied.next().getError().getMessage()).isEmpty();
    }
  }

  @Test
  void damagedRequestsNeverMakeTheKernelFail() throws Exception {
    Random random = new Random(1);
    Set<ErrorKind> kinds = EnumSet.noneOf(ErrorKind.class);
    for (int round = 0; round < 300 * Integer.getInteger("lcdsim.fuzz", 1); round++) {
      Bench bench = Bench.values()[round % Bench.values().length];
      BatchBuilder batch = new BatchBuilder();
      Traffic.of(bench, random.nextBoolean(), round, 6).forEach(step -> Outcome.add(batch, step));
      byte[][] requests = {
        SimulateRequest.newBuilder().setOpen(bench.open().setWaveform(true)).build().toByteArray(),
        SimulateRequest.newBuilder().setBatch(batch.take()).build().toByteArray()
      };
      byte[] victim = requests[random.nextInt(3) == 0 ? 0 : 1];
      for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
        victim[random.nextInt(victim.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
      }
      RawStream stream = new RawStream(channel);
      stream.call.sendMessage(requests[0]);
      stream.call.sendMessage(requests[1]);

      var error = stream.send("finish { time_ps: 2000000000000 }").last().getError();

      assertThat(error.getKind())
          .as("round %d: %s", round, error.getMessage())
          .isNotEqualTo(ErrorKind.ERROR_KIND_INTERNAL);
      kinds.add(error.getKind());
    }
    assertThat(kinds)
        .contains(ErrorKind.ERROR_KIND_UNSPECIFIED, ERROR_KIND_BOARD, ERROR_KIND_PROTOCOL);
  }

  private RawStream opened() {
    return new RawStream(channel).send(Bench.ML9059_8080.open());
  }

  static void assertError(SimulateResponse response, ErrorKind kind, String cause) {
    assertThat(response.getError().getMessage()).contains(cause);
    assertThat(response.getError().getKind()).isEqualTo(kind);
  }
}
