package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.Levels;
import dev.lcdsim.bus.ParallelBus;
import dev.lcdsim.bus.ParallelDevice;
import dev.lcdsim.bus.ParallelPins;
import dev.lcdsim.bus.ParallelRules;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.bus.Reply;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.log.ChipLog;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;

/** The parallel interface: a byte in one strobe, or in two on DB7 to DB4, its upper half first. */
final class ParallelPort implements ParallelDevice {
  static final int NIBBLE = 4;
  private static final int UPPER_LINES = 0xF0;
  private static final int ALL_LINES = 0xFF;

  private enum Part {
    WHOLE,
    FIRST_HALF,
    SECOND_HALF
  }

  private final Registers registers;
  private final Controller controller;
  private final BusyFlag busy;
  private final StartUp startUp;
  private final Check partial;
  private final ChipLog log;
  private final Access firstHalf = new Access();
  private final Access joined = new Access();
  private Part lastPart = Part.WHOLE;
  private long lastStartPs = NEVER;

  private ParallelPort(
      Registers registers, Controller controller, BusyFlag busy, StartUp startUp, Checks checks) {
    this.registers = registers;
    this.controller = controller;
    this.busy = busy;
    this.startUp = startUp;
    partial = checks.of(CommonRules.PARTIAL_TRANSFER);
    log = checks.log();
  }

  static void attach(
      Pins pins,
      Registers registers,
      Controller controller,
      BusyFlag busy,
      StartUp startUp,
      Checks checks) {
    ParallelBus.attach(
        pins,
        ParallelPins.motorola(pins, Levels.ANY, pins.mask("RS0") | pins.mask("RS1")),
        new ParallelRules(
            Limits.T_B,
            Limits.T_A,
            Limits.T_C,
            Limits.T_W,
            Limits.T_W,
            Limits.T_L,
            Limits.T_L,
            Limits.T_I,
            Limits.T_H,
            Limits.T_D,
            Limits.T_O,
            Limits.T_O),
        checks,
        new ParallelPort(registers, controller, busy, startUp, checks));
  }

  @Override
  public boolean answers(int address) {
    return address != Instruction.NO_REGISTER;
  }

  @Override
  public int dataMask() {
    return registers.eightBits ? ALL_LINES : UPPER_LINES;
  }

  @Override
  public int pollAddress() {
    return Instruction.INSTRUCTION_REGISTER;
  }

  @Override
  public int pollStrobes() {
    return registers.eightBits ? 1 : 2;
  }

  @Override
  public void peek(int address, long startPs, int pollsAhead, Reply reply) {
    boolean second = !registers.eightBits && (lastPart == Part.FIRST_HALF) == (pollsAhead % 2 == 0);
    int shift = second ? NIBBLE : 0;
    boolean status = address == Instruction.INSTRUCTION_REGISTER;
    // Both halves of any other read share the fate of the first.
    long timePs = second && !status ? firstHalf.startPs() : startPs;
    reply.set(
        controller.peek(address, timePs) << shift,
        controller.undefinedBits(address, timePs) << shift);
    if (status && busy.isSet(startPs)) {
      reply.changesAt(busy.readyPs(), controller.peek(address, busy.readyPs()) << shift, 0);
    }
    if (status && second) {
      reply.optional();
    }
  }

  @Override
  public void read(Access access) {
    take(access);
  }

  @Override
  public void write(Access access) {
    take(access);
  }

  @Override
  public String describe(Access access) {
    // A hold time is judged after its strobe was taken, and the other limits before.
    Part part = access.startPs() == lastStartPs ? lastPart : nextPart();
    if (part == Part.WHOLE) {
      return Instruction.describe(access.address(), access.isRead(), access.data());
    } else if (part == Part.SECOND_HALF && matchesFirstHalf(access)) {
      return Instruction.describe(
              access.address(), access.isRead(), join(firstHalf.data(), access.data()))
          + ", second half";
    }
    return describeHalf(access) + (part == Part.FIRST_HALF ? ", first half" : ", second half");
  }

  private void take(Access strobe) {
    lastPart = nextPart();
    lastStartPs = strobe.startPs();
    startUp.follow(strobe, lastPart == Part.SECOND_HALF);
    switch (lastPart) {
      case WHOLE -> controller.complete(strobe);
      case FIRST_HALF ->
          firstHalf.set(
              strobe.isRead(),
              strobe.address(),
              strobe.data(),
              strobe.unknown(),
              strobe.startPs(),
              strobe.endPs());
      case SECOND_HALF -> complete(strobe);
    }
  }

  private void complete(Access second) {
    if (!partial.breaksIf(!matchesFirstHalf(second))) {
      joined.set(
          second.isRead(),
          second.address(),
          join(firstHalf.data(), second.data()),
          join(firstHalf.unknown(), second.unknown()),
          firstHalf.startPs(),
          second.endPs());
      controller.complete(joined);
      return;
    }
    log.drop(CommonRules.PARTIAL_TRANSFER.name());
    if (partial.isListing()) {
      partial.report(
          second.endPs(),
          "the chip took this strobe to complete the one at %s (%s); both are lost"
              .formatted(Time.format(firstHalf.endPs()), describeHalf(firstHalf)),
          "with four data lines every access takes two strobes, a read of the busy flag too");
    }
  }

  private Part nextPart() {
    if (registers.eightBits) {
      return Part.WHOLE;
    }
    return lastPart == Part.FIRST_HALF ? Part.SECOND_HALF : Part.FIRST_HALF;
  }

  private boolean matchesFirstHalf(Access second) {
    return second.isRead() == firstHalf.isRead() && second.address() == firstHalf.address();
  }

  private static int join(int first, int second) {
    return first | second >>> NIBBLE;
  }

  private static String describeHalf(Access half) {
    String contents = Instruction.contents(half.address(), half.isRead());
    return half.isRead()
        ? "reading " + contents
        : "writing %s nibble %XH".formatted(contents, half.data() >>> NIBBLE);
  }
}
