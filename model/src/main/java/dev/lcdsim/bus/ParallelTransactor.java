package dev.lcdsim.bus;

import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.ResponseStatus;

/** Draws transactions as an MCU's external bus would: one cycle a byte, all at one address. */
record ParallelTransactor(ParallelPins roles, ParallelTiming usual) implements Transactor {

  @Override
  public ResponseStatus vet(GenericPayload payload) {
    if (payload.extension(SerialTiming.class) != null) {
      return ResponseStatus.COMMAND_ERROR;
    }
    boolean exists = payload.address() >= 0 && payload.address() <= roles.addressIn(-1);
    return exists ? ResponseStatus.OK : ResponseStatus.ADDRESS_ERROR;
  }

  @Override
  public Levels idle(GenericPayload payload) {
    Levels active = roles.readStrobe().and(roles.writeStrobe());
    return (timing(payload).drivesSelect() ? active.and(roles.select()) : active)
        .opposite(-1)
        .and(Levels.low(roles.address() | roles.direction()));
  }

  @Override
  public int released() {
    return roles.data();
  }

  @Override
  public long draw(GenericPayload payload, long startPs, Edges edges) {
    ParallelTiming timing = timing(payload);
    boolean read = payload.command() == Command.READ;
    Levels strobe = read ? roles.readStrobe() : roles.writeStrobe();
    edges.drive(startPs, roles.addressLevels((int) payload.address()), true);
    edges.drive(startPs, roles.direction(), read ? roles.direction() : 0);
    if (timing.drivesSelect()) {
      edges.drive(startPs, roles.select(), true);
    }
    long cyclePs = startPs;
    for (int n = 0; n < payload.length(); n++) {
      long beginPs = cyclePs + timing.addressSetupPs();
      long endPs = beginPs + timing.strobePs();
      edges.drive(beginPs, strobe, true);
      edges.drive(endPs, strobe, false);
      if (read) {
        edges.sample(timing.samplePs() == 0 ? endPs : beginPs + timing.samplePs(), roles.data());
      } else {
        edges.drive(
            endPs - timing.dataSetupPs(), roles.data(), payload.data()[n] << roles.dataShift());
        edges.release(endPs + timing.dataHoldPs(), roles.data());
      }
      cyclePs += timing.cyclePs();
    }
    if (timing.drivesSelect()) {
      edges.drive(cyclePs, roles.select(), false);
    }
    return cyclePs;
  }

  @Override
  public void store(GenericPayload payload, int nth, int high) {
    payload.data()[nth] = (byte) (high >>> roles.dataShift());
  }

  private ParallelTiming timing(GenericPayload payload) {
    ParallelTiming given = payload.extension(ParallelTiming.class);
    return given == null ? usual : given;
  }
}
