package dev.lcdsim.kernel.systemc;

import java.util.List;

/** TLM traffic that both kernels interpret; exchange.hpp reads the fields in this order. */
record Exchange(long quantumPs, List<Lane> lanes) {
  static final int MEMORY_BYTES = 32;

  /** Behind a router, memory n is at n times this, which leaves holes in the map. */
  static final int BASE_STRIDE = 64;

  enum TargetKind {
    /** Blocking; adds its latency to the delay. */
    ANNOTATING,
    /** Blocking; waits out the delay and its latency. */
    WAITING,
    FOUR_PHASE
  }

  /** How a four-phase target answers BEGIN_REQ: on the return path, or by calling back. */
  enum TargetStyle {
    COMPLETE,
    RETURN_RESPONSE,
    RETURN_END_REQUEST,
    CALL_BOTH,
    CALL_RESPONSE
  }

  /** How a four-phase initiator ends a response that came on the backward path. */
  enum EndStyle {
    CALL,
    UPDATE,
    COMPLETE
  }

  record Transfer(
      int id,
      boolean debug,
      boolean write,
      long address,
      int length,
      long gapPs,
      long requestDelayPs,
      long acceptPs,
      long latencyPs,
      long responseDelayPs,
      long holdPs,
      TargetStyle targetStyle,
      EndStyle endStyle) {}

  /** A pipelined initiator sends its next request without waiting for the response. */
  record InitiatorSpec(boolean fourPhase, boolean pipelined, List<Transfer> transfers) {}

  /** Initiators and memories joined by a router, or one of each joined directly. */
  record Lane(
      boolean routed,
      boolean logsEndResponse,
      List<TargetKind> targets,
      List<InitiatorSpec> initiators) {}
}
