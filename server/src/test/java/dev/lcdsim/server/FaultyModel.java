package dev.lcdsim.server;

import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.proto.v1.Open;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.util.List;

/** A chip plugin with a bug: asked for its frame, it throws, or hangs while a socket is open. */
public final class FaultyModel implements ChipModel {
  /** Returns a run whose chip connects to this port and waits, or given 0 throws at once. */
  static Open.Builder open(int port) {
    return Open.newBuilder()
        .setProtocolVersion(1)
        .setBoard("{version: 1, chips: {lcd: {model: faulty, port: " + port + "}}}");
  }

  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public String summary() {
    return "A chip with a bug";
  }

  @Override
  public List<BusOption> buses() {
    return List.of(new BusOption("none", List.of(), List.of()));
  }

  @Override
  public List<String> settings() {
    return List.of("port");
  }

  @Override
  public Chip create(ChipContext context) {
    int port = (int) context.settings().number("port", 0);
    return timePs -> {
      if (port != 0) {
        try (Socket socket = new Socket("127.0.0.1", port)) {
          socket.getInputStream().read();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      throw new StackOverflowError("the plugin's bug");
    };
  }
}
