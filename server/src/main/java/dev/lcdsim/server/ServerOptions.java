package dev.lcdsim.server;

import dev.lcdsim.board.Board;
import dev.lcdsim.proto.Endpoint;
import dev.lcdsim.proto.Protocol;
import dev.lcdsim.report.Report;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** How a server listens and what it allows. Each {@code with} method returns a changed copy. */
public final class ServerOptions {
  /** Where a server listens unless told otherwise. */
  public static final String DEFAULT_LISTEN = "127.0.0.1:50051";

  record Tls(Path certificateChain, Path privateKey) {}

  final Endpoint listen;
  final @Nullable Tls tls;
  final @Nullable String authorization;
  final boolean insecure;
  final BiConsumer<Board, Report> onReport;
  private final Map<Limit, Long> limits;

  private ServerOptions(
      Endpoint listen,
      @Nullable Tls tls,
      @Nullable String authorization,
      boolean insecure,
      Map<Limit, Long> limits,
      BiConsumer<Board, Report> onReport) {
    this.onReport = onReport;
    this.listen = listen;
    this.tls = tls;
    this.authorization = authorization;
    this.insecure = insecure;
    this.limits = Map.copyOf(limits);
  }

  /** {@link #DEFAULT_LISTEN}, no TLS, no token, and each limit's default. */
  public static ServerOptions defaults() {
    return new ServerOptions(
        Endpoint.parse(DEFAULT_LISTEN), null, null, false, Map.of(), (board, report) -> {});
  }

  /** Listens on {@code HOST:PORT}; port 0 picks a free one. */
  public ServerOptions withListen(String hostAndPort) {
    return new ServerOptions(
        Endpoint.parse(hostAndPort), tls, authorization, insecure, limits, onReport);
  }

  /** Uses TLS, with two PEM files. The key is unencrypted PKCS #8. */
  public ServerOptions withTls(Path certificateChain, Path privateKey) {
    return new ServerOptions(
        listen, new Tls(certificateChain, privateKey), authorization, insecure, limits, onReport);
  }

  /** Refuses a run that does not present this token. */
  public ServerOptions withToken(String token) {
    return new ServerOptions(listen, tls, Protocol.bearer(token), insecure, limits, onReport);
  }

  /** Sets whether the server may listen beyond loopback without both TLS and a token. */
  public ServerOptions withInsecure(boolean allowed) {
    return new ServerOptions(listen, tls, authorization, allowed, limits, onReport);
  }

  public ServerOptions withLimit(Limit limit, long value) {
    limit.requireValid(value);
    Map<Limit, Long> changed = new HashMap<>(limits);
    changed.put(limit, value);
    return new ServerOptions(listen, tls, authorization, insecure, changed, onReport);
  }

  ServerOptions withReportListener(BiConsumer<Board, Report> listener) {
    return new ServerOptions(listen, tls, authorization, insecure, limits, listener);
  }

  public long limit(Limit limit) {
    return limits.getOrDefault(limit, limit.byDefault());
  }

  /** Returns the refusal of a run that went past a limit, as {@code what} says. */
  Refusal pastLimit(Limit limit, String what) {
    return Refusal.limit(what + "; the server's limit " + limit.label() + " is " + limit(limit));
  }
}
