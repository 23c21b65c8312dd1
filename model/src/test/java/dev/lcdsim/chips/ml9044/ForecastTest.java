package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.bus.Forecast;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.sim.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs forecasts as a bridge does, and compares them with the chip after every change. */
class ForecastTest {
  private static final int[] STEPS_NS = {1, 20, 159, 160, 250, 350, 600, 9000};

  /** A bridge that also asks the kernel, to see whether it would have been right not to. */
  private static final class Bridge {
    final Rig rig;
    int waits;
    int drivenSeen;
    private Forecast forecast;
    private int state;
    private final List<Forecast.Drive> drives = new ArrayList<>();
    private int high;
    private int low;

    Bridge(String bus, String... settings) {
      rig = new Rig("ml9044", bus, settings);
      ask();
    }

    Bridge set(String signal, int value) {
      return set(signal, value, 0);
    }

    Bridge set(String signal, int value, int unknown) {
      rig.set(signal, value, unknown);
      int bit = 0;
      for (int i = 0; i < rig.pins().size(); i++) {
        PinSpec pin = rig.pins().get(i);
        if (pin.group().equals(signal)) {
          boolean known = (unknown >> bit & 1) == 0;
          boolean one = (value >> bit++ & 1) != 0;
          high = (known ? one : !one && pin.pulledUp()) ? high | 1 << i : high & ~(1 << i);
          low = known && !one ? low | 1 << i : low & ~(1 << i);
        }
      }
      return this;
    }

    /** Ends a moment, and lets some time pass. */
    Bridge step(long ns) {
      forecast.states().get(state).stream()
          .filter(
              step ->
                  (step.levels().high() & ~high) == 0
                      && (step.levels().low() & ~low) == 0
                      && rig.now() < step.beforePs())
          .findFirst()
          .ifPresentOrElse(this::take, this::ask);
      compare();
      rig.after(ns * NS - 1);
      compare();
      rig.after(1);
      return this;
    }

    void ask() {
      waits++;
      rig.simulation().runThrough(rig.now());
      forecast = rig.simulation().forecast(0);
      state = 0;
      drives.clear();
      schedule(forecast.drives());
    }

    private void take(Forecast.Transition step) {
      state = step.next();
      if (!step.drives().isEmpty()) {
        drives.removeIf(drive -> drive.notBeforePs() > rig.now());
        schedule(step.drives());
      }
    }

    private void schedule(List<Forecast.Drive> next) {
      for (Forecast.Drive drive : next) {
        long atPs = Math.max(rig.now() + drive.delayPs(), drive.notBeforePs());
        drives.add(new Forecast.Drive(0, atPs, drive.driven(), drive.value(), drive.unknown()));
      }
    }

