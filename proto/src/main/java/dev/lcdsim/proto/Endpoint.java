package dev.lcdsim.proto;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A host and a port.
 *
 * @param host a name or an address; an IPv6 address has no brackets
 */
public record Endpoint(String host, int port) {
  private static final int HIGHEST_PORT = 65_535;
  private static final Pattern FORM =
      Pattern.compile("(?:([A-Za-z0-9._-]+)|\\[([0-9A-Fa-f.]*:[0-9A-Fa-f:.]+)]):([0-9]{1,9})");

  public Endpoint {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new IllegalArgumentException("port " + port + " is not from 0 to " + HIGHEST_PORT);
    }
  }

  /** Reads {@code HOST:PORT}, or throws an {@link IllegalArgumentException} that says why not. */
  public static Endpoint parse(String hostAndPort) {
    Matcher parts = FORM.matcher(hostAndPort.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'" + hostAndPort + "' is not HOST:PORT, such as 127.0.0.1:50051 or [::1]:50051");
    }
    String host = parts.group(1) != null ? parts.group(1) : parts.group(2);
    return new Endpoint(host, Integer.parseInt(parts.group(3)));
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
