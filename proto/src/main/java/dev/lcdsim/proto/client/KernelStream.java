package dev.lcdsim.proto.client;

import com.google.protobuf.ByteString;
import dev.lcdsim.proto.Protocol;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.ErrorKind;
import dev.lcdsim.proto.v1.Finding;
import dev.lcdsim.proto.v1.Finish;
import dev.lcdsim.proto.v1.Log;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Opened;
import dev.lcdsim.proto.v1.PinLevels;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.proto.v1.Shown;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.proto.v1.SimulateResponse.KindCase;
import dev.lcdsim.proto.v1.Synced;

/**
 * One run, on a kernel of its own. Use it from one thread at a time; any thread may close it.
 *
 * <p>Once the kernel has sent an error or the connection has failed, each call throws that {@link
 * KernelException}.
 */
public final class KernelStream implements AutoCloseable {
  /**
   * Takes what the kernel sends unasked. It is called on the stream's own thread, from within its
   * calls; an exception that it throws ends the run and reaches the caller.
   */
  public interface Listener {
    /** A finding, if Open asked for them as they are found. The report repeats it. */
    default void finding(Finding finding) {}

    /** The next piece of the VCD file, if Open asked for one. */
    default void waveform(ByteString piece) {}

    /** The next entries of the decoded log, if Open asked for it. */
    default void log(Log piece) {}

    /** A frame of the run under way, if Open asked for such. */
    default void shown(Shown frame) {}

    /** The pins around a finding, if Open asked for such. */
    default void pinLevels(PinLevels levels) {}
  }

  private final Exchange exchange;
  private final StreamTap tap;
  private final Opened opened;

  KernelStream(Exchange exchange, StreamTap tap, Open open) {
    this.tap = tap;
    this.exchange = exchange;
    exchange.send(SimulateRequest.newBuilder().setOpen(open).build());
    opened = exchange.await(KindCase.OPENED).getOpened();
    int version = opened.getProtocolVersion();
    if (version < Protocol.OLDEST_VERSION || version > Protocol.VERSION) {
      throw exchange.fail(
          ErrorKind.ERROR_KIND_VERSION,
          "chose protocol version " + version + ", which this client does not speak");
    }
    tap.opened(open, opened);
  }

  /** Returns how the board is wired. */
  public Opened opened() {
    return opened;
  }

  /** Sends a batch that has no Sync. Waits only while the kernel is far behind. */
  public void send(Batch batch) {
    if (batch.hasSync()) {
      throw new IllegalArgumentException("a batch with a Sync is answered: pass it to sync");
    }
    write(batch);
  }

  /** Sends a batch that has a Sync, and waits for the answer. */
  public Synced sync(Batch batch) {
    if (!batch.hasSync()) {
      throw new IllegalArgumentException("a batch without a Sync has no answer: pass it to send");
    }
    write(batch);
    return exchange.await(KindCase.SYNCED).getSynced();
  }

  /**
   * Ends the run and waits for its report.
   *
   * @param incomplete why the run stopped short; empty if it did not
   */
  public Report finish(long timePs, String incomplete) {
    Finish finish = Finish.newBuilder().setTimePs(timePs).setIncomplete(incomplete).build();
    transmit(SimulateRequest.newBuilder().setFinish(finish).build());
    Report report = exchange.await(KindCase.REPORT).getReport();
    exchange.complete();
    return report;
  }

  /** Abandons the run, unless it has finished. A call that is waiting throws. */
  @Override
  public void close() {
    exchange.abandon();
  }

  private void write(Batch batch) {
    SimulateRequest request = SimulateRequest.newBuilder().setBatch(batch).build();
    int mostBytes = opened.getMaxRequestBytes();
    if (mostBytes > 0 && request.getSerializedSize() > mostBytes) {
      throw exchange.fail(
          ErrorKind.ERROR_KIND_LIMIT,
          "takes requests of up to %s bytes, and a batch has %s"
              .formatted(mostBytes, request.getSerializedSize()));
    }
    transmit(request);
  }

  private void transmit(SimulateRequest request) {
    tap.sending(request);
    exchange.send(request);
  }
}
