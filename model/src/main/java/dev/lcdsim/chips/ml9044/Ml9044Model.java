package dev.lcdsim.chips.ml9044;

import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.input.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The ML9044's pins, buses and settings. */
public final class Ml9044Model implements ChipModel {
  private static final BusOption PARALLEL =
      new BusOption("parallel", parallelPins(), Limits.PARALLEL);
  private static final BusOption SERIAL =
      new BusOption(
          "serial",
          List.of(
              PinSpec.input("CS"),
              PinSpec.input("SHT"),
              PinSpec.input("SI"),
              PinSpec.triState("SO").withPullUp()),
          Limits.SERIAL);

  private static List<PinSpec> parallelPins() {
    List<PinSpec> pins = new ArrayList<>();
    pins.add(PinSpec.input("RS0").withPullUp());
    pins.add(PinSpec.input("RS1").withPullUp());
    pins.add(PinSpec.input("RW").withPullUp());
    pins.add(PinSpec.input("E"));
    pins.addAll(PinSpec.triState("DB").withPullUp().times(Byte.SIZE));
    return pins;
  }

  @Override
  public String name() {
    return "ml9044";
  }

  @Override
  public String summary() {
    return "character LCD controller: 2 lines of 24 characters and 120 indicator dots";
  }

  @Override
  public List<BusOption> buses() {
    return List.of(PARALLEL, SERIAL);
  }

  @Override
  public Optional<OperatingRange> temperatures() {
    return Optional.of(Limits.TEMPERATURE);
  }

  @Override
  public Optional<OperatingRange> wiredVdd(Section settings) {
    return LcdSupply.wiredVdd(settings);
  }

  @Override
  public List<String> timingPins() {
    return List.of(Oscillator.PIN);
  }

  @Override
  public Electrodes electrodes() {
    return Drivers.ELECTRODES;
  }

  @Override
  public List<String> settings() {
    return List.of(
        Oscillator.SOURCE,
        Oscillator.CLOCK,
        LcdSupply.SUPPLY,
        LcdSupply.VIN,
        LcdSupply.CONTRAST_CIRCUIT,
        Drivers.BIAS,
        Directions.CSR,
        Directions.SSR,
        Directions.ARBITRATOR_LEFT,
        SerialHeader.SETTING,
        CharacterRom.SETTING);
  }

  @Override
  public List<String> fileSettings() {
    return List.of(CharacterRom.SETTING);
  }

  @Override
  public Chip create(ChipContext context) {
    return new Ml9044(context, context.bus().name().equals(SERIAL.name()));
  }
}
