package bar16;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.I2cDevice;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;
import dev.lcdsim.rules.IntervalCheck;
import java.util.List;
import java.util.Map;

/** Each pair of bytes sets the bar. The top bit of the first is the leftmost segment. */
final class Bar16 implements Chip, I2cDevice {
  private static final int SEGMENTS = 16;
  private static final double FRAME_HZ = 64;

  private final double volts;
  private final IntervalCheck update;
  private final Check partial;
  private long updatedPs = Check.NEVER;
  private boolean hasFirstByte;
  private int firstByte;
  private int shown;

  Bar16(Checks checks, double volts) {
    this.volts = volts;
    update = checks.interval(Limits.UPDATE, "the bar was set again after %s", "wait %s longer");
    partial = checks.of(CommonRules.PARTIAL_TRANSFER);
  }

  @Override
  public void write(Access access) {
    hasFirstByte = !hasFirstByte;
    if (hasFirstByte) {
      firstByte = access.data();
    } else {
      update.judge(updatedPs, access.endPs());
      updatedPs = access.endPs();
      shown = firstByte << Byte.SIZE | access.data();
    }
  }

  @Override
  public void endMessage(long timePs) {
    if (partial.breaksIf(hasFirstByte) && partial.isListing()) {
      partial.report(timePs, "the message ended after half of the bar", "send bytes in pairs");
    }
    hasFirstByte = false;
  }

  @Override
  public String describe(Access access) {
    return "writing segments " + Hex.of(access.data());
  }

  @Override
  public Frame frame(long timePs) {
    StringBuilder row = new StringBuilder();
    for (int bit = SEGMENTS - 1; bit >= 0; bit--) {
      row.append((shown >> bit & 1) != 0 ? Frame.ON : Frame.OFF);
    }
    List<Frame.Band> bands = List.of(new Frame.Band(0, 1));
    return new Frame(List.of(row.toString()), List.of(), FRAME_HZ, volts, Map.of(), bands, 0);
  }
}
