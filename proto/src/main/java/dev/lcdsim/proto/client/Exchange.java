package dev.lcdsim.proto.client;

import dev.lcdsim.proto.Endpoint;
import dev.lcdsim.proto.v1.ErrorKind;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.proto.v1.SimulateResponse;
import dev.lcdsim.proto.v1.SimulateResponse.KindCase;
import io.grpc.ClientCall;
import io.grpc.Metadata;
import io.grpc.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Makes a gRPC call blocking. Its callbacks only fill a queue, which the caller's thread reads. */
final class Exchange {
  /** Silence is counted in steps, so that time for which this process was suspended is not. */
  private static final long STEP_MS = 100;

  /** Responses that may wait in the queue before flow control holds the kernel back. */
  private static final int WINDOW = 256;

  private static final long SPIN_NS = 200_000;

  private sealed interface Arrival {}

  private record Response(SimulateResponse message) implements Arrival {}

  private record Closed(Status status) implements Arrival {}

  private record Writable() implements Arrival {}

  private final ClientCall<SimulateRequest, SimulateResponse> call;
  private final Endpoint endpoint;
  private final Duration patience;
  private final Silence silence;
  private final KernelStream.Listener listener;
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private volatile boolean wantsToWrite;
  private int taken;
  private boolean heard;
  private @Nullable KernelException failure;

  // Guarded by this, as are writes to the call, since any thread may abandon it.
  private boolean ended;

  Exchange(
      ClientCall<SimulateRequest, SimulateResponse> call,
      Endpoint endpoint,
      Duration patience,
      KernelStream.Listener listener) {
    this.call = call;
    this.endpoint = endpoint;
    this.patience = patience;
    silence = new Silence(patience);
    this.listener = listener;
  }

  void start(Metadata headers) {
    call.start(
        new ClientCall.Listener<>() {
          @Override
          public void onMessage(SimulateResponse message) {
            arrivals.add(new Response(message));
          }

          @Override
          public void onClose(Status status, Metadata trailers) {
            arrivals.add(new Closed(status));
          }

          @Override
          public void onReady() {
            if (wantsToWrite) {
              arrivals.add(new Writable());
            }
          }
        },
        headers);
    call.request(WINDOW);
  }

  void send(SimulateRequest request) {
    requireRunning();
    for (Arrival arrival = arrivals.poll(); arrival != null; arrival = arrivals.poll()) {
      handle(arrival, null);
    }
    if (silence.isTooLongAtRequest()) {
      throw unanswered();
    }
    if (!call.isReady()) {
      wantsToWrite = true;
      while (!call.isReady()) {
        handle(next(), null);
      }
      wantsToWrite = false;
    }
    synchronized (this) {
      requireRunning();
      call.sendMessage(request);
    }
  }

  SimulateResponse await(KindCase wanted) {
    SimulateResponse answer = null;
    spinBriefly();
    while (answer == null) {
      answer = handle(next(), wanted);
    }
    return answer;
  }

  synchronized void complete() {
    if (!ended) {
      ended = true;
      call.halfClose();
    }
    failure =
        new KernelException(ErrorKind.ERROR_KIND_PROTOCOL, "the run has already finished", null);
  }

  synchronized void abandon() {
    if (!ended) {
      ended = true;
      call.cancel("the run was abandoned", null);
    }
  }

  /** Ends the run because of what the kernel did, given as the predicate of a sentence. */
  KernelException fail(ErrorKind kind, String what) {
    return fail(new KernelException(kind, "the kernel at " + endpoint + " " + what, null));
  }

  private KernelException fail(KernelException cause) {
    failure = cause;
    abandon();
    return cause;
  }

  private synchronized void requireRunning() {
    if (failure != null) {
      throw failure;
    }
    if (ended) {
      throw new KernelException(ErrorKind.ERROR_KIND_UNSPECIFIED, "the run was abandoned", null);
    }
  }

  /** Waking a parked thread takes about as long as a near kernel takes to answer. */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
  private void spinBriefly() {
    long startNs = System.nanoTime();
    while (arrivals.isEmpty() && System.nanoTime() - startNs < SPIN_NS) {
      // Unlike a bare spin, this lets the transport's threads have the core if they need it.
      Thread.yield();
    }
  }

  private Arrival next() {
    try {
      for (long leftMs = patience.toMillis(); leftMs > 0; leftMs -= STEP_MS) {
        Arrival arrival = arrivals.poll(Math.min(leftMs, STEP_MS), TimeUnit.MILLISECONDS);
        if (arrival != null) {
          return arrival;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw fail(
          new KernelException(
              ErrorKind.ERROR_KIND_UNSPECIFIED, "interrupted while waiting for the kernel", e));
    }
    throw unanswered();
  }

  private KernelException unanswered() {
    String seconds =
        BigDecimal.valueOf(patience.toMillis(), 3).stripTrailingZeros().toPlainString();
    return fail(ErrorKind.ERROR_KIND_UNSPECIFIED, "has not answered for " + seconds + " s");
  }

  /** Returns the arrival's message if it is the one wanted; else deals with it. */
  private @Nullable SimulateResponse handle(Arrival arrival, @Nullable KindCase wanted) {
    if (arrival instanceof Closed closed) {
      requireRunning();
      throw fail(Failures.explain(closed.status(), endpoint, heard));
    }
    if (!(arrival instanceof Response response)) {
      return null;
    }
    heard = true;
    silence.heard();
    if (++taken == WINDOW / 2) {
      call.request(taken);
      taken = 0;
    }
    SimulateResponse message = response.message();
    if (message.getKindCase() == wanted) {
      return message;
    }
    switch (message.getKindCase()) {
      case FINDING, LOG, PIN_LEVELS, SHOWN, WAVEFORM -> tell(message);
      case ERROR -> throw fail(new KernelException(message.getError()));
      // A kind from a newer release reads as not set.
      case HEARTBEAT, KIND_NOT_SET -> {}
      default ->
          throw fail(ErrorKind.ERROR_KIND_INTERNAL, "sent " + message.getKindCase() + " unasked");
    }
    return null;
  }

  private void tell(SimulateResponse message) {
    try {
      if (message.hasFinding()) {
        listener.finding(message.getFinding());
      } else if (message.hasShown()) {
        listener.shown(message.getShown());
      } else if (message.hasPinLevels()) {
        listener.pinLevels(message.getPinLevels());
      } else if (message.hasLog()) {
        listener.log(message.getLog());
      } else {
        listener.waveform(message.getWaveform());
      }
    } catch (RuntimeException e) {
      abandon();
      throw e;
    }
  }
}
