package bar16;

import dev.lcdsim.bus.I2cAddress;
import dev.lcdsim.bus.I2cBus;
import dev.lcdsim.bus.I2cRules;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.rules.Rule;
import java.util.ArrayList;
import java.util.List;

/** The BAR16, a fictional driver for a bar graph of 16 segments, at I²C address 20H or 21H. */
public final class Bar16Model implements ChipModel {
  private static final I2cAddress ADDRESS = I2cAddress.of(0x20, "SA0");

  @Override
  public String name() {
    return "bar16";
  }

  @Override
  public String summary() {
    return "a fictional 16-segment bar graph driver";
  }

  @Override
  public List<BusOption> buses() {
    List<PinSpec> pins = new ArrayList<>(I2cBus.PINS);
    pins.add(PinSpec.input("SA0"));
    List<Rule> table = new ArrayList<>(Limits.I2C.rows());
    table.addAll(I2cRules.COMMON);
    table.add(Limits.UPDATE);
    return List.of(new BusOption("i2c", pins, table));
  }

  @Override
  public Electrodes electrodes() {
    return new Electrodes(List.of("COM"), Electrodes.names("SEG", 0, 15));
  }

  @Override
  public List<String> settings() {
    return I2cBus.SETTINGS;
  }

  @Override
  public Chip create(ChipContext context) {
    Bar16 chip = new Bar16(context.checks(), context.conditions().vddVolts());
    I2cBus.attachRaw(
        context.pins(), ADDRESS, Limits.I2C, context.checks(), context.settings(), chip);
    return chip;
  }
}
