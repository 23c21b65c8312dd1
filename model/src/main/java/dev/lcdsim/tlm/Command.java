package dev.lcdsim.tlm;

/** What a transaction asks of its target. */
public enum Command {
  READ,
  WRITE,
  /** Neither reads nor writes; the payload's extensions carry the meaning. */
  IGNORE
}
