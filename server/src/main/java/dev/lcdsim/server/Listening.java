package dev.lcdsim.server;

import io.grpc.InsecureServerCredentials;
import io.grpc.TlsServerCredentials;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Turns options into a transport, and refuses those that would expose the server by accident. */
final class Listening {
  /** What a client may send ahead of the kernel. Fixed, since tuning it costs pings and memory. */
  private static final int WINDOW_BYTES = 1 << 20;

  /** Room on a connection for health checks, and to tell a run that the server is full. */
  private static final int SPARE_CALLS = 64;

  private static final int HANDSHAKE_SECONDS = 20;
  private static final int SHORTEST_PING_SECONDS = 5;

  private Listening() {}

  static InetSocketAddress address(ServerOptions options) {
    InetSocketAddress address = new InetSocketAddress(options.listen.host(), options.listen.port());
    if (address.isUnresolved()) {
      throw new IllegalArgumentException(
          "cannot listen on " + options.listen + ": the host is unknown");
    }
    boolean guarded = options.tls != null && options.authorization != null;
    if (!address.getAddress().isLoopbackAddress() && !guarded && !options.insecure) {
      throw new IllegalArgumentException(
          "other machines could reach "
              + options.listen
              + ": listening there needs both TLS and a token, or the insecure setting");
    }
    return address;
  }

  static NettyServerBuilder transport(ServerOptions options) {
    NettyServerBuilder builder = secured(address(options), options.tls);
    long calls = Math.min(options.limit(Limit.STREAMS) + SPARE_CALLS, Integer.MAX_VALUE);
    return builder
        // Callbacks only hand requests to each run's own thread.
        .directExecutor()
        .flowControlWindow(WINDOW_BYTES)
        // Past this size gRPC resets a stream without a word; short of it, the run can say why.
        .maxInboundMessageSize(2 * (int) options.limit(Limit.MESSAGE_BYTES))
        .maxConcurrentCallsPerConnection((int) calls)
        .handshakeTimeout(HANDSHAKE_SECONDS, TimeUnit.SECONDS)
        .maxConnectionIdle(options.limit(Limit.IDLE_SECONDS), TimeUnit.SECONDS)
        .permitKeepAliveTime(SHORTEST_PING_SECONDS, TimeUnit.SECONDS);
  }

  private static NettyServerBuilder secured(
      InetSocketAddress address, ServerOptions.@Nullable Tls tls) {
    if (tls == null) {
      return NettyServerBuilder.forAddress(address, InsecureServerCredentials.create());
    }
    try {
      return NettyServerBuilder.forAddress(
          address,
          TlsServerCredentials.create(tls.certificateChain().toFile(), tls.privateKey().toFile()));
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "cannot use the certificate %s with the key %s: %s"
              .formatted(tls.certificateChain(), tls.privateKey(), e.getMessage()),
          e);
    }
  }
}
