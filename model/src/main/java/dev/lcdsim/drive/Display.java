package dev.lcdsim.drive;

import dev.lcdsim.bus.Net;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.drive.Panel.Mode;
import dev.lcdsim.kernel.Event;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.supply.Power;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A chip's timing generator and LCD drivers; the package's page shows how to use it. Every method
 * that changes something calls {@link #beforeChange} itself. A time earlier than the last change
 * counts as that of the change.
 */
public final class Display {
  /** The edge of a sync input that starts a frame. */
  public enum Mark {
    RISE,
    FALL,
    EITHER
  }

  private final TimingPins timing;
  private final Pins bus;
  private final Checks checks;
  private final Power power;
  private final Panel panel;
  private final Scan scan = new Scan();
  private final Oscillator oscillator = new Oscillator();
  private final LatchedRows rows;
  private final List<SyncOutput> outputs = new ArrayList<>();
  private final @Nullable Waveforms waveforms;
  private final Event inputChanged;
  private final Event outputsDue;
  private DisplayClock clock = oscillator;
  private StopWatch stopWatch;
  private @Nullable ClockInput clockInput;
  private @Nullable SyncInput syncInput;
  private boolean watched;
  private boolean clockIsOut;
  private boolean held;
  private long heldSincePs;
  private long reachedPs;

  /** Starts with a stopped oscillator, a frame of one line, and frame inversion. */
  public Display(
      TimingPins timing, Checks checks, Power power, Panel panel, Electrodes electrodes) {
    this.timing = timing;
    this.checks = checks;
    this.power = power;
    this.panel = panel;
    timing.serve(panel);
    bus = timing.bus();
    rows = new LatchedRows(panel, scan, electrodes);
    stopWatch = StopWatch.ofMaster(checks.of(DriveRules.DC_DRIVE));
    reachedPs = power.onSincePs() == Power.OFF ? 0 : Math.max(0, power.onSincePs());
    inputChanged = bus.event("timingChanged");
    bus.method("timingInputs", this::readInputs).sensitiveTo(inputChanged).dontInitialize();
    outputsDue = bus.event("timingDue");
    bus.method("timingOutputs", this::driveOutputs).sensitiveTo(outputsDue).dontInitialize();
    var probes = timing.probes();
    waveforms = probes == null ? null : new Waveforms(panel, rows, electrodes, probes);
    if (waveforms != null) {
      watch();
    }
    power.beforeEachChange(this::beforeChange);
    power.listen(new PowerListener());
  }

  /** Latches the rows scanned so far, as the panel still has them. Allocates nothing. */
  public void beforeChange(long timePs) {
    reach(timePs);
    if (watched) {
      outputsDue.notifyAfter(Math.max(0, timePs - bus.now()));
    }
  }

  /** Starts the oscillator or changes its rate, which is that after any divider. */
  public void runOscillator(long timePs, double hz) {
    if (!(hz > 0)) {
      throw new IllegalArgumentException("an oscillator needs a rate above 0, not " + hz);
    }
    beforeChange(timePs);
    oscillator.run(reachedPs, hz);
  }

  public void stopOscillator(long timePs) {
    beforeChange(timePs);
    oscillator.stop(reachedPs);
  }

  /** Sets the duty and the length of a line. If either changes, a new frame starts. */
  public void setLines(long timePs, int lines, int clocksPerLine) {
    if (lines != scan.lines() || clocksPerLine != scan.clocksPerLine()) {
      beforeChange(timePs);
      boolean polarity = scan.polarityOf(Math.max(0, countAt(reachedPs)));
      scan.setLines(lines, clocksPerLine);
      restart(!polarity);
    }
  }

  /** Inverts the drive every so many lines, or with 0 every frame. */
  public void setInversion(long timePs, int everyLines) {
    beforeChange(timePs);
    scan.setInversion(everyLines);
  }

  /** Stops the scan, as a reset does, or starts it again at line 0 with the polarity low. */
  public void hold(long timePs, boolean stopped) {
    if (stopped != held) {
      beforeChange(timePs);
      held = stopped;
      heldSincePs = reachedPs;
      restart(false);
    }
  }

  /** Takes the clock from a pin for good, in place of the oscillator. */
  public ClockInput clockFrom(String pin) {
    ClockInput input = new ClockInput(pin, timing.line(pin), checks);
    input.line().watch(inputChanged);
    clockInput = input;
    clock = input.clock();
    return input;
  }

  /** Makes the chip a slave, whose frames start at an edge of a pin. */
  public SyncInput follow(String pin, Mark mark) {
    SyncInput input =
        new SyncInput(timing, inputChanged, pin, mark, checks.of(DriveRules.OUT_OF_STEP));
    syncInput = input;
    stopWatch = StopWatch.ofSlave(checks.of(DriveRules.NO_CLOCK));
    inputChanged.notifyDelta();
    return input;
  }

  /**
   * Puts the oscillator on a pin, which is high while the scan is held. Lines start as it rises.
   */
  public void clockOut(String pin) {
    clockIsOut |= addOutput(pin, 0, timePs -> held || oscillator.isHigh(timePs));
  }

  /** Drives a pin low for the first clock of each frame, which marks even a frame of one line. */
  public void framePulseOut(String pin) {
    clockIsOut |= addOutput(pin, 0, timePs -> held || !scan.startsFrame(cycles(timePs)));
  }

  /**
   * Drives a pin, if it is on a net.
   *
   * @param delayPs how long after its cause the pin changes
   * @param high asked as each line starts, after each change, and at {@link Panel#nextChangePs}
   */
  public void output(String pin, long delayPs, LongPredicate high) {
    addOutput(pin, delayPs, high);
  }

  /** Whether some slave takes its frames from the line of one of this chip's pins. */
  public boolean leads(String pin) {
    return timing.line(pin).isFollowed();
  }

  /** The panel of the chip that this slave follows, for drive levels that they share. */
  public @Nullable Panel master() {
    Display master = syncInput == null ? null : syncInput.master();
    return master == null ? null : master.panel;
  }

  /** The drive voltage that this slave's master delivers, or 0 with no master or no power. */
  public double masterVolts(long timePs) {
    Display master = syncInput == null ? null : syncInput.master();
    return master == null || !master.power.isOn(timePs) ? 0 : master.panel.driveVolts(timePs);
  }

  /** Whether this slave's blanking input grounds it. */
  public boolean isBlankedByMaster() {
    return syncInput != null && !syncInput.isEnabled();
  }

  public boolean isHeld() {
    return held;
  }

  /** The line that is selected, from 0. */
  public int line(long timePs) {
    return (int) (Math.max(0, countAt(timePs)) % scan.lines());
  }

  /** The level of FR: while it is high, a selected COM pin is at the lowest level. */
  public boolean polarity(long timePs) {
    boolean own = scan.polarityOf(Math.max(0, countAt(timePs)));
    return syncInput == null ? own : syncInput.polarity(timePs, own);
  }

  /** How many cycles the clock has had. */
  public long cycles(long timePs) {
    return clock.cyclesAt(Math.max(timePs, reachedPs));
  }

  /** The oscillator's rate, even while stopped, or the pin's last; 0 if it has had none. */
  public double clockHz() {
    return clock.hz();
  }

  /** Whether the clock is off, has never ticked, or has not for {@link DriveRules#STOPPED_PS}. */
  public boolean isClockStopped(long timePs) {
    return clock.isIdle() || clock.quietSincePs() < timePs - DriveRules.STOPPED_PS;
  }

  public double frameHz() {
    return clock.hz() / scan.clocksPerFrame();
  }

  /** What the glass shows: nothing unless the panel is showing and the scan runs. */
  public List<String> pixels(long timePs) {
    return mode(timePs) == Mode.SHOWING && !isStopped(timePs)
        ? rows.peek(countAt(timePs), clock)
        : rows.blank();
  }

  /** The RMS voltage across a dot that is on, or 0 while the glass is not scanned. */
  public double onVolts(long timePs) {
    return rmsVolts(timePs, true);
  }

  /** The RMS voltage across a dot that is off, or 0 while the glass is not scanned. */
  public double offVolts(long timePs) {
    return rmsVolts(timePs, false);
  }

  /** Judges the time since the last change. */
  public void finish(long timePs) {
    reach(timePs);
  }

  private double rmsVolts(long timePs, boolean on) {
    return mode(timePs) == Mode.GROUNDED || isStopped(timePs)
        ? 0
        : panel.driveVolts(timePs) * Multiplex.rms(on, scan.lines(), bias());
  }

  private int bias() {
    return Multiplex.bias(panel.bias(), scan.lines());
  }

  private Mode mode(long timePs) {
    boolean enabled = power.isOn(timePs) && !isBlankedByMaster();
    return enabled ? panel.mode(timePs) : Mode.GROUNDED;
  }

  private boolean isStopped(long timePs) {
    return held || isClockStopped(timePs);
  }

  private long countAt(long timePs) {
    return held || power.onSincePs() == Power.OFF ? LatchedRows.NONE : scan.countAt(cycles(timePs));
  }

  private void restart(boolean polarity) {
    scan.restart(cycles(reachedPs), polarity);
    rows.restart();
  }

  private void reach(long timePs) {
    if (timePs <= reachedPs) {
      return;
    }
    long quietSincePs = held ? Math.min(heldSincePs, clock.quietSincePs()) : clock.quietSincePs();
    while (reachedPs < timePs) {
      long endPs = Math.min(timePs, Math.max(reachedPs + 1, panel.nextChangePs(reachedPs)));
      long middlePs = reachedPs + (endPs - reachedPs) / 2;
      boolean driven =
          mode(middlePs) == Mode.SHOWING && (syncInput != null || panel.driveVolts(middlePs) > 0);
      stopWatch.pass(reachedPs, endPs, driven, quietSincePs);
      reachedPs = endPs;
    }
    rows.latch(countAt(timePs), clock);
  }

  private boolean addOutput(String pin, long delayPs, LongPredicate high) {
    Net.Driver driver = timing.claim(pin, this).newDriver();
    if (driver != null) {
      outputs.add(new SyncOutput(bus, pin, driver, delayPs, high));
      watch();
    }
    return driver != null;
  }

  private void watch() {
    watched = true;
    bus.playInStep();
    outputsDue.notifyDelta();
  }

  private void readInputs() {
    long nowPs = bus.now();
    bus.playPast();
    reach(nowPs);
    boolean clocked = clockInput != null && clockInput.step(nowPs, power.isOn(nowPs));
    if (syncInput != null
        && syncInput.step(nowPs, clocked, scan, !held && mode(nowPs) != Mode.GROUNDED)
        && !scan.startsFrame(cycles(nowPs))) {
      restart(polarity(nowPs));
    }
    if (watched) {
      outputsDue.notifyDelta();
    }
  }

  private void driveOutputs() {
    long nowPs = bus.now();
    bus.playPast();
    reach(nowPs);
    long atPs = power.isOn(nowPs) ? reachedPs : nowPs;
    for (int i = 0; i < outputs.size(); i++) {
      outputs.get(i).refresh(atPs, power.isOn(nowPs));
    }
    if (waveforms != null && mode(atPs) == Mode.GROUNDED) {
      waveforms.ground();
    } else if (waveforms != null) {
      rows.latch(countAt(atPs), clock);
      waveforms.draw(atPs, line(atPs), polarity(atPs), bias(), mode(atPs) == Mode.SHOWING);
    }
    long nextPs = power.isOn(nowPs) ? nextOutputPs() : power.onSincePs();
    if (nextPs < Power.OFF) {
      outputsDue.notifyAfter(Math.max(1, nextPs - nowPs));
    }
  }

  private long nextOutputPs() {
    long nextPs = panel.nextChangePs(reachedPs);
    if (held) {
      return nextPs;
    }
    return Math.min(
        nextPs,
        clockIsOut
            ? oscillator.nextEdgePs(reachedPs)
            : clock.startOfPs(scan.firstCycleOf(countAt(reachedPs) + 1)));
  }

  private final class PowerListener implements Power.Listener {
    @Override
    public void powerOn(Power.Rise rise) {
      beforeChange(rise.onPs());
      restart(false);
    }

    @Override
    public void powerOff(long timePs) {
      beforeChange(timePs);
      rows.clear();
    }
  }
}
