package dev.lcdsim.junit;

import dev.lcdsim.bus.ParallelTiming;
import dev.lcdsim.tlm.GenericPayload;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A parallel bus, which meets the chip's limits unless it is given a timing. A register is the
 * level of A0, or on the ML9044 of RS1 and RS0 as two bits.
 */
public final class ParallelPort {
  private final Supplier<Session> session;
  private final @Nullable ParallelTiming timing;

  ParallelPort(Supplier<Session> session, @Nullable ParallelTiming timing) {
    this.session = session;
    this.timing = timing;
  }

  /** The same bus with the waveform of a real MCU, for the chip to judge. */
  public ParallelPort withTiming(ParallelTiming waveform) {
    return new ParallelPort(session, waveform);
  }

  /** One write cycle for each byte, with no wait between. */
  public void write(int register, int... bytes) {
    run(GenericPayload.write(register, Session.bytes(bytes)));
  }

  /** One read cycle. */
  public int read(int register) {
    GenericPayload payload = GenericPayload.read(register, 1);
    run(payload);
    return Byte.toUnsignedInt(payload.data()[0]);
  }

  private void run(GenericPayload payload) {
    session.get().transact(timing == null ? payload : payload.setExtension(timing));
  }
}
