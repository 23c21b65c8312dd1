package dev.lcdsim.proto;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Keeps gRPC's stack traces off the terminal: each failure reaches the caller with its cause. */
public final class GrpcLogging {
  // A logger that nobody holds is collected, and its level with it.
  private static final Logger GRPC = Logger.getLogger("io.grpc");

  private GrpcLogging() {}

  /** Turns gRPC's log off, unless the application has a logging configuration of its own. */
  public static void silence() {
    if (GRPC.getLevel() == null
        && System.getProperty("java.util.logging.config.file") == null
        && System.getProperty("java.util.logging.config.class") == null) {
      GRPC.setLevel(Level.OFF);
    }
  }
}
