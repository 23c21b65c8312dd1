package dev.lcdsim.verilator;

/** Bad input: the design does not compile, or lacks what the board names. Nothing was run. */
public final class DesignException extends Exception {
  private static final long serialVersionUID = 1;

  DesignException(String message) {
    super(message);
  }

  DesignException(String message, Throwable cause) {
    super(message, cause);
  }
}
