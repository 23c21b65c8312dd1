package dev.lcdsim.bus;

/**
 * The core of a chip, as a three-wire bus sees it. It is written a command as LOAD rises, with C0
 * as the lowest bit. The access's unknown bits are also those that the frame did not bring.
 */
public interface ThreeWireDevice extends Device {
  /** Whether a command needs a whole frame. Any other needs only its top four bits. */
  boolean carriesData(int command);

  /** The latch is open: LOAD has risen, or the register has shifted while it is high. */
  void latch(ShiftRegister register, long timePs);
}
