package dev.lcdsim.system;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;

/** Stands before a kernel on loopback, and hangs up at the first request after a run has opened. */
final class CuttingRelay implements AutoCloseable {
  // The framing of HTTP/2.
  private static final int PREFACE_BYTES = 24;
  private static final int HEADER_BYTES = 9;
  private static final int TYPE_OFFSET = 3;
  private static final int DATA = 0;

  private final InetAddress loopback = InetAddress.getByName("127.0.0.1");
  private final ServerSocket door = new ServerSocket(0, 1, loopback);
  private volatile boolean opened;

  CuttingRelay(String kernel) throws IOException {
    int port = Integer.parseInt(kernel.substring(kernel.lastIndexOf(':') + 1));
    inBackground(
        () -> {
          try (Socket bridge = door.accept();
              Socket server = new Socket(loopback, port)) {
            inBackground(() -> relay(server, bridge, false));
            server.getOutputStream().write(bridge.getInputStream().readNBytes(PREFACE_BYTES));
            relay(bridge, server, true);
          }
        });
  }

  String address() {
    return "127.0.0.1:" + door.getLocalPort();
  }

  private void relay(Socket from, Socket to, boolean requests) throws IOException {
    DataInputStream in = new DataInputStream(from.getInputStream());
    OutputStream out = to.getOutputStream();
    byte[] header = new byte[HEADER_BYTES];
    while (true) {
      in.readFully(header);
      if (header[TYPE_OFFSET] == DATA) {
        if (requests && opened) {
          return;
        }
        opened |= !requests;
      }
      out.write(header);
      out.write(in.readNBytes(ByteBuffer.wrap(header).getInt() >>> Byte.SIZE));
    }
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void inBackground(Work work) {
    Runnable untilClosed =
        () -> {
          try {
            work.run();
          } catch (IOException expected) {
            // A closed socket is how each of these ends.
          }
        };
    Thread thread = new Thread(untilClosed, "relay");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    door.close();
  }
}
