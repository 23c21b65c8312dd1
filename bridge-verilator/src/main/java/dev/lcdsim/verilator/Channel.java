package dev.lcdsim.verilator;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import dev.lcdsim.proto.client.BatchBuilder;
import dev.lcdsim.proto.v1.Activity;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Sync;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The bridge's end of channel.h: requests go to the design, and a ring of slices comes back. */
final class Channel implements AutoCloseable {
  /** As in channel.h. */
  enum Ending {
    NONE,
    TIME_UP,
    FINISHED,
    STOPPED,
    FAILED
  }

  /** The numbers of a Header, after its position. */
  private enum Field {
    PUBLISHED,
    ENDING,
    MEMORY,
    MEMORY_WORDS,
    MEMORY_WORD_BITS,
    MEMORY_STRIDE_BYTES,
    BRIDGE_PID,
    SLICES,
    SLICE_BYTES,
    SLICES_AT,
    CHANGES_AT,
    REQUEST_AT;

    int at() {
      return 4 * LINE + ordinal() * Long.BYTES;
    }
  }

  private enum SliceField {
    PAUSE,
    TIME_PS,
    SYNC_PS,
    CHANGE_COUNT,
    ENCODED_BYTES,
    OUTPUT_BYTES,
    OUTPUT
  }

  private static final int LINE = 128;
  private static final int SLICE_READY = 0;
  private static final int SLICE_FREE = LINE;
  private static final int REQUEST_READY = 2 * LINE;
  private static final int TIME_PS = 3 * LINE;
  private static final int EDGES = TIME_PS + Long.BYTES;
  private static final int MESSAGE = 5 * LINE;
  private static final int MESSAGE_BYTES = 4096;
  private static final int CHANGES = MESSAGE + MESSAGE_BYTES;
  private static final int CHANGE_BYTES = 5 * Long.BYTES;
  private static final int MAX_ENCODED_CHANGE_BYTES = 64;
  private static final int OUTPUT_BYTES = 1 << 16;
  private static final int SLICES = 8;

  /** Only the pages that are used take memory. */
  private static final int REQUEST_BYTES = 64 << 20;

  /** A design that needed the kernel often needs it again at once. */
  private static final long SPIN_NS = TimeUnit.MICROSECONDS.toNanos(200);

  private final SharedMemory shared;
  private final ByteBuffer bytes;
  private final int maxChanges;
  private final int sliceBytes;
  private final int slicesAt;
  private final int requestAt;
  private long taken;
  private boolean justAnswered;

  Channel(int maxChanges, long[] setup) throws SimulatorException {
    this.maxChanges = maxChanges;
    sliceBytes = LINE + OUTPUT_BYTES + (maxChanges + 1) * MAX_ENCODED_CHANGE_BYTES;
    slicesAt = CHANGES + maxChanges * CHANGE_BYTES;
    requestAt = slicesAt + SLICES * sliceBytes;
    shared = new SharedMemory(requestAt + REQUEST_BYTES);
    bytes = shared.bytes();
    shared.makeSemaphore(SLICE_READY, 0);
    shared.makeSemaphore(SLICE_FREE, SLICES);
    shared.makeSemaphore(REQUEST_READY, 0);
    bytes.putLong(Field.BRIDGE_PID.at(), ProcessHandle.current().pid());
    bytes.putLong(Field.SLICES.at(), SLICES).putLong(Field.SLICE_BYTES.at(), sliceBytes);
    bytes.putLong(Field.SLICES_AT.at(), slicesAt).putLong(Field.CHANGES_AT.at(), CHANGES);
    bytes.putLong(Field.REQUEST_AT.at(), requestAt);
    write(setup);
  }

  int id() {
    return shared.id();
  }

  /** Answers a slice after which the design waits. */
  void answer(long[] request) {
    write(request);
    shared.post(REQUEST_READY);
    justAnswered = true;
  }

  /** Waits until there may be a slice, or for {@link #wake}. */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
  void await(Duration limit) {
    long startNs = System.nanoTime();
    boolean spin = justAnswered;
    justAnswered = false;
    while (spin && System.nanoTime() - startNs < SPIN_NS) {
      if (shared.tryWait(SLICE_READY)) {
        return;
      }
      Thread.yield();
    }
    shared.await(SLICE_READY, limit);
  }

