package dev.lcdsim.verilator;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Locale;
import java.util.Map;

/** Shared memory and semaphores of 64-bit Linux, which Java 17 lacks. */
final class Libc {
  static final int IPC_PRIVATE = 0;
  static final int IPC_RMID = 0;
  static final int SHM_NORESERVE = 0x1000;
  static final int OWNER_ONLY = 0x180;

  static {
    FunctionMapper snakeCase =
        (library, method) -> method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    Native.register(
        Libc.class,
        NativeLibrary.getInstance(
            Platform.C_LIBRARY_NAME, Map.of(Library.OPTION_FUNCTION_MAPPER, snakeCase)));
  }

  private Libc() {}

  static native int shmget(int key, long bytes, int flags);

  static native Pointer shmat(int id, long address, int flags);

  static native int shmctl(int id, int command, long buffer);

  static native int shmdt(Pointer address);

  static native int semInit(Pointer semaphore, int shared, int value);

  static native int semPost(Pointer semaphore);

  static native int semTrywait(Pointer semaphore);

  /** The deadline is in seconds and nanoseconds since 1970. */
  static native int semTimedwait(Pointer semaphore, long[] deadline);
}
