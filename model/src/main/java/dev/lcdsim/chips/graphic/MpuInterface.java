package dev.lcdsim.chips.graphic;

import dev.lcdsim.bus.FourWireBus;
import dev.lcdsim.bus.I2cAddress;
import dev.lcdsim.bus.I2cBus;
import dev.lcdsim.bus.I2cRules;
import dev.lcdsim.bus.Levels;
import dev.lcdsim.bus.ParallelBus;
import dev.lcdsim.bus.ParallelPins;
import dev.lcdsim.bus.ParallelRules;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.bus.SerialClock;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.supply.Power;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The buses of a graphic chip, with the rows of its table that each uses.
 *
 * @param i2c null if the chip has no such bus
 * @param others the chip's remaining rules, which hold on every bus
 */
public record MpuInterface(
    ParallelRules intel,
    ParallelRules motorola,
    FourWireBus.Rules serial,
    @Nullable I2c i2c,
    ResetPin.Rules reset,
    List<Rule> others) {
  /**
   * A chip's I²C bus.
   *
   * @param baseAddress its address with the pins SA0 and SA1 low
   */
  public record I2c(int baseAddress, I2cRules rules) {}

  private static final String I2C = "i2c";
  private static final String INTEL = "8080";
  private static final String MOTOROLA = "6800";
  private static final String SERIAL = "serial";

  /** The key of a board that says that a circuit outside the simulation resets the chip. */
  public static final String RESET_BY_BOARD = "reset_by_board";

  public MpuInterface {
    others = List.copyOf(others);
  }

  /** Each bus with its pins and its whole table. */
  public List<BusOption> buses() {
    List<PinSpec> data = PinSpec.triState("DB").times(Byte.SIZE);
    List<BusOption> buses =
        new ArrayList<>(
            List.of(
                new BusOption(INTEL, pins("RD", "WR", data), table(rows(intel))),
                new BusOption(MOTOROLA, pins("E", "RW", data), table(rows(motorola))),
                new BusOption(SERIAL, pins("SCL", "SI", List.of()), table(rows(serial)))));
    if (i2c != null) {
      Stream<PinSpec> inputs = Stream.of("RES", "SA0", "SA1").map(PinSpec::input);
      List<Rule> rows =
          Stream.concat(i2c.rules().rows().stream(), I2cRules.COMMON.stream()).toList();
      buses.add(
          new BusOption(I2C, Stream.concat(inputs, I2cBus.PINS.stream()).toList(), table(rows)));
    }
    return List.copyOf(buses);
  }

  /**
   * Puts a chip on the bus that its board chose. A power cut empties the bus and calls for a new
   * reset.
   */
  public void attach(ChipContext context, GraphicCore core, Power power) {
    ResetPin resetPin = new ResetPin(context, reset, core, power);
    MpuPort port = new MpuPort(resetPin, core);
    if (i2c != null && context.bus().name().equals(I2C)) {
      I2cAddress address = I2cAddress.of(i2c.baseAddress(), "SA0", "SA1");
      I2cBus.attach(
          context.pins(), address, i2c.rules(), context.checks(), context.settings(), port);
    } else {
      attachSelected(context, resetPin, port);
    }
    // After the bus, so that an access meets RES as it was before that moment.
    context.pins().attach(resetPin);
  }

  private void attachSelected(ChipContext context, ResetPin resetPin, MpuPort port) {
    for (String key : I2cBus.SETTINGS) {
      if (context.settings().has(key)) {
        throw context.settings().error(key, "it needs 'bus: i2c'");
      }
    }
    Pins pins = context.pins();
    Checks checks = context.checks();
    Levels select = Levels.low(pins.mask("CS1")).and(Levels.high(pins.mask("CS2")));
    int address = pins.mask("A0");
    switch (context.bus().name()) {
      case INTEL ->
          ParallelBus.attach(pins, ParallelPins.intel(pins, select, address), intel, checks, port);
      case MOTOROLA ->
          ParallelBus.attach(
              pins, ParallelPins.motorola(pins, select, address), motorola, checks, port);
      case SERIAL ->
          resetPin.alsoClears(FourWireBus.attach(pins, select, serial, checks, port)::clear);
      default -> throw new IllegalArgumentException("there is no bus " + context.bus().name());
    }
  }

  private static List<PinSpec> pins(String first, String second, List<PinSpec> data) {
    Stream<PinSpec> inputs =
        Stream.of("RES", "CS1", "CS2", "A0", first, second).map(PinSpec::input);
    return Stream.concat(inputs, data.stream()).toList();
  }

  private List<Rule> table(List<Rule> bus) {
    List<Rule> table = new ArrayList<>(bus);
    table.addAll(reset.rows());
    table.addAll(
        List.of(
            CommonRules.BUSY,
            CommonRules.POWER_ON,
            CommonRules.MISSING_RESET,
            CommonRules.UNKNOWN_INPUT,
            CommonRules.ADDRESS_RANGE,
            CommonRules.FORBIDDEN_VALUE,
            CommonRules.UNWRITTEN_RAM));
    table.addAll(others);
    // A bus's own row, such as the rise time on I²C, stands for the chip's general one.
    Set<String> names = new HashSet<>();
    return table.stream().filter(rule -> names.add(rule.name())).toList();
  }

  private static List<Rule> rows(ParallelRules bus) {
    return List.of(
        bus.addressHold(),
        bus.addressSetup(),
        bus.cycle(),
        bus.writeWidth(),
        bus.readWidth(),
        bus.writeRecovery(),
        bus.readRecovery(),
        bus.dataSetup(),
        bus.dataHold(),
        bus.outputDelay(),
        bus.outputHold(),
        bus.outputRelease(),
        CommonRules.READ_WINDOW,
        CommonRules.CONTENTION,
        CommonRules.RECORDED_OUTPUT);
  }

  private static List<Rule> rows(FourWireBus.Rules bus) {
    SerialClock.Rules clock = bus.clock();
    return List.of(
        clock.period(),
        clock.high(),
        clock.low(),
        bus.addressSetup(),
        bus.addressHold(),
        clock.dataSetup(),
        clock.dataHold(),
        bus.selectSetup(),
        bus.selectHold(),
        FourWireBus.A0_IN_BYTE,
        CommonRules.PARTIAL_TRANSFER);
  }
}
