package dev.lcdsim.junit;

import dev.lcdsim.bus.SerialTiming;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.tlm.GenericPayload;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An SPI master. Unless it is given a timing, it meets the chip's limits, uses its mode and bit
 * order, and selects it for the length of each call.
 */
public final class SerialPort {
  private static final int IDLES_HIGH = 0b10;

  private final Supplier<Session> session;
  private final @Nullable SerialTiming timing;

  SerialPort(Supplier<Session> session, @Nullable SerialTiming timing) {
    this.session = session;
    this.timing = timing;
  }

  /** The same bus with the waveform of a real MCU, for the chip to judge. */
  public SerialPort withTiming(SerialTiming waveform) {
    return new SerialPort(session, waveform);
  }

  /** Shifts bytes out, with A0 at a level; 0 where the chip has no A0. */
  public void write(int a0, int... bytes) {
    run(GenericPayload.write(a0, Session.bytes(bytes)));
  }

  /** Shifts bytes out, and returns those that came in meanwhile. */
  public int[] exchange(int... bytes) {
    GenericPayload payload = GenericPayload.read(0, bytes.length).setData(Session.bytes(bytes));
    run(payload);
    return IntStream.range(0, bytes.length)
        .map(i -> Byte.toUnsignedInt(payload.data()[i]))
        .toArray();
  }

  private void run(GenericPayload payload) {
    Session run = session.get();
    if (timing == null) {
      run.transact(payload);
      return;
    }
    // An MCU's clock takes its idle level before the chip is selected, and rests after.
    Fixture fixture = run.fixture();
    int clock = fixture.indices(fixture.pinAmong("SCL", "SHT"))[0];
    run.drive(clock, Logic.of((timing.mode() & IDLES_HIGH) != 0));
    run.passPs(timing.highPs());
    run.transact(payload.setExtension(timing));
    run.passPs(timing.lowPs());
  }
}