    private void compare() {
      while (drives.size() > 1 && drives.get(1).notBeforePs() <= rig.now()) {
        drives.remove(0);
      }
      Forecast.Drive own = drives.get(0);
      rig.simulation().runThrough(rig.now());
      assertThat(new Forecast.Drive(0, 0, own.driven(), own.value(), own.unknown()))
          .as("at %d ps", rig.now())
          .isEqualTo(rig.simulation().forecast(0).drives().get(0));
      drivenSeen += own.driven() == 0 ? 0 : 1;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aSerialWriteNeverWaitsAndAReadWaitsOnce(int idle) {
    Bridge bridge =
        new Bridge("serial", "powered_at: -15 ms")
            .set("CS", 1)
            .set("SHT", idle)
            .set("SI", 0)
            .step(1000);
    Random random = new Random(idle);
    for (int n = 0; n < 60; n++) {
      boolean read = random.nextBoolean();
      int frame =
          Mcu.header(read, read ? Mcu.INSTRUCTION : Mcu.DATA) | random.nextInt(0x20, 0x100) << 8;
      int before = bridge.waits;
      bridge.set("CS", 0).step(300);
      for (int bit = 0; bit < 16; bit++) {
        bridge.set("SHT", 0).set("SI", frame >> bit & 1).step(300).set("SHT", 1).step(300);
      }
      bridge.set("SHT", idle).step(300).set("CS", random.nextInt(2)).step(40_000);

      assertThat(bridge.waits - before).isEqualTo(read ? 1 : 0);
    }
    assertThat(Rig.broken(bridge.rig.finish())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, RW RS0 RS1", "2, RW RS0 RS1", "3, RS1 RS0 RW", "4, RS0 RW RS1"})
  void theSerialForecastSurvivesNoise(long seed, String order) {
    Random random = new Random(seed);
    Bridge bridge = new Bridge("serial", "powered_at: -15 ms", "serial_header: " + order);
    for (int n = 0; n < 150; n++) {
      int frame = random.nextInt() | (random.nextInt(8) == 0 ? 0 : 0x1F);
      bridge.set("CS", 0);
      for (int edge = 0; edge < 32; edge++) {
        bridge.set("SHT", edge % 2);
        bridge.set("SI", edge % 2 == 0 ? frame >> edge / 2 & 1 : random.nextInt(2));
        if (random.nextInt(60) == 0) {
          bridge.set(
              List.of("CS", "SHT", "SI").get(random.nextInt(3)),
              random.nextInt(2),
              random.nextInt(2));
        }
        stepAtRandom(bridge, random);
      }
      stepAtRandom(bridge.set("CS", random.nextInt(4) == 0 ? 0 : 1), random);
    }

    assertThat(bridge.drivenSeen).isGreaterThan(300);
    assertThat(bridge.rig.finish().chip("lcd").frame().pixels()).hasSize(17);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void pollingTheParallelBusyFlagWaitsOnce(int strobes) {
    Bridge bridge = new Bridge("parallel", "powered_at: -15 ms");
    bridge
        .set("E", 0)
        .set("RS0", 0)
        .set("RS1", 1)
        .set("RW", 0)
        .set("DB", strobes == 2 ? 0x20 : 0x30)
        .step(600);
    bridge.set("E", 1).step(600).set("E", 0).step(100_000);
    for (int n = 0; n < strobes; n++) {
      bridge.set("DB", 0xA5 << 4 * n & 0xFF).set("E", 1).step(600).set("E", 0).step(600);
    }
    int before = bridge.waits;
    bridge.set("RW", 1).set("DB", 0, 0xFF).step(600);
    for (int n = 0; n < 60; n++) {
      bridge.set("E", 1).step(600).set("E", 0).step(600);
    }

    assertThat(bridge.waits - before).isEqualTo(1);
    assertThat(Rig.broken(bridge.rig.finish())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void theParallelForecastSurvivesNoise(long seed) {
    Random random = new Random(seed);
    Bridge bridge = new Bridge("parallel", "powered_at: -14.9 ms");
    for (int n = 0; n < 10_000; n++) {
      bridge.set("E", n % 2);
      for (String signal : List.of("E", "RS0", "RS1", "RW", "DB")) {
        if (random.nextInt(signal.equals("DB") ? 2 : 12) == 0) {
          int mask = signal.equals("DB") ? 0xFF : 1;
          bridge.set(
              signal,
              random.nextInt() & mask,
              random.nextInt(8) == 0 ? random.nextInt() & mask : 0);
        }
      }
      stepAtRandom(bridge, random);
    }

    assertThat(bridge.drivenSeen).isGreaterThan(1000);
    assertThat(bridge.rig.finish().chip("lcd").frame().pixels()).hasSize(17);
  }

  private static void stepAtRandom(Bridge bridge, Random random) {
    bridge.step(STEPS_NS[random.nextInt(STEPS_NS.length)]);
    if (random.nextInt(40) == 0) {
      bridge.ask();
      bridge.rig.after(1);
    }
    if (random.nextInt(4) == 0) {
      bridge.rig.sample(bridge.rig.pins().get(bridge.rig.pins().size() - 1).group());
    }
  }
}
