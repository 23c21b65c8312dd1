package dev.lcdsim.chips.graphic;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.Reply;

/** A graphic chip behind its MPU interface. It is given only the accesses that the chip accepts. */
public interface GraphicCore {
  /** RES has gone low. */
  void reset(long timePs);

  /** RES has left low. */
  void resetReleased(long timePs);

  /** A write with A0 low. */
  void command(Access access);

  /** What a command byte means, such as "page 3", just before or after the chip takes it. */
  String meaning(Access command);

  /** A write with A0 high. */
  void writeData(Access access);

  /** Tells what a read with A0 high would return. Changes nothing. */
  void peekData(Reply reply);

  /** A read with A0 high has ended. */
  void readData(Access access);

  /** What a read with A0 low returns. Changes nothing. */
  int status(boolean resetting);

  int undefinedStatusBits();

  /** Whether the status has a flag for a reset, and so may be read during one. */
  boolean statusTellsOfReset();
}
