package dev.lcdsim.server;

import dev.lcdsim.proto.v1.ErrorKind;
import dev.lcdsim.proto.v1.SimulateResponse;

/** Ends a run with an in-band error. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ErrorKind kind;
  private final String why;

  Refusal(ErrorKind kind, String why) {
    super(why, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    this.kind = kind;
    this.why = why;
  }

  /** Takes anything but a refusal as a failure of the kernel. */
  static Refusal of(Throwable thrown) {
    return thrown instanceof Refusal refusal
        ? refusal
        : new Refusal(ErrorKind.ERROR_KIND_INTERNAL, "the kernel failed: " + thrown);
  }

  static Refusal protocol(String why) {
    return new Refusal(ErrorKind.ERROR_KIND_PROTOCOL, why);
  }

  static Refusal limit(String why) {
    return new Refusal(ErrorKind.ERROR_KIND_LIMIT, why);
  }

  static Refusal unavailable(String why) {
    return new Refusal(ErrorKind.ERROR_KIND_UNAVAILABLE, why);
  }

  SimulateResponse toResponse() {
    return SimulateResponse.newBuilder().setError(toError()).build();
  }

  dev.lcdsim.proto.v1.Error.Builder toError() {
    return dev.lcdsim.proto.v1.Error.newBuilder().setKind(kind).setMessage(why);
  }
}
