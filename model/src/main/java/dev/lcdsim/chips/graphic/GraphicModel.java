package dev.lcdsim.chips.graphic;

import dev.lcdsim.bus.I2cBus;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.input.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a graphic chip's model takes from its tables. They are asked for by methods, so that a run
 * loads only those of the chips on its board.
 */
public abstract class GraphicModel implements ChipModel {
  protected abstract MpuInterface mpu();

  protected abstract SupplyLimits supply();

  protected abstract GraphicChip newChip(ChipContext context);

  @Override
  public final List<BusOption> buses() {
    return mpu().buses();
  }

  @Override
  public final Optional<OperatingRange> temperatures() {
    return Optional.of(supply().temperature());
  }

  @Override
  public final Optional<OperatingRange> wiredVdd(Section settings) {
    return supply().wiredVdd(settings);
  }

  @Override
  public final List<String> settings() {
    List<String> keys = new ArrayList<>(Circuit.keys(supply().vouts()));
    keys.add(MpuInterface.RESET_BY_BOARD);
    if (mpu().i2c() != null) {
      keys.addAll(I2cBus.SETTINGS);
    }
    return List.copyOf(keys);
  }

  @Override
  public final Chip create(ChipContext context) {
    return newChip(context).attach(mpu());
  }
}
