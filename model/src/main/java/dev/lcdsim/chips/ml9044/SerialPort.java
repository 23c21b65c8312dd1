package dev.lcdsim.chips.ml9044;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.BusLog;
import dev.lcdsim.bus.Decoder;
import dev.lcdsim.bus.Forecast;
import dev.lcdsim.bus.Instant;
import dev.lcdsim.bus.Levels;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.bus.SerialClock;
import dev.lcdsim.bus.SerialSelect;
import dev.lcdsim.bus.SerialTiming;
import dev.lcdsim.bus.SerialTransactor;
import dev.lcdsim.bus.UnknownInputs;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;

/** The serial interface: frames of 16 bits, a header and then a byte with its lowest bit first. */
final class SerialPort implements Decoder {
  private static final int IDLE_HIGH_SAMPLE_RISING = 3;
  private static final int WHOLE_BYTE = 0xFF;
  private static final int HEADER_MASK = (1 << SerialHeader.BITS) - 1;

  private final SerialHeader header;
  private final Controller controller;
  private final StartUp startUp;
  private final Checks checks;
  private final Levels selected;
  private final int clockPin;
  private final int dataPin;
  private final Instant lines;
  private final SerialClock clock;
  private final SerialSelect select;
  private final QuietClock quietClock;
  private final SerialOutput output;
  private final SerialForecast forecaster;
  private final UnknownInputs unknownInputs;
  private final Check partial;
  private final Check forbidden;
  private final BusLog log;
  private final Access access = new Access();

  private int bits;
  private int frame;
  private int unknown;
  private long firstBitPs;
  private boolean answering;
  private int answer;
  private int undefinedInAnswer;

  /** The last frame was whole and for this chip, and so is in {@code access}. */
  private boolean completed;

  private SerialPort(
      Pins pins, SerialHeader header, Controller controller, StartUp startUp, Checks checks) {
    this.header = header;
    this.controller = controller;
    this.startUp = startUp;
    this.checks = checks;
    selected = Levels.low(pins.mask("CS"));
    clockPin = pins.mask("SHT");
    dataPin = pins.mask("SI");
    lines = pins.latest();
    SerialClock.Rules rules =
        new SerialClock.Rules(
            Limits.T_SCY, Limits.T_SWH, Limits.T_SWL, Limits.T_DISU, Limits.T_DIH);
    clock = new SerialClock(pins, clockPin, dataPin, rules, checks);
    select = new SerialSelect(pins, selected, clockPin, Limits.T_CSU, Limits.T_CH, checks);
    quietClock = new QuietClock(pins, checks);
    output = new SerialOutput(pins, checks);
    forecaster = new SerialForecast(pins, header, output);
    unknownInputs = new UnknownInputs(pins, checks);
    partial = checks.of(CommonRules.PARTIAL_TRANSFER);
    log = new BusLog(checks);
    forbidden = checks.of(CommonRules.FORBIDDEN_VALUE);
  }

  /** Returns what makes the port forget a frame under way. */
  static Runnable attach(
      Pins pins, SerialHeader header, Controller controller, StartUp startUp, Checks checks) {
    SerialPort port = new SerialPort(pins, header, controller, startUp, checks);
    pins.attach(port);
    long levelPs = port.clock.safeLevelPs();
    SerialTiming usual =
        new SerialTiming(
            levelPs, levelPs, IDLE_HIGH_SAMPLE_RISING, true, levelPs, levelPs, 0, 0, true, false);
    pins.acceptTransactions(
        new SerialTransactor(
            port.selected, 0, port.clockPin, port.dataPin, pins.mask("SO"), usual));
    checks.describeActivityWith(port::activity);
    return port::forget;
  }

  @Override
  public void step(Instant instant) {
    long timePs = instant.timePs();
    unknownInputs.judgeControl(instant, selected, clockPin, instant.rose(clockPin));
    quietClock.step(instant);
    if (clock.step(instant, select.enter(instant))) {
      select.clocked(timePs);
      output.clocked(instant);
      shiftIn(instant);
    } else if (instant.fell(clockPin) && instant.is(selected)) {
      shiftOut(timePs);
    }
    if (select.leave(instant, clock)) {
      output.release(timePs);
      abandon(timePs);
    }
  }

  @Override
  public void sample(long timePs, int mask) {
    output.sample(timePs, mask);
  }

