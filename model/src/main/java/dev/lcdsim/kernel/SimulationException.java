package dev.lcdsim.kernel;

import org.jspecify.annotations.Nullable;

/** Ends a run call: a process threw, a port is unbound, or processes loop without delay. */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SimulationException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
