package dev.lcdsim.proto.client;

import dev.lcdsim.proto.Protocol;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How a client connects. Each {@code with} method returns a changed copy. */
public final class ClientOptions {
  private static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(10);

  final boolean tls;
  final @Nullable Path trust;
  final @Nullable String authorization;
  final Duration patience;

  private ClientOptions(
      boolean tls, @Nullable Path trust, @Nullable String authorization, Duration patience) {
    this.tls = tls;
    this.trust = trust;
    this.authorization = authorization;
    this.patience = patience;
  }

  /** No TLS, no token, and ten seconds of patience. */
  public static ClientOptions defaults() {
    return new ClientOptions(false, null, null, DEFAULT_PATIENCE);
  }

  /** Uses TLS, trusting the certificates of a PEM file or, given null, those of the system. */
  public ClientOptions withTls(@Nullable Path trustedCertificates) {
    return new ClientOptions(true, trustedCertificates, authorization, patience);
  }

  /** Presents a token. Except on loopback, that needs TLS. */
  public ClientOptions withToken(String token) {
    return new ClientOptions(tls, trust, Protocol.bearer(token), patience);
  }

  /** Sets how long a kernel may stay silent while a call waits. A busy kernel is not silent. */
  public ClientOptions withPatience(Duration silence) {
    if (silence.toMillis() <= 0) {
      throw new IllegalArgumentException("the patience must be 1 ms or more");
    }
    return new ClientOptions(tls, trust, authorization, silence);
  }
}
