package dev.lcdsim.proto.client;

import dev.lcdsim.proto.Endpoint;
import dev.lcdsim.proto.GrpcLogging;
import dev.lcdsim.proto.Protocol;
import dev.lcdsim.proto.v1.KernelServiceGrpc;
import dev.lcdsim.proto.v1.Open;
import io.grpc.CallOptions;
import io.grpc.ChannelCredentials;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.TlsChannelCredentials;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;

/** A connection to a kernel server. Any number of threads may open runs on it. */
public final class KernelClient implements AutoCloseable {
  /** Room for the report of a board with a thousand chips. */
  private static final int MAX_RESPONSE_BYTES = 256 << 20;

  /** Fixed, since tuning it would add a ping to round trips. */
  private static final int WINDOW_BYTES = 1 << 20;

  private final Endpoint endpoint;
  private final ClientOptions options;
  private final ManagedChannel channel;
  private final StreamTap tap;

  private KernelClient(KernelClient shared, StreamTap tap) {
    endpoint = shared.endpoint;
    options = shared.options;
    channel = shared.channel;
    this.tap = tap;
  }

  private KernelClient(Endpoint endpoint, ClientOptions options) {
    this.endpoint = endpoint;
    this.options = options;
    tap = new StreamTap() {};
    channel =
        transport(endpoint, options)
            // Responses only join a queue, so a hop to another thread would be pure latency.
            .directExecutor()
            .flowControlWindow(WINDOW_BYTES)
            .disableRetry()
            .disableServiceConfigLookUp()
            .maxInboundMessageSize(MAX_RESPONSE_BYTES)
            .build();
    channel.getState(/* requestConnection= */ true);
  }

  /**
   * Starts to connect, without TLS. A server that cannot be reached is reported by {@link #open}.
   *
   * @throws IllegalArgumentException if the address is not {@code HOST:PORT}
   */
  public static KernelClient connect(String hostAndPort) {
    return connect(hostAndPort, ClientOptions.defaults());
  }

  /**
   * Starts to connect.
   *
   * @throws IllegalArgumentException if the address or the options cannot be used
   */
  public static KernelClient connect(String hostAndPort, ClientOptions options) {
    Endpoint endpoint = Endpoint.parse(hostAndPort);
    if (options.authorization != null && !options.tls && !isLoopback(endpoint.host())) {
      throw new IllegalArgumentException(
          "a token for " + endpoint + " needs TLS, or anyone on the network could read it");
    }
    GrpcLogging.silence();
    return new KernelClient(endpoint, options);
  }

  /**
   * Starts a run and waits until the kernel has accepted it. The protocol version is filled in.
   *
   * @throws KernelException if the kernel refuses, cannot be reached or stays silent
   */
  public KernelStream open(Open open, KernelStream.Listener listener) {
    Metadata headers = new Metadata();
    if (options.authorization != null) {
      headers.put(Protocol.AUTHORIZATION, options.authorization);
    }
    Exchange exchange =
        new Exchange(
            channel.newCall(KernelServiceGrpc.getSimulateMethod(), CallOptions.DEFAULT),
            endpoint,
            options.patience,
            listener);
    exchange.start(headers);
    return new KernelStream(
        exchange,
        tap,
        open.toBuilder().setProtocolVersion(Protocol.VERSION).setHeartbeats(true).build());
  }

  /** Returns a client on the same connection whose runs a tap sees. Closing one closes both. */
  public KernelClient tapped(StreamTap tap) {
    return new KernelClient(this, tap);
  }

  /** Drops the connection, and with it any run that has not finished. */
  @Override
  public void close() {
    channel.shutdownNow();
  }

  private static NettyChannelBuilder transport(Endpoint endpoint, ClientOptions options) {
    if (options.trust == null) {
      return NettyChannelBuilder.forAddress(
          endpoint.host(),
          endpoint.port(),
          options.tls ? TlsChannelCredentials.create() : InsecureChannelCredentials.create());
    }
    try {
      ChannelCredentials trust =
          TlsChannelCredentials.newBuilder().trustManager(options.trust.toFile()).build();
      return NettyChannelBuilder.forAddress(endpoint.host(), endpoint.port(), trust);
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "cannot use the certificates in " + options.trust + ": " + e.getMessage(), e);
    }
  }

  private static boolean isLoopback(String host) {
    try {
      return Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
    } catch (UnknownHostException e) {
      return false;
    }
  }
}
