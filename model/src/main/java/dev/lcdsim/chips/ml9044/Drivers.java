package dev.lcdsim.chips.ml9044;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.drive.Display;
import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.drive.Panel;
import dev.lcdsim.supply.Power;
import dev.lcdsim.supply.Supply;
import java.util.List;

/** The common and segment drivers, whose levels hang from VDD. */
final class Drivers implements Panel {
  static final String BIAS = "bias";

  private static final int BY_DUTY = 0;
  static final Electrodes ELECTRODES =
      new Electrodes(
          Electrodes.names("COM", 1, Picture.COMMONS),
          Electrodes.names("SEG", 1, Picture.SEGMENTS));

  private final Registers registers;
  private final Picture picture;
  private final LcdSupply supply;
  private final Supply vdd;
  private final Supply input;
  private final int wiredBias;
  private final Display display;

  Drivers(
      ChipContext context, Power power, Registers registers, Picture picture, LcdSupply supply) {
    this.registers = registers;
    this.picture = picture;
    this.supply = supply;
    vdd = context.supplies().vdd();
    input = context.supplies().of(LcdSupply.SUPPLY, vdd);
    wiredBias =
        context.settings().has(BIAS)
            ? Integer.parseInt(
                context.settings().choice(BIAS, List.of("1/4", "1/5")).substring("1/".length()))
            : BY_DUTY;
    display = new Display(context.timing(), context.checks(), power, this, ELECTRODES);
    followDuty(0);
  }

  Display display() {
    return display;
  }

  void followDuty(long timePs) {
    display.setLines(timePs, registers.duty().commons(), registers.duty().clocksPerCommon());
  }

  @Override
  public void fill(int row, long timePs, char[] dots) {
    picture.fill(row, timePs, dots);
  }

  @Override
  public int lineOf(int row) {
    return picture.lineOf(row);
  }

  @Override
  public Mode mode(long timePs) {
    if (driveVolts(timePs) == 0) {
      return Mode.GROUNDED;
    }
    return registers.displayOn ? Mode.SHOWING : Mode.BLANK;
  }

  @Override
  public double driveVolts(long timePs) {
    return supply.driveVolts(registers.contrast) * supply.share(input.voltsAt(timePs));
  }

  @Override
  public double lowestVolts(long timePs) {
    return vdd.voltsAt(timePs) - driveVolts(timePs);
  }

  @Override
  public int bias() {
    return wiredBias == BY_DUTY ? registers.duty().bias() : wiredBias;
  }
}
