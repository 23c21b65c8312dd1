package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.sim.Rig;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bridge that follows forecasts sees what one in lock step would, and seldom waits. */
class ParallelForecastTest {

  @ParameterizedTest
  @CsvSource({"ml9044,parallel", "ml9059,8080", "ml9059,6800", "ml9445,8080"})
  void randomTrafficSeesTheSameOutputs(String model, String bus) {
    int drivenProbes = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Bridge bridge = new Bridge(new Rig(model, bus));
      List<String> signals = bridge.rig.pins().stream().map(PinSpec::group).distinct().toList();
      List<String> strobes = bus.equals("8080") ? List.of("RD", "RD", "WR") : List.of("E");
      bridge.waitFor(14 * MS + 900 * US);
      for (int n = 0; n < 2000; n++) {
        if (model.equals("ml9044") && random.nextInt(20) == 0) {
          bridge.set("RS1", 1).set("RS0", 0).set("RW", 1);
        }
        int others = random.nextInt(6) == 0 ? 1 + random.nextInt(2) : 0;
        for (int i = 0; i < others; i++) {
          String signal = signals.get(random.nextInt(signals.size()));
          bridge.set(signal, random.nextInt(256), random.nextInt(12) == 0 ? -1 : 0);
        }
        if (others == 0 || random.nextBoolean()) {
          bridge.set(strobes.get(random.nextInt(strobes.size())), n % 2);
        }
        bridge.settle();
        bridge.waitFor(1 + random.nextInt(random.nextBoolean() ? 60_000 : 600_000));
        bridge.waitFor(random.nextInt(8) == 0 ? random.nextInt(40) * US : NS);
      }
      drivenProbes += bridge.drivenProbes;
    }
    assertThat(drivenProbes).isGreaterThan(1000);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void pollingThroughAClearWaitsOnceAndWritesNever(int width) {
    Bridge bridge = new Bridge(new Rig("ml9044", "parallel"));
    bridge.set("RS1", 1).set("RS0", 0).set("RW", 0).set("E", 0).settle();
    bridge.waitFor(20 * MS);
    for (int data : width == 8 ? new int[] {0x38, 0x01} : new int[] {0x20, 0x00, 0x10}) {
      bridge.waitFor(100 * US);
      bridge.set("DB", data).settle();
      bridge.strobe();
    }
    assertThat(bridge.asks).isZero();

    bridge.set("DB", 0, -1).set("RW", 1).settle();
    long startPs = bridge.rig.now();
    boolean busy = true;
    while (busy) {
      busy = (bridge.strobe() & 0x80) != 0;
      if (width == 4) {
        bridge.strobe();
      }
    }
    assertThat(bridge.rig.now() - startPs).isBetween(1520 * US, 1530 * US);
    assertThat(bridge.asks).isEqualTo(1);
  }

  /** Plays forecasts, and checks each step against the kernel's own answer. */
  private static final class Bridge {
    private final Rig rig;
    private ForecastPlayer player;
    private int high;
    private int low;
    private long settled;
    private int asks;
    private int drivenProbes;

    Bridge(Rig rig) {
      this.rig = rig;
      player = new ForecastPlayer(ask(), 0);
    }

    Bridge set(String signal, int value) {
      return set(signal, value, 0);
    }

    Bridge set(String signal, int value, int unknown) {
      rig.set(signal, value, unknown);
      int bit = 1;
      for (int i = 0; i < rig.pins().size(); i++) {
        PinSpec pin = rig.pins().get(i);
        if (pin.group().equals(signal)) {
          boolean one = (value & bit) != 0;
          boolean isHigh = unknown == 0 ? one : !one && pin.pulledUp();
          high = high & ~(1 << i) | (isHigh ? 1 << i : 0);
          low = low & ~(1 << i) | (unknown == 0 && !one ? 1 << i : 0);
          bit <<= 1;
        }
      }
      return this;
    }

    void settle() {
      long levels = (long) high << 32 | low;
      if (levels != settled && !player.step(rig.now(), high, low)) {
        asks++;
        player = new ForecastPlayer(ask(), rig.now());
      }
      settled = levels;
      waitFor(0);
    }

    Forecast.Drive waitFor(long delayPs) {
      rig.after(delayPs);
      Forecast.Drive drive = player.driveAt(rig.now());
      assertThat(drive).as("at %d ps", rig.now()).isEqualTo(ask().drives().get(0));
      drivenProbes += drive.driven() != 0 ? 1 : 0;
      return drive;
    }

    int strobe() {
      waitFor(600 * NS);
      set("E", 1).settle();
      int levels = waitFor(500 * NS).value();
      set("E", 0).settle();
      waitFor(100 * NS);
      return levels >> rig.pins().stream().map(PinSpec::group).toList().indexOf("DB");
    }

    private Forecast ask() {
      rig.simulation().runThrough(rig.now());
      return rig.simulation().forecast(0);
    }
  }
}
