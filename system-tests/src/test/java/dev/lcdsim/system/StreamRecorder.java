package dev.lcdsim.system;

import dev.lcdsim.proto.v1.Activity;
import dev.lcdsim.proto.v1.KernelServiceGrpc;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.proto.v1.SimulateResponse;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Stands before a kernel on loopback, and keeps what a bridge sends it. */
final class StreamRecorder implements AutoCloseable {
  /** Completes when the MCU has first sampled a line. */
  final CompletableFuture<Void> underWay = new CompletableFuture<>();

  private final Queue<SimulateRequest> requests = new ConcurrentLinkedQueue<>();
  private final ManagedChannel channel;
  private final Server server;

  StreamRecorder(String kernel) throws IOException {
    channel = NettyChannelBuilder.forTarget(kernel).usePlaintext().build();
    server =
        NettyServerBuilder.forAddress(new InetSocketAddress("127.0.0.1", 0))
            .addService(new Service())
            .build()
            .start();
  }

  String address() {
    return "127.0.0.1:" + server.getPort();
  }

  /** Writes the requests, each after its length, through gzip. */
  void save(Path file) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      for (SimulateRequest request : requests) {
        SimulateRequest.Builder kept = request.toBuilder();
        if (request.hasOpen()) {
          kept.getOpenBuilder().setBoardName("board.yaml");
        }
        kept.build().writeDelimitedTo(out);
      }
    }
  }

  static List<SimulateRequest> load(Path file) throws IOException {
    List<SimulateRequest> loaded = new ArrayList<>();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      for (SimulateRequest next; (next = SimulateRequest.parseDelimitedFrom(in)) != null; ) {
        loaded.add(next);
      }
    }
    return loaded;
  }

  @Override
  public void close() {
    server.shutdownNow();
    channel.shutdownNow();
  }

  private final class Service extends KernelServiceGrpc.KernelServiceImplBase {
    @Override
    public StreamObserver<SimulateRequest> simulate(StreamObserver<SimulateResponse> responses) {
      StreamObserver<SimulateRequest> onward =
          KernelServiceGrpc.newStub(channel).simulate(responses);
      return new StreamObserver<>() {
        @Override
        public void onNext(SimulateRequest request) {
          requests.add(request);
          onward.onNext(request);
          if (request.getBatch().getActivitiesList().stream().anyMatch(Activity::hasSample)) {
            underWay.complete(null);
          }
        }

        @Override
        public void onError(Throwable cause) {
          onward.onError(cause);
        }

        @Override
        public void onCompleted() {
          onward.onCompleted();
        }
      };
    }
  }
}
