package dev.lcdsim.sim;

import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.board.GlassSpec;
import dev.lcdsim.board.PinSource;
import dev.lcdsim.board.SignalBit;
import dev.lcdsim.bus.Forecast;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.drive.TimingLine;
import dev.lcdsim.drive.TimingPins;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Wiring.WiredPin;
import dev.lcdsim.supply.Supplies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One chip on its board. */
final class PlacedChip {
  private final ChipSpec spec;
  private final Pins pins;
  private final Checks checks;
  private final Supplies supplies;
  private final TimingPins timing;
  private final Chip chip;
  private final List<WiredPin> wired = new ArrayList<>();
  private int tiedHigh;
  private int tiedLow;
  private int outputs;
  private int openDrain;

  PlacedChip(
      ChipSpec spec,
      List<GlassSpec> glasses,
      Pins pins,
      Netlist netlist,
      InputFiles files,
      Sampling sampling,
      Consumer<Finding> findings,
      @Nullable Function<String, DoubleConsumer> probes) {
    this.spec = spec;
    this.pins = pins;
    List<Rule> table = new ArrayList<>(spec.bus().rules());
    table.add(CommonRules.NO_ACCESS);
    table.addAll(GlassWatch.rules(spec, glasses));
    checks = new Checks(spec.name(), table, spec.conditions().vddVolts(), sampling, findings);
    spec.waivers().forEach(checks::waive);
    pins.reportTransactionsTo(checks);
    for (int i = 0; i < spec.bus().pins().size(); i++) {
      wire(i, spec.bus().pins().get(i), netlist);
    }
    if (spec.readStrobe() != null) {
      SignalBit line = netlist.resolve(spec.readStrobe());
      netlist.wire(line.signal()).samples(this, line.bit());
    }
    Map<String, TimingLine> lines = new HashMap<>();
    for (String pin : spec.model().timingPins()) {
      lines.put(pin, netlist.timingLine(spec.pins().get(pin)));
    }
    timing = new TimingPins(pins, lines, spec.settings().location("pins"), probes);
    supplies =
        new Supplies(
            pins,
            spec.settings(),
            spec.conditions().vddVolts(),
            spec.conditions().poweredAtPs(),
            netlist::net);
    chip =
        spec.model()
            .create(
                new ChipContext(
                    spec.bus(),
                    spec.conditions(),
                    spec.settings(),
                    files,
                    pins,
                    checks,
                    timing,
                    supplies));
  }

  private void wire(int index, PinSpec pin, Netlist netlist) {
    int mask = 1 << index;
    outputs |= pin.direction() == PinSpec.Direction.INPUT ? 0 : mask;
    openDrain |= pin.direction() == PinSpec.Direction.OPEN_DRAIN ? mask : 0;
    PinSource source = spec.pins().get(pin.name());
    if (source instanceof PinSource.Wire wire) {
      SignalBit line = netlist.resolve(wire);
      SignalLines lines = netlist.wire(line.signal());
      pins.connect(index, lines.net(line.bit()));
      wired.add(new WiredPin(index, pin.name(), line));
      if ((outputs & mask) != 0) {
        lines.drivenBy(this, line.bit());
      }
    } else if (source instanceof PinSource.Tied tied) {
      pins.tie(index, tied.high());
      tiedHigh |= tied.high() ? mask : 0;
      tiedLow |= tied.high() ? 0 : mask;
    } else {
      tiedHigh |= mask;
    }
  }

  String name() {
    return spec.name();
  }

  String bus() {
    return spec.bus().name();
  }

  Checks checks() {
    return checks;
  }

  Pins pins() {
    return pins;
  }

  boolean drivesNets() {
    return pins.drivesNets(outputs);
  }

  @Nullable Forecast forecast() {
    Forecast forecast = pins.forecast();
    return forecast == null ? null : forecast.until(supplies.vddSteadyUntilPs());
  }

  void sample(int signal, long bits) {
    int mask = 0;
    for (int i = 0; i < wired.size(); i++) {
      SignalBit line = wired.get(i).line();
      mask |=
          line.signal() == signal && (bits >>> line.bit() & 1) != 0 ? 1 << wired.get(i).index() : 0;
    }
    if ((mask & outputs) != 0) {
      pins.sample(mask);
    }
  }

  Frame frame() {
    Frame frame = chip.frame(reachedPs());
    Glass glass = spec.glass().glass();
    return glass.segments() == null ? frame : frame.withText(glass.show(List.of(frame)).text());
  }

  /** When its drive, or if asked its dots, may next change with no further input or event. */
  long nextChangePs(long afterPs, boolean dots) {
    boolean busy =
        pins.transactionsEndPs() > afterPs
            || supplies.isRamping(afterPs)
            || (dots && chip.isBlinking());
    return busy ? afterPs : timing.nextChangePs(afterPs);
  }

  String adviseDrive(double factor) {
    return chip.adviseDrive(factor, reachedPs());
  }

  private long reachedPs() {
    return Math.max(pins.now(), pins.latest().timePs());
  }

  Wiring.WiredChip describe() {
    return new Wiring.WiredChip(
        name(), spec.model().name(), bus(), List.copyOf(wired), tiedHigh, tiedLow, openDrain);
  }

  void finish() {
    long endPs = pins.now();
    pins.finish();
    supplies.finish(endPs);
    chip.finish(endPs);
    Check noAccess = checks.of(CommonRules.NO_ACCESS);
    if (noAccess.breaksIf(!checks.wasAccessed())) {
      noAccess.reportState(
          endPs,
          "the chip was never accessed, so the run shows nothing about it",
          "check the board's pins, chip select above all, and the length of the run");
    }
  }

  ChipReport report() {
    return new ChipReport(
        name(),
        spec.model().name(),
        bus(),
        frame(),
        checks.counts(),
        checks.waivers(),
        checks.busClock());
  }
}
