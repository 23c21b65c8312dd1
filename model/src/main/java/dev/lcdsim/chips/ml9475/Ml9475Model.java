package dev.lcdsim.chips.ml9475;

import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.bus.ThreeWireBus;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The ML9475, as a board names it. */
public final class Ml9475Model implements ChipModel {
  @Override
  public String name() {
    return "ml9475";
  }

  @Override
  public String summary() {
    return "segment LCD driver, 40 segments at 1/3 or 1/4 duty";
  }

  @Override
  public List<BusOption> buses() {
    List<PinSpec> pins = new ArrayList<>(Ml9475.FORMAT.pins());
    pins.add(PinSpec.input(Ml9475.RESET).withPullUp());
    return List.of(new BusOption("serial", pins, Limits.TABLE));
  }

  @Override
  public Optional<OperatingRange> temperatures() {
    return Optional.of(Limits.TEMPERATURE);
  }

  @Override
  public Optional<OperatingRange> wiredVdd(Section settings) {
    return settings.has(SegmentDrivers.VLCD) ? Optional.empty() : Optional.of(Limits.DVDD);
  }

  @Override
  public List<String> timingPins() {
    return List.of(Oscillator.PIN);
  }

  @Override
  public Electrodes electrodes() {
    return SegmentDrivers.electrodes(Ml9475.SEGMENTS);
  }

  @Override
  public List<String> settings() {
    return List.of(
        Ml9475.DUTY,
        SegmentDrivers.VLCD,
        Oscillator.RESISTOR,
        Oscillator.CAPACITOR,
        ClockSource.CLOCK,
        ClockSource.EXTERNAL_CLOCK,
        ResetCircuit.RESET_BY_BOARD,
        Ml9475.FIRST_BIT);
  }

  @Override
  public Chip create(ChipContext context) {
    Ml9475 chip = new Ml9475(context);
    ThreeWireBus bus =
        ThreeWireBus.attach(context.pins(), Ml9475.FORMAT, Limits.SERIAL, context.checks(), chip);
    chip.reset().clears(timePs -> bus.clear());
    context.pins().attach(chip.reset());
    return chip;
  }
}
