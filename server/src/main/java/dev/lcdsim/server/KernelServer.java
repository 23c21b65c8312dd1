package dev.lcdsim.server;

import dev.lcdsim.board.Board;
import dev.lcdsim.proto.Endpoint;
import dev.lcdsim.proto.GrpcLogging;
import dev.lcdsim.proto.v1.KernelServiceGrpc;
import dev.lcdsim.report.Report;
import io.grpc.Server;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionService;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/** A gRPC server with the kernel, health and reflection services. Its threads are daemons. */
public final class KernelServer implements AutoCloseable {
  /** How long a closing server waits for its last words to be written, then to be sent. */
  private static final Duration FAREWELL = Duration.ofSeconds(2);

  private static final long SECOND_MS = 1000;

  private final ServerOptions options;
  private final HealthStatusManager health = new HealthStatusManager();
  private final KernelService service;
  private final Server server;
  private final String address;
  private final Timer timer;

  /** Starts a server on which no time passes until the service is told so. */
  KernelServer(ServerOptions options, KernelService service) {
    GrpcLogging.silence();
    this.options = options;
    this.service = service;
    health.setStatus(KernelServiceGrpc.SERVICE_NAME, ServingStatus.SERVING);
    server =
        Listening.transport(options)
            .addService(service.definition())
            .addService(health.getHealthService())
            .addService(ProtoReflectionServiceV1.newInstance())
            // Many tools still ask only for v1alpha.
            .addService(ProtoReflectionService.newInstance())
            .build();
    try {
      server.start();
    } catch (IOException e) {
      String why = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new UncheckedIOException("cannot listen on " + options.listen + ": " + why, e);
    }
    address = new Endpoint(options.listen.host(), server.getPort()).toString();
    timer = new Timer("lcdsim-timer", /* isDaemon= */ true);
  }

  /**
   * Starts a server for this process's own runs, on a free port of 127.0.0.1. A run may pause for
   * as long as it likes, as it does under a debugger, and closing waits for none.
   */
  public static KernelServer startOnLoopback() {
    return startOnLoopback((board, report) -> {});
  }

  /** The same, and hands over each report, on the run's thread, before the client gets it. */
  public static KernelServer startOnLoopback(BiConsumer<Board, Report> onReport) {
    return start(
        ServerOptions.defaults()
            .withReportListener(onReport)
            .withListen("127.0.0.1:0")
            .withLimit(Limit.IDLE_SECONDS, Limit.IDLE_SECONDS.highest())
            .withLimit(Limit.DRAIN_SECONDS, 0),
        /* shared= */ false);
  }

  /**
   * Starts a server.
   *
   * @throws IllegalArgumentException if the options are unsafe, or the TLS files cannot be used
   * @throws UncheckedIOException if the address cannot be listened on
   */
  public static KernelServer start(ServerOptions options) {
    return start(options, /* shared= */ true);
  }

  private static KernelServer start(ServerOptions options, boolean shared) {
    KernelService service = new KernelService(options, shared);
    KernelServer server = new KernelServer(options, service);
    TimerTask tick =
        new TimerTask() {
          @Override
          public void run() {
            service.tick();
          }
        };
    server.timer.schedule(tick, SECOND_MS, SECOND_MS);
    return server;
  }

  /** Returns {@code HOST:PORT}, with the port in use. */
  public String address() {
    return address;
  }

  /** Waits until the server has closed. */
  public void awaitTermination() throws InterruptedException {
    server.awaitTermination();
  }

  /**
   * Stops listening, and gives the runs under way {@link Limit#DRAIN_SECONDS} to finish. Any that
   * is left gets an error that carries its report so far.
   */
  @Override
  public void close() {
    try {
      // A balancer tries another server for a closed port, but not for a run that is refused.
      server.shutdown();
      health.enterTerminalState();
      service.awaitNoRuns(Duration.ofSeconds(options.limit(Limit.DRAIN_SECONDS)));
      service.stopRuns();
      service.awaitNoRuns(FAREWELL);
      server.awaitTermination(FAREWELL.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      server.shutdownNow();
      timer.cancel();
    }
  }
}
