package dev.lcdsim.tlm;

/** A target's handler for a whole transaction in one call ({@code b_transport}). */
@FunctionalInterface
public interface BlockingTransport {
  /**
   * Carries out a transaction that begins {@code delayPs} from now, and returns how long from now
   * it ends. It may wait if its caller is a thread process.
   */
  long transport(GenericPayload payload, long delayPs);
}
