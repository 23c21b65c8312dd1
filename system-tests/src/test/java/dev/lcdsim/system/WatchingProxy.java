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
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;

/** Stands before a kernel on loopback, and tells when a run is under way. */
final class WatchingProxy implements AutoCloseable {
  /** Completes when the MCU has first sampled a line. */
  final CompletableFuture<Void> underWay = new CompletableFuture<>();

  private final ManagedChannel channel;
  private final Server server;

  WatchingProxy(String kernel) throws IOException {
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
