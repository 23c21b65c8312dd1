package dev.lcdsim.tlm;

/** How a transaction ended. */
public enum ResponseStatus {
  OK,
  /** No target has answered yet. */
  INCOMPLETE,
  GENERIC_ERROR,
  ADDRESS_ERROR,
  COMMAND_ERROR,
  BURST_ERROR,
  BYTE_ENABLE_ERROR
}
