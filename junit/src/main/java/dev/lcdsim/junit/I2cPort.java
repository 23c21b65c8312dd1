package dev.lcdsim.junit;

import dev.lcdsim.bus.I2cAcks;
import dev.lcdsim.bus.I2cTiming;
import dev.lcdsim.tlm.GenericPayload;
import java.util.function.Supplier;

/** An I²C master, at 100 kHz unless it is given a timing. */
public final class I2cPort {
  private final Supplier<Session> session;
  private final I2cTiming timing;

  I2cPort(Supplier<Session> session, I2cTiming timing) {
    this.session = session;
    this.timing = timing;
  }

  /** The same bus with the waveform of a real MCU, for the chip to judge. */
  public I2cPort withTiming(I2cTiming waveform) {
    return new I2cPort(session, waveform);
  }

  /**
   * Sends one message to a 7-bit address.
   *
   * @return whether the address and every byte were acknowledged
   */
  public boolean write(int address, int... bytes) {
    I2cAcks acks = new I2cAcks();
    GenericPayload payload = GenericPayload.write(address, Session.bytes(bytes));
    session.get().transact(payload.setExtension(timing).setExtension(acks));
    return acks.count() > bytes.length;
  }
}
