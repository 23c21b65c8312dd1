package dev.lcdsim.bus;

import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.ResponseStatus;

/** Draws the waveform of a transaction on one kind of bus. */
public interface Transactor {

  /** OK, or why this bus cannot carry a payload. */
  ResponseStatus vet(GenericPayload payload);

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
