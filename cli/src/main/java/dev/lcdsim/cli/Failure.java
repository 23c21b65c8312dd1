package dev.lcdsim.cli;

import dev.lcdsim.input.TextFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;

/** Ends a command with a message for the user. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final ExitStatus status;

  Failure(ExitStatus status, String message) {
    super(message);
    this.status = status;
  }

  Failure(ExitStatus status, Exception cause) {
    super(cause.getMessage(), cause);
    this.status = status;
  }

  /** Names the cause in words, where Java would often give only the path again. */
  static Failure io(ExitStatus status, String attempt, IOException cause) {
    Failure failure = new Failure(status, attempt + ": " + reason(cause));
    failure.initCause(cause);
    return failure;
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    return cause instanceof FileAlreadyExistsException
        ? "a file is in the way"
        : TextFiles.cause(cause);
  }
}
