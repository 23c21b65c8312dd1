package dev.lcdsim.tlm;

/** The callee's answer to a non-blocking call ({@code tlm_sync_enum}). */
public enum Sync {
  /** The handshake is unchanged; the next phase will come in a call of its own. */
  ACCEPTED,
  /** The handshake holds the next phase and its delay. */
  UPDATED,
  /** The transaction is over after the handshake's delay; the phase means nothing. */
  COMPLETED
}
