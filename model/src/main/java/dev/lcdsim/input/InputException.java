package dev.lcdsim.input;

/** Input that cannot be used. The message is complete and meant for whoever wrote the input. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Gives the message {@code file:line: cause}. */
  public InputException(Location location, String cause) {
    super(location + ": " + cause);
  }

  public InputException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
