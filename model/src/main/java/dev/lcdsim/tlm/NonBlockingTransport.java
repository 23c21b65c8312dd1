package dev.lcdsim.tlm;

/** A handler for one phase of a transaction ({@code nb_transport_fw} or {@code _bw}). */
@FunctionalInterface
public interface NonBlockingTransport {
  /** Takes a phase and answers without waiting. */
  Sync transport(GenericPayload payload, Handshake handshake);
}
