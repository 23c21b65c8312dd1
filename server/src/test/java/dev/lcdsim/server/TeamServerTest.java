package dev.lcdsim.server;

import static dev.lcdsim.proto.v1.ErrorKind.ERROR_KIND_INTERNAL;
import static dev.lcdsim.proto.v1.ErrorKind.ERROR_KIND_LIMIT;
import static dev.lcdsim.proto.v1.ErrorKind.ERROR_KIND_UNAVAILABLE;
import static dev.lcdsim.server.MalformedRequestTest.assertError;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.protobuf.ByteString;
import dev.lcdsim.proto.client.BatchBuilder;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelException;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.proto.v1.Transaction;
import io.grpc.ManagedChannel;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Limits, time-outs and shutdown. The tests tell the server when a second has passed. */
class TeamServerTest {
  private static final Open BOARD = Bench.ML9059_8080.open().build();
  private static final long SECOND_PS = 1_000_000_000_000L;
  private static final long MILLISECOND_PS = SECOND_PS / 1000;

  private ServerOptions options =
      ServerOptions.defaults()
          .withListen("127.0.0.1:0")
          .withLimit(Limit.DRAIN_SECONDS, 0)
          .withLimit(Limit.MESSAGE_SECONDS, Limit.MESSAGE_SECONDS.highest());
  private KernelService service;
  private KernelServer server;
  private KernelClient client;
  private ManagedChannel channel;

  @AfterEach
  void stop() {
    client.close();
    channel.shutdownNow();
    server.close();
  }

  @Test
  void aFullServerRefusesARunUntilAnotherEnds() {
    start(Limit.STREAMS, 2);
    KernelStream first = open(BOARD);
    open(BOARD);

    KernelException full = catchThrowableOfType(KernelException.class, () -> open(BOARD));
    first.finish(0, "");

    assertThat(full.kind()).isEqualTo(ERROR_KIND_UNAVAILABLE);
    assertThat(full).hasMessage("the server is full: its limit streams is 2");
    assertThat(open(BOARD).opened().getChipsCount()).isOne();
    assertThatIllegalArgumentException().isThrownBy(() -> options.withLimit(Limit.STREAMS, 0));
  }

  @Test
  void anAbandonedRunGivesUpItsPlace() throws Exception {
    start(Limit.STREAMS, 1);

    open(BOARD).close();

    service.awaitNoRuns(Duration.ofMinutes(1));
    assertThat(open(BOARD).opened().getChipsCount()).isOne();
  }

  @Test
  void signalsAndChipsMayReachTheirLimitsButNotPassThem() {
    options = options.withLimit(Limit.CHIPS, 1);
    start(Limit.SIGNALS, BOARD.getSignalsCount());
    String chip = BOARD.getBoard().substring(BOARD.getBoard().indexOf("  lcd"));

    open(BOARD);

    assertPast(
        "signals is 11", () -> open(BOARD.toBuilder().addSignals(BOARD.getSignals(0)).build()));
    assertPast(
        "chips is 1",
        () ->
            open(BOARD.toBuilder().setBoard(BOARD.getBoard() + chip.replace("lcd", "b")).build()));
  }

  @Test
  void simulatedTimeIsBounded() {
    start(Limit.SIMULATED_SECONDS, 2);
    KernelStream stream = open(BOARD);

    stream.sync(new BatchBuilder().takeWithSync(2 * SECOND_PS, false));

    assertPast("simulated-seconds is 2", () -> stream.finish(2 * SECOND_PS + 1, ""));
  }

  @Test
  void theWorkOfABatchIsBounded() {
    start(Limit.MESSAGE_STEPS, 33);
    KernelStream stream = open(BOARD);
    BatchBuilder batch = new BatchBuilder();

    stream.sync(batch.transaction(read(0, 2)).change(0, Bench.RES, 1).takeWithSync(0, false));
    batch.transaction(read(1, 2)).change(SECOND_PS, Bench.RES, 0).sample(SECOND_PS, Bench.DB, 1);

    assertPast("message-steps is 33", () -> stream.sync(batch.takeWithSync(SECOND_PS, false)));
  }

