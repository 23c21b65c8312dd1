package dev.lcdsim.proto.client;

import dev.lcdsim.proto.Endpoint;
import dev.lcdsim.proto.v1.ErrorKind;
import io.grpc.Status;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.Objects;
import javax.net.ssl.SSLException;

/** Says in a user's words why gRPC closed a call. */
final class Failures {
  private Failures() {}

  /** Explains a status, given whether the kernel had sent anything before it. */
  static KernelException explain(Status status, Endpoint endpoint, boolean heard) {
    String kernel = "the kernel at " + endpoint;
    String detail = Objects.requireNonNullElse(status.getDescription(), status.getCode().name());
    ErrorKind kind = ErrorKind.ERROR_KIND_UNSPECIFIED;
    String message;
    switch (status.getCode()) {
      case OK -> message = kernel + " ended the run without a report";
      case UNIMPLEMENTED -> message = "the server at " + endpoint + " is not an lcdsim kernel";
      case RESOURCE_EXHAUSTED -> {
        kind = ErrorKind.ERROR_KIND_LIMIT;
        message = "the connection to " + kernel + " went past a limit: " + detail;
      }
      case CANCELLED ->
          message = kernel + " dropped the run: it was stopped, or a request was far too large";
      case UNAUTHENTICATED, PERMISSION_DENIED -> {
        kind = ErrorKind.ERROR_KIND_UNAUTHENTICATED;
        message = kernel + " refused access: " + detail;
      }
      default ->
          message =
              heard
                  ? "lost the connection to " + kernel
                  : "cannot reach " + kernel + ": " + whyUnreachable(status, detail);
    }
    return new KernelException(kind, message, status.asException());
  }

  private static String whyUnreachable(Status status, String detail) {
    for (Throwable cause = status.getCause(); cause != null; cause = cause.getCause()) {
      String said = String.valueOf(cause.getMessage());
      if (cause instanceof UnknownHostException) {
        return "the host is unknown";
      }
      if (cause instanceof ConnectException) {
        return said.contains("refused") ? "nothing is listening there" : said;
      }
      if (cause instanceof SSLException) {
        return said.contains("not an SSL/TLS record")
            ? "it does not use TLS"
            : "the TLS handshake failed: " + rootOf(cause).getMessage();
      }
    }
    return detail.lines().findFirst().orElse("")
        + "; check that it is an lcdsim server, and whether it needs TLS";
  }

  private static Throwable rootOf(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause == null ? thrown : rootOf(cause);
  }
}
