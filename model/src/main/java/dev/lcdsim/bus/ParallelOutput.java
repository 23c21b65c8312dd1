package dev.lcdsim.bus;

import dev.lcdsim.bus.Forecast.Drive;
import dev.lcdsim.bus.Forecast.Transition;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import java.util.ArrayList;
import java.util.List;

/** The read side of a parallel bus: what the chip drives, when it is valid, and what comes next. */
final class ParallelOutput {
  private final ParallelPins roles;
  private final ParallelDevice device;
  private final Output output;
  private final ReadWindow window;
  private final long releasePs;
  private final Check contention;
  private final boolean recorded;
  private final Levels strobe;
  private final Levels read;
  private final Reply reply = new Reply();
  private boolean presenting;
  private int address;
  private int driven;
  private boolean unread;
  private long letGoPs = Check.NEVER;

  ParallelOutput(
      Pins pins, ParallelPins roles, ParallelRules rules, Checks checks, ParallelDevice device) {
    this.roles = roles;
    this.device = device;
    String hint =
        roles.isIntel()
            ? ""
            : "if this is meant as a write, set "
                + pins.names(roles.direction())
                + " low first; if not, ";
    output = new Output(pins, roles.data(), checks, hint);
    String opening = roles.isIntel() ? "RD fell" : "E rose";
    String closing = roles.isIntel() ? "RD rose" : "E fell";
    window = new ReadWindow(checks, rules.outputDelay(), opening, rules.outputHold(), closing);
    releasePs = checks.limitPs(rules.outputRelease());
    contention = checks.of(CommonRules.CONTENTION);
    recorded = pins.isRecorded();
    strobe = roles.select().and(roles.readStrobe());
    read = strobe.and(Levels.high(roles.direction()));
  }

  long delayPs() {
    return window.delayPs();
  }

  long releasePs() {
    return releasePs;
  }

  void begin(long timePs, int at) {
    presenting = true;
    address = at;
    driven = device.dataMask() << roles.dataShift();
    device.peek(at, timePs, 0, reply);
    reply.present(output.replaceFrom(timePs), driven, roles.dataShift(), window.delayPs());
    window.open(timePs);
    unread |= !reply.isOptional();
  }

  /** Lets the lines go, if the chip has them. */
  void end(Instant instant) {
    if (presenting) {
      presenting = false;
      output.compareWithTrace(instant);
      withdraw(output.replaceFrom(instant.timePs()), reply);
      window.close(instant.timePs());
      letGoPs = recorded ? Check.NEVER : instant.timePs();
    }
  }

  /** Notes how soon after a read the MCU takes the lines, which bounds the speed of the bus. */
  void track(Instant instant) {
    if (letGoPs != Check.NEVER && (instant.driven() & driven) != 0) {
      contention.needs(letGoPs, instant.timePs(), releasePs);
      letGoPs = Check.NEVER;
    }
  }

  /** What the latest read strobe put on the bus. */
  Reply reply() {
    return reply;
  }

  void written() {
    unread = false;
  }

  /**
   * A port is also read for its other pins. So once the chip has let go, a sample is taken for a
   * late read only if nothing has read the data and the bus is still set for reading.
   */
  void sample(long timePs, Instant lines) {
    boolean setForReading = lines.is(roles.select()) && (roles.direction() & lines.low()) == 0;
    if (output.drivenAt(timePs) != 0 || (unread && setForReading)) {
      window.judge(timePs);
    }
    unread = false;
  }

  /**
   * States: the read under way if there is one, then one that asks at the next read, then for each
   * strobe of a poll an idle state and a reading state for the reply before and after it changes.
   */
  Forecast forecast(long timePs, boolean addressSteady) {
    List<List<Transition>> states = new ArrayList<>();
    int asking = presenting ? 1 : 0;
    boolean polling = presenting && addressSteady && address == device.pollAddress();
    if (presenting) {
      states.add(reading(0, reply, polling ? asking + 1 : asking));
    }
    states.add(Forecast.unless(read, asking, List.of()));
    for (int n = 0; polling && n < device.pollStrobes(); n++) {
      int idle = states.size();
      int next = n + 1 < device.pollStrobes() ? idle + 3 : asking + 1;
      Reply early = new Reply();
      Reply late = new Reply();
      device.peek(address, timePs, n + 1, early);
      boolean changes = early.changesAtPs() != Forecast.FOREVER;
      device.peek(address, changes ? early.changesAtPs() : timePs, n + 1, late);
      List<Transition> steps = new ArrayList<>(staysIdle(idle));
      steps.add(new Transition(addressed(), early.changesAtPs(), idle + 1, presented(early)));
      steps.add(new Transition(addressed(), Forecast.FOREVER, idle + 2, presented(late)));
      steps.addAll(Forecast.unless(read, asking, List.of()));
      states.add(steps);
      states.add(reading(idle + 1, early, next));
      states.add(reading(idle + 2, late, next));
    }
    return new Forecast(output.drivesFrom(timePs), states);
  }

  private List<Transition> staysIdle(int state) {
    List<Transition> steps = Forecast.unless(roles.select(), state, List.of());
    steps.add(Transition.to(state, noStrobe()));
    return steps;
  }

  private Levels noStrobe() {
    return roles.readStrobe().and(roles.writeStrobe()).opposite(-1);
  }

  private List<Transition> reading(int state, Reply shown, int next) {
    List<Drive> drives = new ArrayList<>();
    withdraw(DriveSink.into(drives), shown);
    List<Transition> steps = Forecast.unless(roles.select(), next, drives);
    steps.add(new Transition(noStrobe(), Forecast.FOREVER, next, drives));
    steps.add(Transition.to(state, addressed()));
    return steps;
  }

  private Levels addressed() {
    return read.and(roles.addressLevels(address));
  }

  private List<Drive> presented(Reply shown) {
    List<Drive> drives = new ArrayList<>();
    shown.present(DriveSink.into(drives), driven, roles.dataShift(), window.delayPs());
    return drives;
  }

  private void withdraw(DriveSink sink, Reply shown) {
    // A sample at the very end of the hold time is still in time.
    long heldPs = window.holdPs() + 1;
    if (releasePs > heldPs) {
      sink.invalid(heldPs, driven, shown.data() << roles.dataShift());
    }
    sink.release(Math.max(releasePs, heldPs));
  }
}