  @Test
  void messagesAndUncollectedReadsAreBounded() {
    start(Limit.MESSAGE_BYTES, 1000);
    BatchBuilder batch = new BatchBuilder();
    KernelStream hoarder = open(BOARD);

    hoarder.sync(batch.transaction(read(0, 600)).takeWithSync(0, false));
    hoarder.sync(batch.transaction(read(10, 600)).takeWithSync(10 * MILLISECOND_PS, false));
    hoarder.send(batch.transaction(read(20, 600)).take());

    Batch more = batch.transaction(read(30, 600)).takeWithSync(SECOND_PS, false);
    assertPast("waiting for a Sync", () -> hoarder.sync(more));
    Batch large = new BatchBuilder().transaction(read(0, 1000)).takeWithSync(0, false);
    assertPast("up to 1000 bytes", () -> open(BOARD).sync(large));
    assertPast(
        "message-bytes is 1000", () -> open(BOARD.toBuilder().setClient("x".repeat(999)).build()));
    assertThatThrownBy(() -> open(BOARD.toBuilder().setClient("x".repeat(2000)).build()))
        .hasMessageContaining("far too large");
  }

  @Test
  void anErrorReachesAClientThatIsStillPouringOutBatches() {
    start(Limit.SIMULATED_SECONDS, 1);
    for (int round = 0; round < 20; round++) {
      KernelStream stream = open(BOARD.toBuilder().setWaveform(true).build());
      Batch late = toggles(2 * SECOND_PS, 10 << round % 10);

      assertPast(
          "simulated-seconds",
          () -> {
            while (true) {
              stream.send(late);
            }
          });
    }
  }

  @Test
  void aSilentClientLosesItsRunAndGetsTheReportSoFar() {
    start(Limit.IDLE_SECONDS, 30);
    KernelStream stream = open(BOARD);
    // Together these pauses are over the limit, but no one of them is.
    for (int second = 1; second <= 40; second++) {
      assertThat(service.tick()).isOne();
      stream.sync(new BatchBuilder().takeWithSync(second, false));
    }

    passTimeUntilAllRunsStop();

    KernelException idle = assertPast("sent nothing", () -> stream.finish(99, ""));
    assertThat(idle.report().orElseThrow().getEndPs()).isEqualTo(40);
    assertThat(idle.report().orElseThrow().getIncomplete()).contains("idle-seconds is 30");
  }

  @Test
  void aClientThatDoesNotReadHoldsUpOnlyItself() throws Exception {
    start(Limit.IDLE_SECONDS, 30);
    RawStream deaf = new RawStream(channel).send(BOARD.toBuilder().setWaveform(true));
    int changes = 500_000;
    deaf.call.sendMessage(
        SimulateRequest.newBuilder().setBatch(toggles(0, changes)).build().toByteArray());
    assertThat(deaf.next().hasOpened()).isTrue();
    assertThat(deaf.next().hasWaveform()).isTrue();

    RawStream neighbour = new RawStream(channel).send(BOARD.toBuilder()).send("finish {}");
    assertThat(neighbour.last().hasReport()).isTrue();
    passTimeUntilAllRunsStop();

    var last = deaf.last();
    assertError(last, ERROR_KIND_LIMIT, "read no response");
    assertThat(last.getError().getReport().getEndPs()).isLessThan(changes - 1);
  }

  @Test
  void aBusyKernelSendsHeartbeatsAndAStuckOneIsCutOff() throws Exception {
    start(Limit.MESSAGE_SECONDS, 2);
    try (var gate = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      RawStream stream =
          new RawStream(channel)
              .send(FaultyModel.open(gate.getLocalPort()).setHeartbeats(true))
              .send("finish {}");
      assertThat(stream.next().getError().getMessage()).isEmpty();
      try (Socket hung = gate.accept()) {
        assertThat(service.tick()).isOne();
        assertThat(stream.next().hasHeartbeat()).isTrue();
        assertThat(open(BOARD).finish(7, "").getEndPs()).isEqualTo(7);
        for (int second = 0; second < 5; second++) {
          service.tick();
        }

        assertError(stream.last(), ERROR_KIND_LIMIT, "message-seconds is 2");
        hung.shutdownOutput();
      }
    }
  }

