package dev.lcdsim.proto.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.protobuf.ByteString;
import dev.lcdsim.proto.v1.Activity;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.ErrorKind;
import dev.lcdsim.proto.v1.KernelServiceGrpc;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Opened;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.proto.v1.SimulateResponse;
import dev.lcdsim.proto.v1.Transaction;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Peers that no real kernel would be, on real sockets: each must end in a message, not a hang. */
class FaultyPeerTest {
  private static final InetSocketAddress FREE_PORT = new InetSocketAddress("127.0.0.1", 0);
  private static final ClientOptions HASTY =
      ClientOptions.defaults().withPatience(Duration.ofMillis(200));
  private static final Batch SYNC = new BatchBuilder().takeWithSync(0, false);

  private final List<AutoCloseable> resources = new ArrayList<>();
  private final CompletableFuture<ServerCall<SimulateRequest, SimulateResponse>> call =
      new CompletableFuture<>();
  private Server server;

  @AfterEach
  void release() throws Exception {
    for (AutoCloseable resource : resources) {
      resource.close();
    }
  }

  @Test
  void aClosedPortIsNamed() throws IOException {
    try (Socket holder = new Socket()) {
      holder.bind(FREE_PORT);
      int port = holder.getLocalPort();

      var failure = catchThrowableOfType(KernelException.class, () -> open(port));

      assertThat(failure)
          .hasMessage("cannot reach the kernel at 127.0.0.1:%d: nothing is listening there", port);
      assertThat(failure.kind()).isEqualTo(ErrorKind.ERROR_KIND_UNSPECIFIED);
    }
  }

  @Test
  void aPeerThatNeverSpeaksRunsOutOfTime() throws IOException {
    try (ServerSocket mute = new ServerSocket()) {
      mute.bind(FREE_PORT);

      assertThatThrownBy(() -> open(mute.getLocalPort(), HASTY))
          .isInstanceOf(KernelException.class)
          .hasMessageEndingWith("has not answered for 0.2 s");
    }
  }

  @Test
  void anotherGrpcServiceIsNoKernel() throws IOException {
    int port = start(NettyServerBuilder.forAddress(FREE_PORT));

    assertThatThrownBy(() -> open(port)).hasMessageEndingWith("is not an lcdsim kernel");
  }

  @Test
  void aVersionThatWasNotOfferedIsRefused() throws IOException {
    int port = serveOnlyOpened(2);

    assertThat(catchThrowableOfType(KernelException.class, () -> open(port)).kind())
        .isEqualTo(ErrorKind.ERROR_KIND_VERSION);
  }

  @Test
  void aPeerThatStopsReadingHoldsBackAFewBatchesAndThenFails() throws IOException {
    var patience = ClientOptions.defaults().withPatience(Duration.ofSeconds(3));
    int port = serveOnlyOpened(1);
    // The first stream of a JVM loads many classes, and needs the usual patience.
    open(port).close();
    KernelStream stream = open(port, patience);
    var megabyte = Transaction.newBuilder().setData(ByteString.copyFrom(new byte[1 << 20]));
    Batch batch =
        Batch.newBuilder().addActivities(Activity.newBuilder().setTransaction(megabyte)).build();

    assertThatThrownBy(
            () -> {
              for (int sent = 0; sent < 32; sent++) {
                stream.send(batch);
              }
            })
        .isInstanceOf(KernelException.class)
        .hasMessageEndingWith("has not answered for 3 s");
  }

  @Test
  void aStalledPeerIsNoticedByABridgeThatSendsTooLittleToBeHeldBack() throws IOException {
    int port = serveOnlyOpened(1);
    open(port).close();
    KernelStream stream = open(port, ClientOptions.defaults().withPatience(Duration.ofSeconds(3)));

    assertThatThrownBy(
            () -> {
              for (int sent = 0; sent < 600; sent++) {
                stream.send(Batch.getDefaultInstance());
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
              }
            })
        .hasMessageEndingWith("has not answered for 3 s");
  }

  @Test
  void aPeerThatDiesFailsThisCallAndEveryLaterOne() throws IOException {
    KernelStream stream = open(serveOnlyOpened(1));

    server.shutdownNow();

    var failure = catchThrowableOfType(KernelException.class, () -> stream.sync(SYNC));
    assertThat(failure).hasMessageMatching("lost the connection to .*|.* dropped the run: .*");
    assertThatThrownBy(() -> stream.finish(0, "")).isSameAs(failure);
  }

  @Test
  void anEndWithoutAReportIsNoSuccess() throws IOException {
    KernelStream stream = open(serveOnlyOpened(1));

    call.join().close(Status.OK, new Metadata());

    assertThatThrownBy(() -> stream.finish(0, ""))
        .hasMessageEndingWith("ended the run without a report");
  }

  @Test
  void anotherThreadCanAbandonARun() throws IOException {
    KernelStream stream = open(serveOnlyOpened(1));
    var waiting = CompletableFuture.supplyAsync(() -> stream.sync(SYNC));

    stream.close();

    assertThatThrownBy(waiting::join).cause().hasMessage("the run was abandoned");
  }

  @Test
  void aBatchMustFitItsCall() throws IOException {
    KernelStream stream = open(serveOnlyOpened(1));

    assertThatIllegalArgumentException().isThrownBy(() -> stream.send(SYNC));
    assertThatIllegalArgumentException().isThrownBy(() -> stream.sync(Batch.getDefaultInstance()));
  }

  private KernelStream open(int port) {
    return open(port, ClientOptions.defaults());
  }

  private KernelStream open(int port, ClientOptions options) {
    KernelClient client = KernelClient.connect("127.0.0.1:" + port, options);
    resources.add(client);
    return client.open(Open.getDefaultInstance(), new KernelStream.Listener() {});
  }

  /** Serves a kernel that accepts a run, then neither reads nor answers. */
  private int serveOnlyOpened(int version) throws IOException {
    var opened =
        SimulateResponse.newBuilder().setOpened(Opened.newBuilder().setProtocolVersion(version));
    var service =
        ServerServiceDefinition.builder(KernelServiceGrpc.getServiceDescriptor())
            .addMethod(
                KernelServiceGrpc.getSimulateMethod(),
                (accepted, headers) -> {
                  accepted.request(1);
                  return new ServerCall.Listener<SimulateRequest>() {
                    @Override
                    public void onMessage(SimulateRequest open) {
                      accepted.sendHeaders(new Metadata());
                      accepted.sendMessage(opened.build());
                      call.complete(accepted);
                    }
                  };
                });
    return start(NettyServerBuilder.forAddress(FREE_PORT).addService(service.build()));
  }

  private int start(NettyServerBuilder builder) throws IOException {
    server = builder.build().start();
    resources.add(server::shutdownNow);
    return server.getPort();
  }
}
