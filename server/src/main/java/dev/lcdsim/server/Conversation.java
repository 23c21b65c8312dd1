package dev.lcdsim.server;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.lcdsim.proto.v1.Heartbeat;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.proto.v1.SimulateResponse;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One stream's flow control and time-outs. Its own thread feeds a {@link Run}, and blocks when the
 * client is slow; the transport's threads and the timer's only set flags and wake it.
 *
 * <p>A server that nobody shares makes one exception: while that thread rests, the transport's
 * plays a small batch itself, which takes a third off a round trip.
 */
final class Conversation extends ServerCall.Listener<byte[]> implements Run.Client {
  /** One request in work and one in hand; the rest wait in the client, behind flow control. */
  private static final int REQUESTS_AHEAD = 2;

  /** Above this size, a batch gains more from running beside the transport than a hop costs. */
  private static final int SMALL_REQUEST_BYTES = 1024;

  /** How long a stopped run has to report before the stream is closed without it. */
  private static final int STOPPING_SECONDS = 2;

  private static final SimulateResponse HEARTBEAT =
      SimulateResponse.newBuilder().setHeartbeat(Heartbeat.getDefaultInstance()).build();

  private enum Phase {
    AWAITING_REQUEST,
    WORKING,
    AWAITING_READER
  }

  private final ServerCall<byte[], SimulateResponse> call;
  private final ServerOptions options;
  private final boolean shared;
  private final Consumer<Conversation> onEnd;
  private final Thread thread = new Thread(this::serve, "lcdsim-run");
  private final Queue<byte[]> requests = new ConcurrentLinkedQueue<>();
  private final AtomicReference<@Nullable Refusal> stopped = new AtomicReference<>();
  private final AtomicInteger idleSeconds = new AtomicInteger();
  private final AtomicInteger workSeconds = new AtomicInteger();
  private volatile Phase phase = Phase.AWAITING_REQUEST;
  private volatile boolean halfClosed;
  private volatile boolean wantsHeartbeats;
  private volatile boolean workedSinceTick;
  private int stoppingSeconds;

  /** The use of the run. Its own thread lets go of it only while it waits for a request. */
  private final Semaphore turn = new Semaphore(0);

  private @Nullable Run run;

  // Guarded by this, as are writes to the call.
  private boolean closed;

