package dev.lcdsim.cli;

import dev.lcdsim.input.TextFiles;
import dev.lcdsim.proto.client.ClientOptions;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.server.KernelServer;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A client, and the server that was started for it if the user named none. */
record KernelConnection(KernelClient client, @Nullable KernelServer ownServer)
    implements AutoCloseable {

  static KernelConnection open(KernelOptions options) {
    return options.address == null ? embedded(options) : remote(options.address, options);
  }

  private static KernelConnection embedded(KernelOptions options) {
    if (options.tls || options.trust != null || options.tokenFile != null) {
      throw new Failure(ExitStatus.BAD_INPUT, "TLS and a token are for use with --kernel");
    }
    try {
      KernelServer server = KernelServer.startOnLoopback();
      return new KernelConnection(KernelClient.connect(server.address()), server);
    } catch (UncheckedIOException e) {
      throw new Failure(ExitStatus.SIMULATOR_FAILED, e);
    }
  }

  private static KernelConnection remote(String address, KernelOptions options) {
    try {
      ClientOptions client = ClientOptions.defaults();
      if (options.tls || options.trust != null) {
        client = client.withTls(options.trust);
      }
      if (options.tokenFile != null) {
        client = client.withToken(TextFiles.read(options.tokenFile).strip());
      }
      return new KernelConnection(KernelClient.connect(address, client), null);
    } catch (IllegalArgumentException e) {
      throw new Failure(ExitStatus.BAD_INPUT, e);
    }
  }

  @Override
  public void close() {
    client.close();
    if (ownServer != null) {
      ownServer.close();
    }
  }
}