  @Override
  public Forecast forecast(long timePs) {
    SerialForecast.Kind kind = SerialForecast.Kind.SILENT;
    if (answering) {
      kind = SerialForecast.Kind.ANSWERING;
    } else if (bits > header.readBit()
        && header.isRead(frame)
        && (bits < SerialHeader.BITS || header.selects(frame))) {
      kind = SerialForecast.Kind.ASKING;
    }
    return forecaster.from(timePs, lines, bits, kind);
  }

  private void shiftIn(Instant instant) {
    if (bits == 0) {
      firstBitPs = instant.timePs();
      frame = 0;
      unknown = 0;
      completed = false;
    }
    // While the chip sends, what is on SI means nothing.
    if (bits < SerialHeader.BITS || !header.isRead(frame)) {
      frame |= (instant.wasHigh() & dataPin) != 0 ? 1 << bits : 0;
      unknown |= (instant.wasUnknown() & dataPin) != 0 ? 1 << bits : 0;
    }
    if (++bits == SerialHeader.FRAME_BITS) {
      bits = 0;
      answering = false;
      complete(instant.timePs());
    }
  }

  private void shiftOut(long timePs) {
    if (!answering && bits >= SerialHeader.BITS && header.isRead(frame) && header.selects(frame)) {
      answering = true;
      int register = header.register(frame);
      long asOfPs = register == Instruction.INSTRUCTION_REGISTER ? timePs : firstBitPs;
      answer = controller.peek(register, asOfPs);
      undefinedInAnswer = controller.undefinedBits(register, asOfPs);
      output.load(answer, undefinedInAnswer);
    }
    if (answering) {
      output.send(timePs, bits - SerialHeader.BITS);
    } else {
      output.release(timePs);
    }
  }

  private void complete(long timePs) {
    completed = header.selects(frame);
    access.set(
        header.isRead(frame),
        header.register(frame),
        frame >> SerialHeader.BITS,
        unknown >> SerialHeader.BITS,
        firstBitPs,
        timePs);
    partial.breaksIf(false);
    unknownInputs.judge(timePs, unknown != 0 ? dataPin : 0);
    if (completed || !header.startsRight(frame)) {
      checks.noteAccess();
    }
    if (completed) {
      startUp.follow(access, false);
      log.begin();
      controller.complete(access);
    } else if (!header.startsRight(frame | unknown)) {
      forbidden.breaksIf(true);
      if (forbidden.isListing()) {
        forbidden.report(
            timePs,
            "the chip ignored a frame that did not start with five 1s; read lowest bit first, its header was "
                + Hex.of(frame & HEADER_MASK),
            "send each byte lowest bit first, and sample on the rising edge of SHT");
      }
    }
    if (log.isOn()) {
      logFrame();
    }
  }

  private void logFrame() {
    if (access.isRead()) {
      int open = completed ? undefinedInAnswer : WHOLE_BYTE;
      access.set(true, access.address(), answer, open, firstBitPs, access.endPs());
    }
    if (completed) {
      log.end(access, Instruction.describe(access.address(), access.isRead(), access.data()));
    } else if (header.startsRight(frame)) {
      log.notAddressed(access, "a frame for no register");
    } else {
      log.aside(
          access.isRead() ? LogEntry.Kind.READ : LogEntry.Kind.WRITE,
          access,
          CommonRules.FORBIDDEN_VALUE.name(),
          "a frame with header " + Hex.of(frame & HEADER_MASK));
    }
  }

  private void abandon(long timePs) {
    if (bits > 0) {
      log.cutShort(firstBitPs, timePs, bits, frame, unknown);
    }
    if (bits > 0 && partial.breaksIf(true) && partial.isListing()) {
      partial.report(
          timePs,
          "CS rose after " + bits + " of 16 bits, so the chip ignored the frame",
          "keep CS low until both bytes have left the MCU");
    }
    forget();
  }

  private void forget() {
    bits = 0;
    answering = false;
  }

  private String activity() {
    if (completed
        && (lines.is(selected) || lines.was(selected))
        && clock.rosePs() == access.endPs()) {
      return Instruction.describe(access.address(), access.isRead(), access.data());
    } else if (bits < SerialHeader.BITS || !header.selects(frame)) {
      return bits == 0 ? "" : "shifting in the header of a frame";
    }
    boolean read = header.isRead(frame);
    return (read ? "reading " : "shifting in ")
        + Instruction.contents(header.register(frame), read);
  }
}
