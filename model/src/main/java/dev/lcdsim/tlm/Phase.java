package dev.lcdsim.tlm;

/** The four phases of the TLM-2.0 base protocol, in order. */
public enum Phase {
  /** Sent by the initiator, which sends no other until this request has ended. */
  BEGIN_REQ,
  /** Sent by the target, or implied by {@link #BEGIN_RESP}. */
  END_REQ,
  /** Sent by the target, which sends that initiator no other until this response has ended. */
  BEGIN_RESP,
  /** Sent by the initiator; the transaction is over. */
  END_RESP
}
