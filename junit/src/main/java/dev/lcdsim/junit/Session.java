package dev.lcdsim.junit;

import dev.lcdsim.bus.Forecast;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.tlm.GenericPayload;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One test's run of a chip, and its time. */
final class Session implements AutoCloseable {
  private static final int CHIP = 0;
  private static final int BYTE_MASK = 0xFF;

  private final Fixture fixture;
  private final Simulation simulation;
  private final Ledger ledger;

  /** What the test last put on each pin. */
  private final Logic[] levels;

  private @Nullable Report report;
  private long nowPs;

  Session(Fixture fixture) {
    this.fixture = fixture;
    ledger = new Ledger();
    simulation =
        new Simulation(
            fixture.board(),
            fixture.signals(),
            new Simulation.Options(Sampling.EXACT, false, ledger::add, null));
    List<PinSpec> pins = fixture.pins();
    levels = new Logic[pins.size()];
    for (int pin = 0; pin < levels.length; pin++) {
      PinSpec spec = pins.get(pin);
      drive(pin, Fixture.startsReleased(spec) ? Logic.Z : Logic.of(Fixture.startsHigh(spec)));
    }
    // A moment of their own, so that a change at time 0 is an edge.
    simulation.runThrough(0);
  }

  static long picoseconds(Duration time) {
    if (time.isNegative() || time.toSeconds() > Simulation.MAX_TIME_PS / Time.S) {
      throw new IllegalArgumentException("a time must be from 0 to 30 days, not " + time);
    }
    return time.toNanos() * Time.NS;
  }

  /** Takes each value as a byte, signed or not. */
  static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      if (values[i] < Byte.MIN_VALUE || values[i] > BYTE_MASK) {
        throw new IllegalArgumentException(values[i] + " does not fit in a byte");
      }
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  Fixture fixture() {
    return fixture;
  }

  long nowPs() {
    return nowPs;
  }

  void passPs(long delayPs) {
    requireRunning();
    if (delayPs > Simulation.MAX_TIME_PS - nowPs) {
      throw new IllegalArgumentException("a test can simulate 30 days at most");
    }
    nowPs += delayPs;
  }

  void transact(GenericPayload payload) {
    requireRunning();
    nowPs = simulation.transact(nowPs, CHIP, payload);
  }

  void drive(int pin, Logic level) {
    requireRunning();
    levels[pin] = level;
    // A transaction moves a pin without moving its line, so the line must change to be heard.
    // The chip sees only the last of the changes at one time.
    simulation.change(nowPs, pin, 1, 1);
    simulation.change(nowPs, pin, level == Logic.ONE ? 1 : 0, level == Logic.Z ? 1 : 0);
  }

  /** Latches some pins, lowest bit first. Outside its valid window the chip's data is inverted. */
  int sample(int[] pins) {
    requireRunning();
    for (int pin : pins) {
      simulation.sample(nowPs, pin, 1);
    }
    simulation.runThrough(nowPs);
    Forecast forecast = simulation.forecast(CHIP);
    Forecast.Drive output = forecast == null ? null : forecast.drives().get(0);
    int value = 0;
    for (int bit = 0; bit < pins.length; bit++) {
      int driven = output == null ? 0 : output.driven() & onLineOf(pins[bit]);
      boolean chipHigh = output == null || (output.value() & driven) == driven;
      value |= chipHigh && levels[pins[bit]] != Logic.ZERO ? 1 << bit : 0;
    }
    return value;
  }

  /** The mask of a pin and of those that are joined to it. */
  private int onLineOf(int pin) {
    List<PinSpec> pins = fixture.pins();
    int mask = 1 << pin;
    for (int other = 0; other < pins.size(); other++) {
      mask |= pins.get(other).joinedTo().equals(pins.get(pin).name()) ? 1 << other : 0;
    }
    return mask;
  }

  Frame frame() {
    if (report != null) {
      return report.chips().get(CHIP).frame();
    }
    simulation.runThrough(nowPs);
    return simulation.frame(CHIP);
  }

  /** The findings, up to date. */
  Ledger ledger() {
    if (report == null) {
      simulation.runThrough(nowPs);
      ledger.update(simulation.counts(CHIP));
    }
    return ledger;
  }

  Report finish() {
    if (report == null) {
      report = simulation.finish(nowPs, "");
      ledger.update(report.chips().get(CHIP).rules());
    }
    return report;
  }

  private void requireRunning() {
    if (report != null) {
      throw new IllegalStateException("finish() has ended the run");
    }
  }

  @Override
  public void close() {
    simulation.close();
  }
}