  /** Any thread may call this. */
  void wake() {
    shared.post(SLICE_READY);
  }

  boolean hasSlice() {
    long published = bytes.getLong(Field.PUBLISHED.at());
    VarHandle.acquireFence();
    return published > taken;
  }

  Slice take() {
    Slice.Pause pause = Slice.Pause.values()[get(SliceField.PAUSE, Slice.Pause.LOAD.ordinal())];
    Batch.Builder batch = Batch.newBuilder();
    int encodedBytes = get(SliceField.ENCODED_BYTES, (maxChanges + 1) * MAX_ENCODED_CHANGE_BYTES);
    if (encodedBytes > 0) {
      batch.addActivities(changes(copy(at(SliceField.OUTPUT) + OUTPUT_BYTES, encodedBytes)));
    }
    if (pause == Slice.Pause.SYNC) {
      batch.setSync(Sync.newBuilder().setTimePs(bytes.getLong(at(SliceField.SYNC_PS))));
    }
    Slice slice = new Slice(pause, bytes.getLong(at(SliceField.TIME_PS)), batch.build(), output());
    bytes.putLong(at(SliceField.CHANGE_COUNT), 0).putLong(at(SliceField.OUTPUT_BYTES), 0);
    taken++;
    shared.post(SLICE_FREE);
    return slice;
  }

  /** The slice that the process was filling when it ended. */
  Slice remainder() {
    BatchBuilder batch = new BatchBuilder();
    ByteBuffer in = bytes.duplicate().order(bytes.order()).position(CHANGES);
    for (int left = get(SliceField.CHANGE_COUNT, maxChanges); left > 0; left--) {
      long timePs = in.getLong();
      int signal = (int) in.getLong();
      long value = in.getLong();
      long unknown = in.getLong();
      batch.programCounter(in.getLong()).change(timePs, signal, value, unknown);
    }
    return new Slice(Slice.Pause.END, timePs(), batch.take(), output());
  }

  /** Where the design is now, which may be some slices ahead. */
  long timePs() {
    return bytes.getLong(TIME_PS);
  }

  long cycles() {
    return (bytes.getLong(EDGES) + 1) / 2;
  }

  Ending ending() {
    return Ending.values()[bounded(Field.ENDING.at(), Ending.FAILED.ordinal())];
  }

  String message() {
    String text = copy(MESSAGE, MESSAGE_BYTES).toStringUtf8() + '\0';
    return text.substring(0, text.indexOf('\0'));
  }

  MemoryArray memory(MemoryArray.Store store) {
    return new MemoryArray(
        store,
        bytes.getLong(Field.MEMORY_WORDS.at()),
        (int) bytes.getLong(Field.MEMORY_WORD_BITS.at()),
        (int) bytes.getLong(Field.MEMORY_STRIDE_BYTES.at()));
  }

  @Override
  public void close() {
    shared.close();
  }

  /** As an unknown field the bytes go out as they are, and the kernel reads them as Changes. */
  private static Activity changes(ByteString encoded) {
    UnknownFieldSet.Field changes =
        UnknownFieldSet.Field.newBuilder().addLengthDelimited(encoded).build();
    return Activity.newBuilder()
        .setUnknownFields(
            UnknownFieldSet.newBuilder().addField(Activity.CHANGES_FIELD_NUMBER, changes).build())
        .build();
  }

  private void write(long[] request) {
    bytes.slice(requestAt, REQUEST_BYTES).order(bytes.order()).asLongBuffer().put(request);
  }

  private ByteString output() {
    return copy(at(SliceField.OUTPUT), get(SliceField.OUTPUT_BYTES, OUTPUT_BYTES));
  }

  private ByteString copy(int at, int length) {
    return ByteString.copyFrom(bytes.slice(at, length));
  }

  private int at(SliceField field) {
    return slicesAt + (int) (taken % SLICES) * sliceBytes + field.ordinal() * Long.BYTES;
  }

  private int get(SliceField field, int most) {
    return bounded(at(field), most);
  }

  /** A stray pointer of the design may have written anything. */
  private int bounded(int at, int most) {
    long value = bytes.getLong(at);
    if (value < 0 || value > most) {
      throw new IllegalStateException("the design overwrote the memory that it shares with lcdsim");
    }
    return (int) value;
  }
}