  @Test
  void aKernelThatFailsTakesOnlyItsOwnRunWithIt() throws Exception {
    start(Limit.STREAMS, 2);
    KernelStream other = open(BOARD);

    var last = new RawStream(channel).send(FaultyModel.open(0)).send("finish {}").last();

    assertError(last, ERROR_KIND_INTERNAL, "the plugin's bug");
    assertThat(open(BOARD).opened().getChipsCount()).isOne();
    assertThat(other.finish(7, "").getEndPs()).isEqualTo(7);
  }

  @Test
  void aListenerThatThrowsEndsItsRun() {
    start(Limit.STREAMS, 1);
    var full = new IllegalStateException("the disk is full");
    var listener =
        new KernelStream.Listener() {
          @Override
          public void waveform(ByteString piece) {
            throw full;
          }
        };
    KernelStream stream = client.open(BOARD.toBuilder().setWaveform(true).build(), listener);

    assertThatThrownBy(() -> stream.finish(1, "")).isSameAs(full);
  }

  @Test
  void closingLetsRunsFinishAndTakesNoNewOnes() throws Exception {
    start(Limit.DRAIN_SECONDS, 600);
    KernelStream running = open(BOARD);
    var request = HealthCheckRequest.newBuilder().setService("lcdsim.v1.KernelService").build();
    var health = HealthGrpc.newBlockingStub(channel).watch(request);
    assertThat(health.next().getStatus()).isEqualTo(ServingStatus.SERVING);

    var closed = CompletableFuture.runAsync(server::close);

    assertThat(health.next().getStatus()).isEqualTo(ServingStatus.NOT_SERVING);
    try (KernelClient late = KernelClient.connect(server.address())) {
      assertThatThrownBy(() -> late.open(BOARD, new KernelStream.Listener() {}))
          .hasMessageEndingWith("nothing is listening there");
    }
    channel.shutdownNow();
    assertThat(running.finish(7, "").getIncomplete()).isEmpty();
    closed.join();
    server.awaitTermination();
  }

  @Test
  void aRunThatOutlastsTheDrainGetsItsReportSoFar() {
    start(Limit.DRAIN_SECONDS, 0);
    KernelStream stream = open(BOARD);
    stream.sync(new BatchBuilder().takeWithSync(5, false));

    server.close();

    var cut = catchThrowableOfType(KernelException.class, () -> stream.finish(9, ""));
    assertThat(cut.kind()).isEqualTo(ERROR_KIND_UNAVAILABLE);
    assertThat(cut.report().orElseThrow().getIncomplete()).isEqualTo("the server is shutting down");
    assertThat(cut.report().orElseThrow().getEndPs()).isEqualTo(5);
  }

  private void start(Limit limit, long value) {
    options = options.withLimit(limit, value);
    service = new KernelService(options, /* shared= */ true);
    server = new KernelServer(options, service);
    client = KernelClient.connect(server.address());
    channel = RawStream.channel(server);
  }

  private void passTimeUntilAllRunsStop() {
    while (service.tick() > 0) {
      Thread.yield();
    }
  }

  private KernelStream open(Open open) {
    return client.open(open, new KernelStream.Listener() {});
  }

  private static Transaction read(long timeMs, int bytes) {
    return Transaction.newBuilder()
        .setTimePs(timeMs * MILLISECOND_PS)
        .setRead(true)
        .setData(ByteString.copyFrom(new byte[bytes]))
        .build();
  }

  private static Batch toggles(long startPs, int count) {
    BatchBuilder batch = new BatchBuilder();
    for (int i = 0; i < count; i++) {
      batch.change(startPs + i, Bench.A0, i & 1);
    }
    return batch.take();
  }

  private static KernelException assertPast(String cause, ThrowingCallable action) {
    KernelException refusal = catchThrowableOfType(KernelException.class, action);
    assertThat(refusal).hasMessageContaining(cause);
    assertThat(refusal.kind()).isEqualTo(ERROR_KIND_LIMIT);
    return refusal;
  }
}
