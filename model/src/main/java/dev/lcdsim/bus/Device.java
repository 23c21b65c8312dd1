package dev.lcdsim.bus;

/** The core of a chip, as a bus sees it. */
public interface Device {

  void write(Access access);

  /** Says what an access does, for findings: "writing data 48H". Changes nothing. */
  String describe(Access access);

  /** Says what an access that has just taken effect did, for the log. Changes nothing. */
  default String explain(Access access) {
    return describe(access);
  }
}
