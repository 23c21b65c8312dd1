package dev.lcdsim.tlm;

import dev.lcdsim.kernel.Time;

/**
 * The phase and delay that SystemC passes by reference to a non-blocking call. The caller owns it
 * and may reuse it, so a callee keeps no reference to it.
 */
public final class Handshake {
  private Phase phase = Phase.BEGIN_REQ;
  private long delayPs;

  /** Creates a {@link Phase#BEGIN_REQ} with no delay. */
  public Handshake() {}

  public Phase phase() {
    return phase;
  }

  /** Returns how long from now the phase takes effect. */
  public long delayPs() {
    return delayPs;
  }

  /** Sets the phase and how long from now it takes effect. */
  public Handshake set(Phase newPhase, long newDelayPs) {
    if (newDelayPs < 0) {
      throw new IllegalArgumentException(
          "a delay of " + Time.formatExact(newDelayPs) + " is negative");
    }
    phase = newPhase;
    delayPs = newDelayPs;
    return this;
  }

  /** Returns whether a call that left this handshake and answered so ended its transaction. */
  boolean endsTransaction(Sync answer) {
    return answer == Sync.COMPLETED || (answer == Sync.UPDATED && phase == Phase.END_RESP);
  }
}
