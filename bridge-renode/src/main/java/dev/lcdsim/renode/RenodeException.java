package dev.lcdsim.renode;

/** Renode could not be found, or did not get as far as a run. The message is for users. */
public final class RenodeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean boardAtFault;

  RenodeException(String message, boolean boardAtFault) {
    super(message);
    this.boardAtFault = boardAtFault;
  }

  /** Whether Renode works, and refused what the board asks of it. */
  public boolean isBoardAtFault() {
    return boardAtFault;
  }
}
