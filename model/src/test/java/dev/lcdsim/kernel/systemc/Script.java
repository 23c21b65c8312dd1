package dev.lcdsim.kernel.systemc;

import static java.util.Objects.requireNonNull;

import dev.lcdsim.kernel.systemc.Exchange.Transfer;
import dev.lcdsim.tlm.Extension;
import dev.lcdsim.tlm.GenericPayload;

/** Rides on a payload to tell the target how to behave. */
final class Script implements Extension {
  final Transfer transfer;

  /** Whether the transaction ended on a return path, and so needs no END_RESP. */
  boolean ended;

  Script(Transfer transfer) {
    this.transfer = transfer;
  }

  static Script of(GenericPayload payload) {
    return requireNonNull(payload.extension(Script.class));
  }

  static String line(GenericPayload payload, String what, long timePs) {
    return of(payload).transfer.id() + " " + what + " at " + timePs;
  }
}
