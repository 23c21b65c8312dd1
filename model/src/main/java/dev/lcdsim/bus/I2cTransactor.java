package dev.lcdsim.bus;

import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.ResponseStatus;
import java.util.Arrays;

/**
 * Draws transactions as an open-drain I²C master would. It sends every byte, acknowledged or not,
 * since the target may be one that the board does not have.
 *
 * @param ack the mask of SDAACK if it is joined to SDA, else 0
 */
record I2cTransactor(int scl, int sda, int ack, Object sharedBus) implements Transactor {
  private static final int RELEASED_BYTE = 0xFF;

  @Override
  public ResponseStatus vet(GenericPayload payload) {
    if (payload.extension(ParallelTiming.class) != null
        || payload.extension(SerialTiming.class) != null) {
      return ResponseStatus.COMMAND_ERROR;
    }
    boolean exists = payload.address() >= 0 && payload.address() <= I2cAddress.LAST;
    return exists ? ResponseStatus.OK : ResponseStatus.ADDRESS_ERROR;
  }

  @Override
  public int leastBytes() {
    return 0;
  }

  @Override
  public void prepare(GenericPayload payload) {
    if (payload.command() == Command.READ) {
      Arrays.fill(payload.data(), 0, payload.length(), (byte) RELEASED_BYTE);
    }
    I2cAcks acks = payload.extension(I2cAcks.class);
    if (acks != null) {
      acks.clear();
    }
  }

  @Override
  public Levels idle(GenericPayload payload) {
    return Levels.ANY;
  }

  @Override
  public int released() {
    return scl | sda;
  }

  @Override
  public long draw(GenericPayload payload, long startPs, Edges edges) {
    I2cTiming given = payload.extension(I2cTiming.class);
    I2cTiming timing = given == null ? I2cTiming.STANDARD : given;
    boolean read = payload.command() == Command.READ;
    boolean sampled = payload.extension(I2cAcks.class) != null;
    edges.drive(startPs, sda, 0);
    long atPs = startPs + timing.startHoldPs();
    for (int n = 0; n <= payload.length(); n++) {
      int value = n == 0 ? (int) payload.address() << 1 | (read ? 1 : 0) : payload.data()[n - 1];
      for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
        atPs = lowTime(edges, timing, atPs, (value >> bit & 1) != 0) + timing.highPs();
      }
      boolean masterAnswers = read && n > 0;
      atPs = lowTime(edges, timing, atPs, !masterAnswers || n == payload.length());
      atPs += timing.highPs();
      if (sampled && !masterAnswers) {
        edges.sample(atPs, sda | ack);
      }
    }
    atPs = lowTime(edges, timing, atPs, !timing.stop());
    if (timing.stop()) {
      atPs += timing.stopSetupPs();
      edges.release(atPs, sda);
    }
    return atPs + timing.restPs();
  }

  @Override
  public void store(GenericPayload payload, int nth, int high) {
    I2cAcks acks = payload.extension(I2cAcks.class);
    if (acks != null && (high & sda) == 0) {
      acks.acknowledge(nth);
    }
  }

  /** Returns when SCL rises. */
  private long lowTime(Edges edges, I2cTiming timing, long fallPs, boolean one) {
    edges.drive(fallPs, scl, 0);
    if (one) {
      edges.release(fallPs + timing.dataDelayPs(), sda);
    } else {
      edges.drive(fallPs + timing.dataDelayPs(), sda, 0);
    }
    edges.release(fallPs + timing.lowPs(), scl);
    return fallPs + timing.lowPs();
  }
}