  Conversation(
      ServerCall<byte[], SimulateResponse> call,
      ServerOptions options,
      boolean shared,
      Consumer<Conversation> onEnd) {
    this.call = call;
    this.options = options;
    this.shared = shared;
    this.onEnd = onEnd;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** Ends the run at its next step, with this error and its report so far. */
  void stop(Refusal why) {
    stopped.compareAndSet(null, why);
    LockSupport.unpark(thread);
  }

  /** Counts a second towards the time-outs, and returns whether the run goes on. */
  boolean tick() {
    Refusal why = stopped.get();
    if (why != null) {
      if (++stoppingSeconds > STOPPING_SECONDS) {
        close(why.toResponse());
      }
      return false;
    }
    Phase now = phase;
    if (now == Phase.WORKING) {
      if (workSeconds.incrementAndGet() > options.limit(Limit.MESSAGE_SECONDS)) {
        stop(options.pastLimit(Limit.MESSAGE_SECONDS, "one request took too long"));
      }
    } else if (idleSeconds.incrementAndGet() > options.limit(Limit.IDLE_SECONDS)) {
      String what = now == Phase.AWAITING_REQUEST ? "sent nothing" : "read no response";
      stop(options.pastLimit(Limit.IDLE_SECONDS, "the client " + what + " for too long"));
    }
    if (wantsHeartbeats && (now == Phase.WORKING || workedSinceTick) && call.isReady()) {
      write(HEARTBEAT);
    }
    workedSinceTick = false;
    return stopped.get() == null;
  }

  @Override
  public void onMessage(byte[] request) {
    boolean small = !shared && request.length <= SMALL_REQUEST_BYTES;
    if (!(small && playedAtOnce(request))) {
      requests.add(request);
      LockSupport.unpark(thread);
    }
  }

  @Override
  public void onHalfClose() {
    halfClosed = true;
    LockSupport.unpark(thread);
  }

  @Override
  public void onCancel() {
    stop(Refusal.protocol("the client has gone"));
  }

  @Override
  public void onReady() {
    if (phase == Phase.AWAITING_READER) {
      LockSupport.unpark(thread);
    }
  }

  @Override
  public void send(SimulateResponse response) {
    if (!call.isReady() && Thread.currentThread().equals(thread)) {
      idleSeconds.set(0);
      phase = Phase.AWAITING_READER;
      while (!call.isReady() && stopped.get() == null) {
        LockSupport.park(this);
      }
      phase = Phase.WORKING;
    }
    write(response);
  }

  @Override
  public void requireWanted() {
    Refusal why = stopped.get();
    if (why != null) {
      throw why;
    }
  }

  private void serve() {
    SimulateResponse last;
    try {
      last = converse();
    } catch (RuntimeException | Error e) {
      // Even a stack overflow or a full heap must end this stream alone, and say why.
      last = Refusal.of(e).toResponse();
    } finally {
      // First, so that a client that has its answer finds its place free.
      onEnd.accept(this);
    }
    close(last);
  }

  /** Returns the response that ends the stream. */
  private SimulateResponse converse() {
    call.request(REQUESTS_AHEAD);
    SimulateRequest request = next();
    if (!request.hasOpen()) {
      throw Refusal.protocol("the first request must be an Open");
    }
    wantsHeartbeats = request.getOpen().getHeartbeats();
    try (Run opened = Run.open(request.getOpen(), options, this)) {
      run = opened;
      return feed(opened);
    }
  }

  private SimulateResponse feed(Run run) {
    try {
      while (true) {
        call.request(1);
        SimulateRequest request = next();
        switch (request.getKindCase()) {
          case BATCH -> run.play(request.getBatch());
          case FINISH -> {
            return SimulateResponse.newBuilder().setReport(run.finish(request.getFinish())).build();
          }
          case OPEN -> throw Refusal.protocol("a stream has only one Open");
          case KIND_NOT_SET ->
              throw Refusal.protocol("a request is empty, or of a kind that the server lacks");
        }
      }
    } catch (Refusal refusal) {
      return SimulateResponse.newBuilder().setError(run.abort(refusal)).build();
    }
  }

  /** Plays a batch on the transport's thread, unless it would have to wait or jump the queue. */
  private boolean playedAtOnce(byte[] bytes) {
    if (!turn.tryAcquire()) {
      return false;
    }
    try {
      if (run == null || !requests.isEmpty() || stopped.get() != null || !call.isReady()) {
        return false;
      }
      SimulateRequest request = begin(bytes);
      if (!request.hasBatch() || !run.isBrief(request.getBatch())) {
        return false;
      }
      run.play(request.getBatch());
      call.request(1);
    } catch (RuntimeException | Error e) {
      stop(Refusal.of(e));
    } finally {
      rest();
    }
    return true;
  }

  private SimulateRequest next() {
    rest();
    while (requests.isEmpty() && !halfClosed && stopped.get() == null) {
      LockSupport.park(this);
    }
    turn.acquireUninterruptibly();
    requireWanted();
    byte[] request = requests.poll();
    if (request == null) {
      throw Refusal.protocol("the stream ended without a Finish");
    }
    return begin(request);
  }

  private void rest() {
    idleSeconds.set(0);
    phase = Phase.AWAITING_REQUEST;
    turn.release();
  }

  private SimulateRequest begin(byte[] request) {
    workSeconds.set(0);
    workedSinceTick = true;
    phase = Phase.WORKING;
    if (request.length > options.limit(Limit.MESSAGE_BYTES)) {
      throw options.pastLimit(Limit.MESSAGE_BYTES, "a request has " + request.length + " bytes");
    }
    try {
      return SimulateRequest.parseFrom(request);
    } catch (InvalidProtocolBufferException e) {
      throw Refusal.protocol("a request is not a valid SimulateRequest: " + e.getMessage());
    }
  }

  private synchronized void write(SimulateResponse response) {
    if (!closed && !call.isCancelled()) {
      call.sendMessage(response);
    }
  }

  private synchronized void close(SimulateResponse last) {
    write(last);
    // The transport cancels a call that it refuses, and an OK must not overtake its reason.
    if (!closed && !call.isCancelled()) {
      call.close(Status.OK, new Metadata());
    }
    closed = true;
  }
}
