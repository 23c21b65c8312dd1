package dev.lcdsim.renode;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;

/** Passes one HTTP/2 connection on, frame by frame, so that a test can watch or disturb it. */
final class Tap implements AutoCloseable {
  static final int DATA = 0;
  static final int HEADERS = 1;
  static final int RESET_STREAM = 3;
  static final int PING = 6;
  static final int GO_AWAY = 7;

  private static final int PREFACE_BYTES = 24;
  private static final int HEADER_BYTES = 9;
  private static final int TYPE_AT = 3;
  private static final int FLAGS_AT = 4;
  private static final int END_STREAM = 1;

  final AtomicLong dataBytesUp = new AtomicLong();
  final ByteArrayOutputStream bytesDown = new ByteArrayOutputStream();
  final BlockingQueue<ByteBuffer> pingsUp = new LinkedBlockingQueue<>();
  final CompletableFuture<Void> serverGoesAway = new CompletableFuture<>();
  final CompletableFuture<Void> callEnds = new CompletableFuture<>();

  private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private volatile boolean frozen;

  private interface Job {
    void run() throws IOException;
  }

  Tap(int serverPort) throws IOException {
    start(
        () -> {
          Socket client = listener.accept();
          Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
          sockets.addAll(List.of(client, server));
          server.getOutputStream().write(client.getInputStream().readNBytes(PREFACE_BYTES));
          start(() -> pump(server, client, false));
          pump(client, server, true);
        });
  }

  int port() {
    return listener.getLocalPort();
  }

  /** Sends the client a frame as if from the server, with a payload of 32-bit words. */
  void inject(int type, int stream, int... words) throws IOException {
    int length = words.length * Integer.BYTES;
    ByteBuffer frame = ByteBuffer.allocate(HEADER_BYTES + length);
    frame.putInt(length << Byte.SIZE | type).put((byte) 0).putInt(stream).asIntBuffer().put(words);
    write(sockets.get(0), frame.array());
  }

  /** From now on nothing gets through, though both connections stay open. */
  void freeze() {
    frozen = true;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private void pump(Socket from, Socket to, boolean up) throws IOException {
    to.setTcpNoDelay(true);
    DataInputStream in = new DataInputStream(from.getInputStream());
    try (to) {
      while (true) {
        int lengthAndType = in.readInt();
        byte[] frame = new byte[HEADER_BYTES + (lengthAndType >>> Byte.SIZE)];
        ByteBuffer.wrap(frame).putInt(lengthAndType);
        in.readFully(frame, Integer.BYTES, frame.length - Integer.BYTES);
        note(frame, up);
        if (!frozen) {
          write(to, frame);
        }
        if (!up && frame[TYPE_AT] == GO_AWAY) {
          serverGoesAway.complete(null);
        }
      }
    }
  }

  private void note(byte[] frame, boolean up) {
    if (!up) {
      bytesDown.writeBytes(frame);
      if (frame[TYPE_AT] == HEADERS && (frame[FLAGS_AT] & END_STREAM) != 0) {
        callEnds.complete(null);
      }
    } else if (frame[TYPE_AT] == DATA) {
      dataBytesUp.addAndGet(frame.length - HEADER_BYTES);
    } else if (frame[TYPE_AT] == PING) {
      pingsUp.add(ByteBuffer.wrap(frame));
    }
  }

  private static void write(Socket socket, byte[] frame) throws IOException {
    OutputStream out = socket.getOutputStream();
    synchronized (socket) {
      out.write(frame);
    }
  }

  private static void start(Job job) {
    Thread thread =
        new Thread(
            () -> {
              try {
                job.run();
              } catch (IOException expected) {
                // One side has closed.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
