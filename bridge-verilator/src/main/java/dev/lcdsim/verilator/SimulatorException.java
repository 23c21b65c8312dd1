package dev.lcdsim.verilator;

/**
 * The simulator could not be started: Verilator or the C++ compiler is missing or failed, or the
 * cache cannot be written. A design that fails while it runs has an {@link Outcome} instead.
 */
public final class SimulatorException extends Exception {
  private static final long serialVersionUID = 1;

  SimulatorException(String message) {
    super(message);
  }

  SimulatorException(String message, Throwable cause) {
    super(message, cause);
  }
}
