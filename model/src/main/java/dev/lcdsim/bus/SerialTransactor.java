package dev.lcdsim.bus;

import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.ResponseStatus;

/**
 * Draws transactions as an SPI master would. A read shifts its bytes out while it reads.
 *
 * @param select the levels that select the chip
 * @param address the mask of the address pin, or 0 if there is none
 * @param dataOut the mask of the chip's output, or 0 if it cannot be read
 * @param usual the timing of a payload that carries none
 */
public record SerialTransactor(
    Levels select, int address, int clock, int dataIn, int dataOut, SerialTiming usual)
    implements Transactor {

  @Override
  public ResponseStatus vet(GenericPayload payload) {
    if (payload.extension(ParallelTiming.class) != null
        || (payload.command() == Command.READ && dataOut == 0)) {
      return ResponseStatus.COMMAND_ERROR;
    }
    boolean exists = payload.address() == 0 || (payload.address() == 1 && address != 0);
    return exists ? ResponseStatus.OK : ResponseStatus.ADDRESS_ERROR;
  }

  @Override
  public Levels idle(GenericPayload payload) {
    SerialTiming timing = timing(payload);
    return (timing.idlesHigh() ? Levels.high(clock) : Levels.low(clock))
        .and(Levels.low(dataIn | (timing.drivesAddress() ? address : 0)))
        .and(timing.drivesSelect() ? select.opposite(-1) : Levels.ANY);
  }

  @Override
  public long draw(GenericPayload payload, long startPs, Edges edges) {
    SerialTiming timing = timing(payload);
    int idle = timing.idlesHigh() ? clock : 0;
    long activePs = timing.idlesHigh() ? timing.lowPs() : timing.highPs();
    boolean late = timing.launchesOnLeadingEdge();
    edges.drive(startPs, clock, idle);
    if (timing.drivesSelect()) {
      edges.drive(startPs, select, true);
    }
    if (timing.drivesAddress()) {
      edges.drive(startPs, address, payload.address() == 0 ? 0 : address);
    }
    long leadingPs = startPs + timing.leadPs();
    long trailingPs = startPs;
    for (int n = 0; n < payload.length() * Byte.SIZE; n++) {
      leadingPs += n > 0 && n % Byte.SIZE == 0 ? timing.byteGapPs() : 0;
      long launchPs = (late ? leadingPs : trailingPs) + (late || n > 0 ? timing.dataDelayPs() : 0);
      boolean one = (payload.data()[n / Byte.SIZE] & bit(timing, n)) != 0;
      edges.drive(launchPs, dataIn, one ? dataIn : 0);
      trailingPs = leadingPs + activePs;
      edges.drive(leadingPs, clock, ~idle);
      edges.drive(trailingPs, clock, idle);
      if (payload.command() == Command.READ) {
        edges.sample(late ? trailingPs : leadingPs, dataOut);
      }
      leadingPs += timing.highPs() + timing.lowPs();
    }
    long endPs = trailingPs + timing.trailPs();
    if (timing.drivesSelect()) {
      edges.drive(endPs, select, false);
    }
    // Left to choose, rest deselected so that the next transaction is a frame of its own.
    return payload.extension(SerialTiming.class) == null ? endPs + timing.leadPs() : endPs;
  }

  @Override
  public void store(GenericPayload payload, int nth, int high) {
    byte[] data = payload.data();
    int bit = bit(timing(payload), nth);
    int index = nth / Byte.SIZE;
    data[index] = (byte) ((high & dataOut) != 0 ? data[index] | bit : data[index] & ~bit);
  }

  private static int bit(SerialTiming timing, int nth) {
    return 1 << (timing.lsbFirst() ? nth % Byte.SIZE : Byte.SIZE - 1 - nth % Byte.SIZE);
  }

  private SerialTiming timing(GenericPayload payload) {
    SerialTiming given = payload.extension(SerialTiming.class);
    return given == null ? usual : given;
  }
}
