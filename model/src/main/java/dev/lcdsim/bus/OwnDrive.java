package dev.lcdsim.bus;

/** Something through which a chip drives pins, as a {@link PinProbe} sees it. */
interface OwnDrive {
  /** Gives the drive in force at a time, and those that follow if no pin changes, with no delay. */
  void describe(long timePs, DriveSink sink);
}
