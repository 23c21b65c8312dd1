package dev.lcdsim.renode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.proto.Endpoint;
import dev.lcdsim.proto.client.BatchBuilder;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelException;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.proto.v1.Signal;
import dev.lcdsim.server.KernelServer;
import dev.lcdsim.server.Limit;
import dev.lcdsim.server.ServerOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two servers behind the real nginx. */
class BalancerTest {
  private static final Open BOARD =
      Open.newBuilder()
          .setBoard("chips: {lcd: {model: ml9044, bus: parallel, pins: {RS0: 0, RW: 0, E: e}}}")
          .addSignals(Signal.newBuilder().setName("e"))
          .build();
  private static final long END_PS = 9_000_000;
  private static final int PATIENT_SECONDS = 120;

  /** Opened gives this limit, which so tells the servers apart. */
  private static final int STAYING_BYTES = 10_000;

  private static final int LEAVING_BYTES = 20_000;

  @AutoClose private final KernelServer staying = server(STAYING_BYTES, 0);
  @AutoClose private final KernelServer leaving = server(LEAVING_BYTES, 0);

  @Test
  void theyShareTheLoadAndStoppingOneFailsOnlyItsOwnStreams(@TempDir Path directory)
      throws Exception {
    try (Nginx nginx = new Nginx(directory, port(staying), port(leaving));
        KernelClient direct = KernelClient.connect(staying.address());
        KernelClient balanced = KernelClient.connect("127.0.0.1:" + nginx.port)) {
      Report alone = strobe(direct).finish(END_PS, "");
      assertThat(alone.getFindingsList()).isNotEmpty();
      List<KernelStream> streams = Stream.generate(() -> strobe(balanced)).limit(10).toList();
      assertThat(streams).filteredOn(BalancerTest::stays).hasSize(5);

      leaving.close();

      for (KernelStream stream : streams) {
        if (stays(stream)) {
          assertThat(stream.finish(END_PS, "")).isEqualTo(alone);
        } else {
          assertThatThrownBy(() -> stream.finish(END_PS, "")).isInstanceOf(KernelException.class);
        }
      }
      for (int later = 0; later < 4; later++) {
        assertThat(strobe(balanced).finish(END_PS, "")).isEqualTo(alone);
      }
    }
  }

  @Test
  void whileOneDrainsItsRunsFinishAndNewOnesGoToTheOther(@TempDir Path directory) throws Exception {
    KernelServer draining = server(LEAVING_BYTES, PATIENT_SECONDS);
    int drainingPort = port(draining);
    try (Nginx nginx = new Nginx(directory, port(staying), drainingPort);
        KernelClient balanced = KernelClient.connect("127.0.0.1:" + nginx.port)) {
      List<KernelStream> streams = Stream.generate(() -> strobe(balanced)).limit(4).toList();
      assertThat(streams).filteredOn(BalancerTest::stays).hasSize(2);

      CompletableFuture<Void> closed = CompletableFuture.runAsync(draining::close);
      while (listens(drainingPort)) {
        Thread.yield();
      }

      List<KernelStream> later = Stream.generate(() -> strobe(balanced)).limit(4).toList();
      assertThat(later).allMatch(BalancerTest::stays);
      assertThat(closed).isNotDone();
      for (KernelStream stream : Stream.concat(streams.stream(), later.stream()).toList()) {
        assertThat(stream.finish(END_PS, "").getIncomplete()).isEmpty();
      }
      closed.join();
    }
  }

  private static boolean listens(int port) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  private static KernelServer server(int messageBytes, int drainSeconds) {
    return KernelServer.start(
        ServerOptions.defaults()
            .withListen("127.0.0.1:0")
            .withLimit(Limit.DRAIN_SECONDS, drainSeconds)
            .withLimit(Limit.MESSAGE_BYTES, messageBytes));
  }

  private static int port(KernelServer server) {
    return Endpoint.parse(server.address()).port();
  }

  private static boolean stays(KernelStream stream) {
    return stream.opened().getMaxRequestBytes() == STAYING_BYTES;
  }

  private static KernelStream strobe(KernelClient client) {
    KernelStream stream = client.open(BOARD, new KernelStream.Listener() {});
    BatchBuilder batch = new BatchBuilder().change(0, 0, 0).change(1_000_000, 0, 1);
    stream.sync(batch.change(1_100_000, 0, 0).takeWithSync(2_000_000, false));
    return stream;
  }
}
