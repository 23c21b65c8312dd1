package dev.lcdsim.verilator;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;

/**
 * Zeroed memory that another process can attach by its id, with semaphores at places within it. It
 * has no file, and goes with the last process that uses it.
 */
final class SharedMemory implements AutoCloseable {
  private static final int FAILED = -1;
  private static final int BETWEEN_PROCESSES = 1;

  private final int id;
  private final Pointer start;
  private final ByteBuffer bytes;
  private boolean closed;

  SharedMemory(int size) throws SimulatorException {
    try {
      id = Libc.shmget(Libc.IPC_PRIVATE, size, Libc.SHM_NORESERVE | Libc.OWNER_ONLY);
    } catch (LinkageError e) {
      throw new SimulatorException("cannot load JNA: " + e.getMessage(), e);
    }
    check(id);
    start = Libc.shmat(id, 0, 0);
    try {
      check(Pointer.nativeValue(start));
    } finally {
      Libc.shmctl(id, Libc.IPC_RMID, 0);
    }
    bytes = start.getByteBuffer(0, size).order(ByteOrder.nativeOrder());
  }

  private static void check(long result) throws SimulatorException {
    if (result == FAILED) {
      throw new SimulatorException(
          "cannot get System V shared memory for the design: errno " + Native.getLastError());
    }
  }

  int id() {
    return id;
  }

  /** Not to be used after {@link #close}. */
  ByteBuffer bytes() {
    return bytes;
  }

  void makeSemaphore(int at, int value) {
    Libc.semInit(start.share(at), BETWEEN_PROCESSES, value);
  }

  /** Any thread may post, also after {@link #close}. */
  synchronized void post(int at) {
    if (!closed) {
      Libc.semPost(start.share(at));
    }
  }

  boolean tryWait(int at) {
    return Libc.semTrywait(start.share(at)) == 0;
  }

  boolean await(int at, Duration limit) {
    Instant until = Instant.now().plus(limit);
    long[] deadline = {until.getEpochSecond(), until.getNano()};
    return Libc.semTimedwait(start.share(at), deadline) == 0;
  }

  @Override
  public synchronized void close() {
    closed = true;
    Libc.shmdt(start);
  }
}
