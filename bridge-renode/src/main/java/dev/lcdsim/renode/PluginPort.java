package dev.lcdsim.renode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.proto.Protocol;
import dev.lcdsim.proto.v1.KernelServiceGrpc;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.proto.v1.SimulateResponse;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The kernel service on loopback, for the one call of the plugin that knows its token. */
final class PluginPort implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  /** The kernel has its own limit, and explains it. */
  private static final int MAX_REQUEST_BYTES = 256 << 20;

  private final String token = UUID.randomUUID().toString();
  private final BlockingQueue<SimulateRequest> requests = new LinkedBlockingQueue<>();
  private final AtomicReference<@Nullable ServerCall<SimulateRequest, SimulateResponse>> call =
      new AtomicReference<>();
  private final Server server;
  private volatile boolean hungUp;

  @SuppressWarnings("AddressSelection") // The host is a literal address.
  PluginPort() {
    ServerServiceDefinition service =
        ServerServiceDefinition.builder(KernelServiceGrpc.SERVICE_NAME)
            .addMethod(KernelServiceGrpc.getSimulateMethod(), this::accept)
            .build();
    try {
      server =
          NettyServerBuilder.forAddress(new InetSocketAddress(HOST, 0))
              .directExecutor()
              .maxInboundMessageSize(MAX_REQUEST_BYTES)
              .addService(service)
              .build()
              .start();
    } catch (IOException e) {
      throw new RenodeException("cannot listen for Renode on loopback: " + e.getMessage(), false);
    }
  }

  String address() {
    return HOST + ":" + server.getPort();
  }

  String token() {
    return token;
  }

  /** Whether the plugin has gone, and has left nothing to take. */
  boolean isAbandoned() {
    return hungUp && requests.isEmpty();
  }

  /** Returns the next request, or null if none comes in time. */
  @Nullable SimulateRequest take(Duration limit) throws InterruptedException {
    SimulateRequest request = requests.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
    if (request != null) {
      // One for one, so that a slow kernel holds Renode back and nothing piles up here.
      Objects.requireNonNull(call.get()).request(1);
    }
    return request;
  }

  void answer(SimulateResponse.Builder response) {
    Objects.requireNonNull(call.get()).sendMessage(response.build());
  }

  @Override
  public void close() {
    server.shutdownNow();
  }

  private ServerCall.Listener<SimulateRequest> accept(
      ServerCall<SimulateRequest, SimulateResponse> offered, Metadata headers) {
    byte[] presented = String.valueOf(headers.get(Protocol.AUTHORIZATION)).getBytes(UTF_8);
    if (!MessageDigest.isEqual(presented, Protocol.bearer(token).getBytes(UTF_8))
        || !call.compareAndSet(null, offered)) {
      offered.close(Status.UNAUTHENTICATED, new Metadata());
      return new ServerCall.Listener<>() {};
    }
    offered.sendHeaders(new Metadata());
    offered.request(1);
    return new ServerCall.Listener<>() {
      @Override
      public void onMessage(SimulateRequest request) {
        requests.add(request);
      }

      @Override
      public void onCancel() {
        hungUp = true;
      }
    };
  }
}
