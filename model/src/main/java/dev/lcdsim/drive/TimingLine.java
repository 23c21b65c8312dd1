package dev.lcdsim.drive;

import dev.lcdsim.bus.Net;
import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.kernel.SimModule;
import org.jspecify.annotations.Nullable;

/** What timing pins are joined to: a net that they share, or a fixed level. */
public final class TimingLine {
  private final @Nullable Net net;
  private final boolean recorded;
  private final Logic fixed;
  private @Nullable Display master;
  private double clockHz;
  private boolean followed;

  private TimingLine(@Nullable Net net, boolean recorded, Logic fixed) {
    this.net = net;
    this.recorded = recorded;
    this.fixed = fixed;
  }

  /**
   * A net.
   *
   * @param recorded it replays a trace, so no chip drives it
   */
  public static TimingLine on(Net net, boolean recorded) {
    return new TimingLine(net, recorded, Logic.X);
  }

  /** A level. A pin left open reads high. */
  public static TimingLine tied(boolean high) {
    return new TimingLine(null, false, Logic.of(high));
  }

  /** Puts a square wave on the net, which first rises half a period into the run. */
  public void generate(SimModule module, double hz) {
    Net.Driver driver = newDriver();
    if (driver == null) {
      throw new IllegalStateException("only a live net can carry a clock");
    }
    clockHz = hz;
    Oscillator wave = new Oscillator();
    wave.run(0, hz);
    module.method(
        "clock",
        () -> {
          driver.write(Logic.of(!wave.isHigh(module.now())));
          module.nextTrigger(wave.nextEdgePs(module.now()) - module.now());
        });
  }

  Logic read() {
    return net == null ? fixed : net.read();
  }

  void watch(Event event) {
    if (net != null) {
      net.watch(event);
    }
  }

  /** Null if nothing would come of driving it. */
  Net.@Nullable Driver newDriver() {
    return net == null || recorded ? null : net.newDriver();
  }

  @Nullable Display master() {
    return master;
  }

  /** Makes it a chip's output, and returns whether it was free. */
  boolean claim(Display display) {
    boolean free = master == null && clockHz == 0;
    master = display;
    return free;
  }

  /** The rate of the board's own clock on it, or 0. */
  double clockHz() {
    return clockHz;
  }

  void markFollowed() {
    followed = true;
  }

  boolean isFollowed() {
    return followed;
  }
}
