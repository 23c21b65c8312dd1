package dev.lcdsim.bus;

import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;

/** Decodes an 8080 or 6800 bus. A strobe lasts while its pin is active and the chip is selected. */
public final class ParallelBus implements Decoder {
  private enum Strobe {
    NONE,
    /** WR on an 8080 bus, and E on a 6800 bus whatever R/W says. */
    MAIN,
    /** RD on an 8080 bus. */
    READ
  }

  private final ParallelPins roles;
  private final ParallelDevice device;
  private final Checks checks;
  private final ParallelChecks timing;
  private final ParallelOutput output;
  private final UnknownInputs unknownInputs;
  private final Check forbidden;
  private final Levels main;
  private final Levels read;
  private final Levels both;
  private final Instant lines;
  private final boolean recorded;
  private final BusLog log;
  private final Access logged = new Access();
  private final Access access = new Access();
  private Strobe strobe = Strobe.NONE;
  private long startPs;
  private int highAtStart;
  private int unknownAtStart;
  private boolean described;

  private ParallelBus(
      Pins pins, ParallelPins roles, ParallelRules rules, Checks checks, ParallelDevice device) {
    this.roles = roles;
    this.device = device;
    this.checks = checks;
    timing = new ParallelChecks(pins, roles, rules, checks);
    output = new ParallelOutput(pins, roles, rules, checks, device);
    unknownInputs = new UnknownInputs(pins, checks);
    forbidden = checks.of(CommonRules.FORBIDDEN_VALUE);
    main = roles.select().and(roles.writeStrobe());
    read = roles.select().and(roles.readStrobe());
    both = main.and(read);
    lines = pins.latest();
    recorded = pins.isRecorded();
    log = new BusLog(checks);
  }

  /**
   * Connects a device to a chip's pins and to its transactions. Beside the rules given, the table
   * must list {@code contention}, {@code recorded-output}, {@code read-window}, {@code
   * unknown-input} and {@code forbidden-value}.
   */
  public static void attach(
      Pins pins, ParallelPins roles, ParallelRules rules, Checks checks, ParallelDevice device) {
    ParallelBus bus = new ParallelBus(pins, roles, rules, checks, device);
    pins.attach(bus);
    ParallelTiming usual = bus.timing.usualTiming(bus.output.delayPs(), bus.output.releasePs());
    pins.acceptTransactions(new ParallelTransactor(roles, usual));
    checks.describeActivityWith(() -> bus.described ? device.describe(bus.access) : "");
  }

  @Override
  public void step(Instant instant) {
    Strobe next = Strobe.NONE;
    if (roles.isIntel() && instant.is(read)) {
      next = Strobe.READ;
    } else if (instant.is(main)) {
      next = Strobe.MAIN;
    }
    if (strobe != Strobe.NONE && next != strobe) {
      end(instant);
    }
    judgeControl(instant);
    timing.track(instant);
    output.track(instant);
    if (strobe == Strobe.NONE) {
      // A strobe whose start was not seen is ignored.
      if (next != Strobe.NONE && instant.wasNot(next == Strobe.READ ? read : main)) {
        begin(instant, next);
      }
    } else if ((instant.changed() & roles.direction()) != 0) {
      output.end(instant);
      present(instant);
    }
  }

  @Override
  public void sample(long timePs, int mask) {
    if ((mask & roles.data()) != 0) {
      output.sample(timePs, lines);
    }
  }

  @Override
  public Forecast forecast(long timePs) {
    return output.forecast(timePs, !timing.addressChangedSince(startPs) && unknownAtStart == 0);
  }

  private void judgeControl(Instant instant) {
    boolean ends = roles.isIntel() ? instant.rose(roles.strobes()) : instant.fell(roles.strobes());
    unknownInputs.judgeControl(instant, roles.select(), roles.strobes(), ends);
    if (roles.isIntel() && instant.is(both) && instant.wasNot(both)) {
      forbidden.breaksIf(true);
      forbidden.reportState(
          instant.timePs(), "RD and WR are low together", "raise one before the other falls");
    }
  }

  private void begin(Instant instant, Strobe next) {
    strobe = next;
    startPs = instant.timePs();
    highAtStart = instant.high();
    unknownAtStart = instant.unknown() & (roles.address() | roles.direction());
    timing.strobeBegan(isRead(highAtStart));
    present(instant);
  }

  private void present(Instant instant) {
    int address = roles.addressIn(instant.high());
    if (isRead(instant.high()) && device.answers(address)) {
      access.set(true, address, 0, 0, startPs, instant.timePs());
      described = true;
      output.begin(instant.timePs(), address);
    }
  }

  private void end(Instant instant) {
    long endPs = instant.timePs();
    boolean leftEarly = timing.addressLeftEarly(startPs, endPs);
    int high = leftEarly ? highAtStart : instant.wasHigh();
    boolean isRead = isRead(high);
    int address = roles.addressIn(high);
    strobe = Strobe.NONE;
    output.end(instant);
    if (!device.answers(address)) {
      log.notAddressed(onTheLines(instant, isRead, address), "a strobe at no register");
      return;
    }
    int shift = roles.dataShift();
    int used = isRead ? 0 : device.dataMask() << shift;
    int unknownData = instant.wasUnknown() & used;
    access.set(
        isRead,
        address,
        (instant.wasHigh() & used) >>> shift,
        unknownData >>> shift,
        startPs,
        endPs);
    described = true;
    checks.noteAccess();
    timing.judge(access, used);
    int unknownAddress =
        leftEarly ? unknownAtStart : instant.wasUnknown() & (roles.address() | roles.direction());
    unknownInputs.judge(endPs, unknownAddress | unknownData | instant.lost(roles.select().pins()));
    int dataLines = device.dataMask();
    log.begin();
    if (isRead) {
      device.read(access);
    } else {
      output.written();
      device.write(access);
    }
    if (log.isOn()) {
      log.end(device, isRead ? answer(instant, address) : access, dataLines);
    }
  }

  /** A read with its data: what a recording shows, or else what the chip drove. */
  private Access answer(Instant instant, int address) {
    if (recorded) {
      return onTheLines(instant, true, address);
    }
    long endPs = instant.timePs();
    Reply reply = output.reply();
    logged.set(true, address, reply.dataAt(endPs), reply.undefinedAt(endPs), startPs, endPs);
    return logged;
  }

  private Access onTheLines(Instant instant, boolean isRead, int address) {
    int shift = roles.dataShift();
    logged.set(
        isRead,
        address,
        (instant.wasHigh() & roles.data()) >>> shift,
        (instant.wasUnknown() & roles.data()) >>> shift,
        startPs,
        instant.timePs());
    return logged;
  }

  private boolean isRead(int high) {
    return strobe == Strobe.READ || (high & roles.direction()) != 0;
  }
}
