package dev.lcdsim.chips.ml9445;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chips.graphic.GraphicChip;
import dev.lcdsim.chips.graphic.GraphicModel;
import dev.lcdsim.chips.graphic.MpuInterface;
import dev.lcdsim.chips.graphic.SupplyLimits;
import dev.lcdsim.drive.Electrodes;
import java.util.List;

/** The ML9445, as a board names it. */
public final class Ml9445Model extends GraphicModel {
  @Override
  public String name() {
    return "ml9445";
  }

  @Override
  public String summary() {
    return "graphic LCD driver, 180 x 64 dots and an indicator line";
  }

  @Override
  public List<String> timingPins() {
    return Timing.PINS;
  }

  @Override
  public Electrodes electrodes() {
    return Drive.ELECTRODES;
  }

  @Override
  protected MpuInterface mpu() {
    return Limits.MPU;
  }

  @Override
  protected SupplyLimits supply() {
    return Limits.SUPPLY;
  }

  @Override
  protected GraphicChip newChip(ChipContext context) {
    return Ml9445.create(context);
  }
}
