package dev.lcdsim.chips.graphic;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;

import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.sim.Rig;
import java.util.List;
import java.util.Random;

/** Random levels, X and Z among them, at random times. */
public final class PinNoise {
  private static final long[] GAPS_PS = {0, 1, 20 * NS, 300 * NS, 3 * US};

  private PinNoise() {}

  /** Makes some changes and samples. RES changes seldom, so that the chip gets somewhere. */
  public static void play(Rig rig, Random random, int changes) {
    List<String> signals =
        rig.pins().stream()
            .filter(pin -> pin.joinedTo().isEmpty())
            .map(PinSpec::group)
            .distinct()
            .toList();
    for (int i = 0; i < changes; i++) {
      String signal = signals.get(random.nextInt(signals.size()));
      rig.after(random.nextInt(200) == 0 ? 100 * MS : GAPS_PS[random.nextInt(GAPS_PS.length)]);
      boolean restful = random.nextInt(30) != 0;
      switch (restful ? signal : "") {
        case "RES", "CS2" -> rig.set(signal, 1);
        case "CS1", "SA0", "SA1" -> rig.set(signal, 0);
        default -> rig.set(signal, random.nextInt(), random.nextInt(8) == 0 ? random.nextInt() : 0);
      }
      if (random.nextInt(50) == 0 && signals.contains("DB")) {
        rig.sample("DB").output("DB");
      }
    }
  }
}
