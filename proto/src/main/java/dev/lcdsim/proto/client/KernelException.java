package dev.lcdsim.proto.client;

import dev.lcdsim.proto.v1.ErrorKind;
import dev.lcdsim.proto.v1.Report;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run that the kernel refused or ended, or a connection that failed. The message is for users.
 */
public final class KernelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ErrorKind kind;
  private final @Nullable Report report;

  KernelException(dev.lcdsim.proto.v1.Error error) {
    super(error.getMessage());
    kind = error.getKind();
    report = error.hasReport() ? error.getReport() : null;
  }

  KernelException(ErrorKind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
    report = null;
  }

  /** Returns whose fault it is; {@code ERROR_KIND_UNSPECIFIED} for a failed connection. */
  public ErrorKind kind() {
    return kind;
  }

  /** Returns the run so far, marked incomplete, if the kernel could still send it. */
  public Optional<Report> report() {
    return Optional.ofNullable(report);
  }
}
