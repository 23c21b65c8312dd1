package dev.lcdsim.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which kernel a run uses, and how it gets there. */
final class KernelOptions {
  @Option(
      names = "--kernel",
      paramLabel = "HOST:PORT",
      description = "Use this server, instead of starting one on loopback.")
  @Nullable String address;

  @Option(names = "--tls", description = "Reach the server over TLS.")
  boolean tls;

  @Option(
      names = "--tls-trust",
      paramLabel = "PEM",
      description = "Trust these certificates instead of the system's. Implies --tls.")
  @Nullable Path trust;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Present the token in this file to the server.")
  @Nullable Path tokenFile;
}
