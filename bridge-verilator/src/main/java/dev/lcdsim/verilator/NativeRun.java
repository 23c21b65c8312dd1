package dev.lcdsim.verilator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.UnknownFieldSet;
import com.google.protobuf.UnsafeByteOperations;
import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.lcdsim.proto.v1.Activity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;

/**
 * A design's library, loaded for one run. It is a private copy: Verilator's runtime and a design's
 * C code have global state, which runs in one process must not share.
 */
final class NativeRun implements AutoCloseable {
  /** As in session.h. */
  enum Pause {
    YIELD,
    SYNC,
    TIME_UP
  }

  /** As in host.h. */
  enum Ending {
    NONE,
    FINISHED,
    STOPPED,
    FAILED
  }

  /** The fields of Status in entry.cpp. */
  private enum Field {
    PAUSE,
    ENDING,
    TIME_PS,
    SYNC_PS,
    CYCLES,
    CHANGES,
    CHANGES_BYTES,
    CHANGE_COUNT,
    OUTPUT,
    OUTPUT_BYTES,
    MESSAGE,
    MEMORY,
    MEMORY_WORDS,
    MEMORY_WORD_BITS,
    MEMORY_STRIDE_BYTES
  }

  /** RTLD_NOW, without the RTLD_GLOBAL that JNA would add. */
  private static final int OPEN_FLAGS = 2;

  private final NativeLibrary library;
  private final Function run;
  private final long[] status = new long[Field.values().length];

  private NativeRun(NativeLibrary library) {
    this.library = library;
    run = library.getFunction("lcdsim_run");
  }

  /** Loads a copy that is made in {@code scratch}, which no other run may ever have used. */
  static NativeRun load(Path file, Path scratch) throws IOException, SimulatorException {
    Path copy = Files.copy(file, scratch.resolve("loaded.so"), StandardCopyOption.REPLACE_EXISTING);
    try {
      return new NativeRun(
          NativeLibrary.getInstance(
              copy.toString(), Map.of(Library.OPTION_OPEN_FLAGS, OPEN_FLAGS)));
    } catch (UnsatisfiedLinkError e) {
      throw new SimulatorException("cannot load " + file + ": " + e.getMessage(), e);
    }
  }

  void start(long[] setup, Path directory) {
    byte[] name = directory.toString().getBytes(UTF_8);
    byte[] terminated = Arrays.copyOf(name, name.length + 1);
    library.getFunction("lcdsim_start").invokeVoid(new Object[] {setup, terminated, status});
  }

  void run(long[] forecasts, long steps) {
    run.invokeVoid(new Object[] {forecasts, steps, status});
  }

  void finish() {
    library.getFunction("lcdsim_finish").invokeVoid(new Object[] {status});
  }

  Pause pause() {
    return Pause.values()[(int) get(Field.PAUSE)];
  }

  Ending ending() {
    return Ending.values()[(int) get(Field.ENDING)];
  }

  long timePs() {
    return get(Field.TIME_PS);
  }

  long syncPs() {
    return get(Field.SYNC_PS);
  }

  long cycles() {
    return get(Field.CYCLES);
  }

  String message() {
    return pointer(Field.MESSAGE).getString(0, UTF_8.name());
  }

  /** What the design printed during the last call. */
  byte[] output() {
    int length = (int) get(Field.OUTPUT_BYTES);
    return length == 0 ? new byte[0] : pointer(Field.OUTPUT).getByteArray(0, length);
  }

  MemoryArray memory() {
    return new MemoryArray(
        pointer(Field.MEMORY),
        get(Field.MEMORY_WORDS),
        (int) get(Field.MEMORY_WORD_BITS),
        (int) get(Field.MEMORY_STRIDE_BYTES));
  }

  int changeCount() {
    return (int) get(Field.CHANGE_COUNT);
  }

  /** What the design drove during the last call; there must be something. */
  Activity changes() {
    byte[] encoded = pointer(Field.CHANGES).getByteArray(0, (int) get(Field.CHANGES_BYTES));
    // As an unknown field the bytes go out as they are, and the kernel reads them as Changes.
    UnknownFieldSet.Field changes =
        UnknownFieldSet.Field.newBuilder()
            .addLengthDelimited(UnsafeByteOperations.unsafeWrap(encoded))
            .build();
    return Activity.newBuilder()
        .setUnknownFields(
            UnknownFieldSet.newBuilder().addField(Activity.CHANGES_FIELD_NUMBER, changes).build())
        .build();
  }

  private long get(Field field) {
    return status[field.ordinal()];
  }

  private Pointer pointer(Field field) {
    return new Pointer(get(field));
  }

  @Override
  public void close() {
    library.getFunction("lcdsim_close").invokeVoid(new Object[0]);
    library.close();
  }
}
