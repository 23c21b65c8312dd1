package dev.lcdsim.chips.ml9489;

import dev.lcdsim.bus.I2cBus;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.chips.segment.ClockSource;
import dev.lcdsim.chips.segment.ResetCircuit;
import dev.lcdsim.chips.segment.SegmentDrivers;
import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.input.Section;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.supply.SupplySpec;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ML9489, as a board names it. */
public final class Ml9489Model implements ChipModel {
  private static final String I2C = "i2c";
  private static final List<PinSpec> ON_EVERY_BUS =
      List.of(
          PinSpec.input(Ml9489.RESET).withPullUp(),
          PinSpec.input("SA0"),
          PinSpec.input("A0"),
          PinSpec.input("A1"));

  @Override
  public String name() {
    return "ml9489";
  }

  @Override
  public String summary() {
    return "segment LCD driver, 160 segments, static to 1/4 duty, up to eight in cascade";
  }

  @Override
  public List<BusOption> buses() {
    return List.of(
        bus("serial", SerialPort.FORMAT.pins(), Limits.SERIAL_TABLE),
        bus(I2C, I2cBus.PINS, Limits.I2C_TABLE));
  }

  @Override
  public Optional<OperatingRange> temperatures() {
    return Optional.of(Limits.TEMPERATURE);
  }

  @Override
  public Optional<OperatingRange> wiredVdd(Section settings) {
    if (!settings.has(SegmentDrivers.VLCD)) {
      return Optional.of(Limits.VLCD);
    }
    return Optional.of(Limits.vddUnder(SupplySpec.read(settings, SegmentDrivers.VLCD).volts()));
  }

  @Override
  public List<String> timingPins() {
    return Timing.PINS;
  }

  @Override
  public Electrodes electrodes() {
    return SegmentDrivers.electrodes(Ml9489.SEGMENTS);
  }

  @Override
  public List<String> settings() {
    Stream<String> onEveryBus =
        Stream.of(
            Ml9489.DUTY,
            Ml9489.BIAS,
            SegmentDrivers.VLCD,
            Timing.ROLE,
            Timing.RESISTOR,
            ClockSource.CLOCK,
            ClockSource.EXTERNAL_CLOCK,
            PowerOnClear.KEY,
            ResetCircuit.RESET_BY_BOARD);
    return Stream.concat(onEveryBus, I2cPort.SETTINGS.stream()).toList();
  }

  @Override
  public Chip create(ChipContext context) {
    Ml9489 chip = new Ml9489(context);
    if (context.bus().name().equals(I2C)) {
      I2cPort.attach(context, chip);
    } else {
      SerialPort.attach(context, chip);
    }
    context.pins().attach(chip.reset());
    return chip;
  }

  private static BusOption bus(String name, List<PinSpec> pins, List<Rule> table) {
    return new BusOption(name, Stream.concat(pins.stream(), ON_EVERY_BUS.stream()).toList(), table);
  }
}
