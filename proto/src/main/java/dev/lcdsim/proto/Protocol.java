package dev.lcdsim.proto;

import io.grpc.Metadata;

/** Constants of the protocol that its messages cannot state. */
public final class Protocol {
  /** The newest version that this release speaks. */
  public static final int VERSION = 1;

  /** The oldest version that this release speaks. */
  public static final int OLDEST_VERSION = 1;

  /** The header that carries a token. */
  public static final Metadata.Key<String> AUTHORIZATION =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

  private Protocol() {}

  /**
   * Returns the value of {@link #AUTHORIZATION} for a token.
   *
   * @throws IllegalArgumentException if a header cannot carry the token
   */
  public static String bearer(String token) {
    if (!token.matches("\\p{Graph}+")) {
      throw new IllegalArgumentException(
          "a token must be one or more printable ASCII characters, without spaces");
    }
    return "Bearer " + token;
  }
}
