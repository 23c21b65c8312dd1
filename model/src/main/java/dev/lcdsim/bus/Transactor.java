package dev.lcdsim.bus;

import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Draws the waveform of a transaction on one kind of bus. */
public interface Transactor {

  /** OK, or why this bus cannot carry a payload. */
  ResponseStatus vet(GenericPayload payload);

  /** The fewest bytes that a payload may have. */
  default int leastBytes() {
    return 1;
  }

  /** Chips with equal ones see each other's transactions; null on a bus that selects one chip. */
  default @Nullable Object sharedBus() {
    return null;
  }

  /** Readies a payload, once, before any chip draws it. */
  default void prepare(GenericPayload payload) {}

  /** The levels that the payload's pins rest at before a chip's first transaction. */
  Levels idle(GenericPayload payload);

  /** The pins that rest undriven. */
  default int released() {
    return 0;
  }

  /** Adds a payload's edges and samples, and returns when it ends. */
  long draw(GenericPayload payload, long startPs, Edges edges);

  /** Stores in a payload what its nth sample saw; {@code high} is a pin mask. */
  void store(GenericPayload payload, int nth, int high);
}
