package dev.lcdsim.cli;

import dev.lcdsim.input.Suggestions;
import dev.lcdsim.input.TextFiles;
import dev.lcdsim.server.KernelServer;
import dev.lcdsim.server.Limit;
import dev.lcdsim.server.ServerOptions;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lcdsim serve}. */
@Command(name = "serve", description = "Serve the kernel over gRPC until interrupted.")
final class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Where to listen; port 0 picks a free one. Default: ${DEFAULT-VALUE}.")
  private String listen = ServerOptions.DEFAULT_LISTEN;

  @Option(names = "--tls-cert", paramLabel = "PEM", description = "The certificate chain for TLS.")
  private @Nullable Path certificateChain;

  @Option(names = "--tls-key", paramLabel = "PEM", description = "Its key, in unencrypted PKCS #8.")
  private @Nullable Path privateKey;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Refuse runs that do not present the token in this file.")
  private @Nullable Path tokenFile;

  @Option(
      names = "--insecure",
      description = "Allow listening beyond loopback without both TLS and a token.")
  private boolean insecure;

  @Option(
      names = "--limit",
      paramLabel = "NAME=VALUE",
      description = "Change one of the server's limits, as in streams=16.")
  private Map<String, Long> limits = new LinkedHashMap<>();

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    KernelServer server;
    try {
      server = KernelServer.start(options());
    } catch (IllegalArgumentException e) {
      throw new Failure(ExitStatus.BAD_INPUT, e);
    } catch (UncheckedIOException e) {
      throw new Failure(ExitStatus.SIMULATOR_FAILED, e);
    }
    Runnable drain =
        () -> {
          server.close();
          // A signal is how a server is meant to end, and the JVM would report it as a failure.
          Runtime.getRuntime().halt(ExitStatus.PASSED.code);
        };
    Runtime.getRuntime().addShutdownHook(new Thread(drain, "lcdsim-drain"));
    terminal.out().println("listening on " + server.address());
    terminal.out().flush();
    server.awaitTermination();
    return ExitStatus.PASSED.code;
  }

  private ServerOptions options() {
    ServerOptions options = ServerOptions.defaults().withListen(listen).withInsecure(insecure);
    if (certificateChain != null && privateKey != null) {
      options = options.withTls(certificateChain, privateKey);
    } else if (certificateChain != null || privateKey != null) {
      throw new Failure(ExitStatus.BAD_INPUT, "TLS needs both --tls-cert and --tls-key");
    }
    if (tokenFile != null) {
      options = options.withToken(TextFiles.read(tokenFile).strip());
    }
    List<String> labels = Arrays.stream(Limit.values()).map(Limit::label).toList();
    for (Map.Entry<String, Long> limit : limits.entrySet()) {
      String name = limit.getKey();
      if (!labels.contains(name)) {
        throw new Failure(
            ExitStatus.BAD_INPUT,
            "unknown limit "
                + Suggestions.quote(name)
                + Suggestions.didYouMeanOrList(name, labels));
      }
      options = options.withLimit(Limit.values()[labels.indexOf(name)], limit.getValue());
    }
    return options;
  }
}
