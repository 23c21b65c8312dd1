package dev.lcdsim.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Sync;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A server keeps nothing of a stream, however it ended. */
class LeakTest {
  private static final int STREAMS = 10_000;
  private static final int WARM_UP = 400;
  private static final int AT_ONCE = 4;

  /** Less than a kernel, a call or a thread. The rest is classes and pools that fill once. */
  private static final int MOST_BYTES_A_STREAM = 200;

  private static final Open BOARD = Bench.ML9044_PARALLEL.open().build();
  private static final Open BAD_BOARD = BOARD.toBuilder().setBoard("chips: 1").build();
  private static final Batch BACKWARDS =
      Batch.newBuilder().setSync(Sync.newBuilder().setTimePs(-1)).build();

  private final ServerOptions options =
      ServerOptions.defaults().withListen("127.0.0.1:0").withLimit(Limit.DRAIN_SECONDS, 0);
  private final KernelService service = new KernelService(options, /* shared= */ true);
  @AutoClose private final KernelServer server = new KernelServer(options, service);
  @AutoClose private final KernelClient client = KernelClient.connect(server.address());

  @Test
  void memoryIsFlatOverTenThousandShortStreams() throws InterruptedException {
    long before = liveBytesAfter(WARM_UP);

    long after = liveBytesAfter(STREAMS);

    assertThat(after - before).isLessThan((long) STREAMS * MOST_BYTES_A_STREAM);
  }

  private long liveBytesAfter(int streams) throws InterruptedException {
    IntStream.range(0, AT_ONCE)
        .parallel()
        .forEach(lane -> IntStream.range(0, streams / AT_ONCE).forEach(this::run));
    service.awaitNoRuns(Duration.ofMinutes(1));
    assertThat(service.tick()).isZero();
    // The serial collector leaves some dead objects in place in all but every fourth full pass.
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < 4; pass++) {
      ManagementFactory.getMemoryMXBean().gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }

  private void run(int number) {
    switch (number % 4) {
      case 0 -> assertThat(open(BOARD).finish(7, "").getEndPs()).isEqualTo(7);
      case 1 -> open(BOARD).close();
      case 2 -> assertThatThrownBy(() -> open(BAD_BOARD)).hasMessageContaining("board.yaml");
      default ->
          assertThatThrownBy(() -> open(BOARD).sync(BACKWARDS)).hasMessageContaining("backwards");
    }
  }

  private KernelStream open(Open open) {
    return client.open(open, new KernelStream.Listener() {});
  }
}
