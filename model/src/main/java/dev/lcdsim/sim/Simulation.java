package dev.lcdsim.sim;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.board.Signal;
import dev.lcdsim.bus.Forecast;
import dev.lcdsim.bus.PinExcerpt;
import dev.lcdsim.bus.PinProbe;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.CodeHistory;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.InitiatorSocket;
import dev.lcdsim.tlm.ResponseStatus;
import dev.lcdsim.tlm.TargetSocket;
import dev.lcdsim.trace.ChangeSink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a board. The caller owns time: it feeds in what the MCU did, in order, and then
 * finishes. Chips are named by their place in the board. Misuse, such as time running backwards,
 * throws {@link IllegalArgumentException}. Not for use by several threads at once.
 */
public final class Simulation implements ChangeSink, AutoCloseable {
  /** The latest time of a run. It leaves room to add any delay without overflow. */
  public static final long MAX_TIME_PS = 30 * 24 * 3600 * Time.S;

  /** Long work is done in slices of this much time. */
  private static final long SLICE_PS = 10 * Time.US;

  /**
   * How a run is made.
   *
   * @param recorded values are the lines as recorded, the chips' own output included
   * @param onFinding told of each listed finding as it is found
   * @param waveform receives the wired lines as a VCD file
   * @param driveWaveforms that file also has the voltage of every COM and SEG pin
   */
  public record Options(
      Sampling sampling,
      boolean recorded,
      @Nullable Consumer<Finding> onFinding,
      @Nullable Appendable waveform,
      boolean driveWaveforms) {
    /** An MCU with exact time. */
    public static final Options LIVE = new Options(Sampling.EXACT, false, null, null);

    /** Without the drive waveforms. */
    public Options(
        Sampling sampling,
        boolean recorded,
        @Nullable Consumer<Finding> onFinding,
        @Nullable Appendable waveform) {
      this(sampling, recorded, onFinding, waveform, false);
    }
  }

  private final Kernel kernel = new Kernel();
  private final Options options;
  private final Netlist netlist;
  private final List<PlacedChip> chips = new ArrayList<>();
  private final List<InitiatorSocket> initiators = new ArrayList<>();
  private final Map<String, PinProbe> pinProbes = new LinkedHashMap<>();
  private final CodeHistory history = new CodeHistory();
  private final @Nullable WaveformRecorder recorder;
  private final GlassWatch glasses;
  private long programCounter = CodeHistory.UNKNOWN;
  private Runnable checkpoint = () -> {};
  private boolean finished;

  /**
   * Wires a board to some signals.
   *
   * @throws dev.lcdsim.input.InputException if the board does not fit them
   */
  public Simulation(Board board, List<Signal> signals, Options options) {
    this.options = options;
    netlist = new Netlist(kernel, signals, board.wires(), options.recorded());
    Appendable waveform = options.waveform();
    VoltageProbes probes = new VoltageProbes(kernel);
    boolean probed = waveform != null && options.driveWaveforms();
    for (ChipSpec spec : board.chips()) {
      String module = spec.name().replace('.', '_') + "#" + chips.size();
      Pins pins = new Pins(kernel, module, spec.bus().pins(), options.recorded());
      chips.add(
          new PlacedChip(
              spec,
              board.glasses(),
              pins,
              netlist,
              board.files(),
              options.sampling(),
              this::found,
              probed ? pin -> probes.add(spec.name() + "." + pin) : null));
      chips.subList(0, chips.size() - 1).forEach(earlier -> pins.meet(earlier.pins()));
      chips.get(chips.size() - 1).checks().blameWith(history);
      InitiatorSocket initiator = new InitiatorSocket(pins, "bridge");
      initiator.bind(pins.socket());
      initiators.add(initiator);
    }
    glasses = new GlassWatch(kernel, board, chips);
    recorder =
        waveform == null ? null : new WaveformRecorder(kernel, netlist, signals, probes, waveform);
  }

  /** The kernel, for adding modules of one's own. */
  public Kernel kernel() {
    return kernel;
  }

  /** A chip's TLM target, for initiators of one's own. */
  public TargetSocket socket(int chip) {
    return chip(chip).pins().socket();
  }

  public Wiring wiring() {
    return new Wiring(
        netlist.allWired().stream().map(SignalLines::describe).toList(),
        chips.stream().map(PlacedChip::describe).toList());
  }

  /** Whether changes of a signal matter. */
  public boolean isWired(int signal) {
    return netlist.wired(signal) != null;
  }

  /** Tells a listener of each access from now on. Those of one chip come in order of time. */
  public void logTo(Consumer<LogEntry> listener) {
    chips.forEach(chip -> chip.checks().log().sendTo(listener));
  }

  /** Asks for the pin levels around each listed finding. Call it before feeding anything in. */
  public void watchPins(Consumer<PinExcerpt> listener) {
    chips.forEach(chip -> pinProbes.put(chip.name(), new PinProbe(chip.pins(), listener)));
  }

  /** Asks for frames while the run goes on. Call it before feeding anything in. */
  public void watchFrames(FrameRequest request) {
    glasses.serve(request);
  }

  /**
   * Has this called often while clocks, scans or frames make work of time in which nothing is fed
   * in. If it throws, the run stays at {@link #nowPs}, where it can be finished.
   */
  public void setCheckpoint(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** Names the instruction behind what is fed in from now on; 0 if it is not known. */
  public void setProgramCounter(long address) {
    programCounter = address;
  }

  /** Changes with one timestamp happen together, unless the run is asked to catch up between. */
  @Override
  public void change(long timePs, int signal, long value, long unknown) {
    SignalLines lines = netlist.wired(signal);
    advanceTo(timePs);
    if (lines != null) {
      history.note(timePs, timePs, programCounter);
      glasses.stir(timePs);
      lines.change(value, unknown);
    }
  }

  /** The MCU latches some bits of a signal, before any change with that timestamp. */
  public void sample(long timePs, int signal, long bits) {
    SignalLines lines = netlist.wired(signal);
    advanceTo(timePs);
    if (lines != null) {
      history.note(timePs, timePs, programCounter);
      lines.sample(bits);
    }
  }

  /** Starts a transaction, and returns when it will end. What it reads lands in the payload. */
  public long transact(long timePs, int chip, GenericPayload payload) {
    PlacedChip target = chip(chip);
    if (timePs < target.pins().transactionsEndPs()) {
      throw new IllegalArgumentException(
          "a transaction with %s starts at %s, before the last one ends at %s"
              .formatted(
                  target.name(),
                  Time.formatExact(timePs),
                  Time.formatExact(target.pins().transactionsEndPs())));
    }
    advanceTo(timePs);
    history.note(timePs, timePs, programCounter);
    glasses.stir(timePs);
    long delayPs = initiators.get(chip).blockingTransport(payload, 0);
    if (payload.response() != ResponseStatus.OK) {
      throw new IllegalArgumentException(
          "%s refused a transaction on its %s bus: %s"
              .formatted(target.name(), target.bus(), refusal(payload)));
    }
    history.note(timePs, timePs + delayPs, programCounter);
    return timePs + delayPs;
  }

  /** Catches up with all that happens up to and including a time. */
  public void runThrough(long timePs) {
    advanceTo(timePs);
    catchUp();
  }

  private void catchUp() {
    kernel.settle();
    for (int i = 0; i < chips.size(); i++) {
      chips.get(i).pins().catchUp();
    }
    kernel.settle();
  }

  /** After {@link #runThrough}: what a chip will drive, or null if it can drive no wired line. */
  public @Nullable Forecast forecast(int chip) {
    return chip(chip).drivesNets() ? chip(chip).forecast() : null;
  }

  /** After {@link #runThrough}: what a chip shows. */
  public Frame frame(int chip) {
    return chip(chip).frame();
  }

  /** After {@link #runThrough}: how a chip's rules have fared so far. */
  public List<RuleCount> counts(int chip) {
    return chip(chip).checks().counts();
  }

  /** The latest time that the run has been told of. */
  public long nowPs() {
    return kernel.now();
  }

  /**
   * Ends the run at a time, or when the last transaction ends if that is later.
   *
   * @param incomplete why the run stopped short; empty if it did not
   */
  public Report finish(long timePs, String incomplete) {
    advanceTo(timePs);
    long endPs = timePs;
    for (PlacedChip chip : chips) {
      endPs = Math.max(endPs, chip.pins().transactionsEndPs());
    }
    runThrough(endPs);
    finished = true;
    chips.forEach(PlacedChip::finish);
    glasses.finish(endPs, incomplete.isEmpty());
    pinProbes.values().forEach(probe -> probe.finish(kernel.now()));
    List<ChipReport> reports = chips.stream().map(PlacedChip::report).toList();
    if (recorder != null) {
      recorder.finish();
    }
    List<Finding> findings = new ArrayList<>();
    chips.forEach(chip -> findings.addAll(chip.checks().findings()));
    findings.sort(Comparator.comparingLong(Finding::timePs).thenComparing(Finding::chip));
    return new Report(endPs, options.sampling().resolutionPs(), incomplete, reports, findings);
  }

  @Override
  public void close() {
    kernel.close();
  }

  private void advanceTo(long timePs) {
    if (finished) {
      throw new IllegalStateException("the run is finished");
    }
    if (timePs < kernel.now() || timePs > MAX_TIME_PS) {
      throw new IllegalArgumentException(
          timePs > MAX_TIME_PS
              ? "time " + Time.formatExact(timePs) + " is past the limit of 30 days"
              : "time runs backwards, from %s to %s"
                  .formatted(Time.formatExact(kernel.now()), Time.formatExact(timePs)));
    }
    // Only once time has moved past a moment is all that happens at it known.
    while (glasses.nextPs() < timePs) {
      checkpoint.run();
      advanceInSlices(Math.max(kernel.now(), glasses.nextPs()));
      catchUp();
      glasses.look(kernel.now());
    }
    advanceInSlices(timePs);
  }

  private void advanceInSlices(long timePs) {
    while (timePs - kernel.now() > SLICE_PS && kernel.nextActivityPs() < timePs - SLICE_PS) {
      kernel.advanceTo(kernel.nextActivityPs() + SLICE_PS);
      checkpoint.run();
    }
    kernel.advanceTo(timePs);
  }

  private static String refusal(GenericPayload payload) {
    return switch (payload.response()) {
      case ADDRESS_ERROR -> "it has no address " + payload.address();
      case BURST_ERROR -> "it takes 1 to 65,536 bytes, not " + payload.length();
      case BYTE_ENABLE_ERROR -> "it has no byte enables";
      default -> "the timing is that of another bus, or the bus cannot be read";
    };
  }

  private PlacedChip chip(int index) {
    if (index < 0 || index >= chips.size()) {
      throw new IllegalArgumentException("the board has no chip with index " + index);
    }
    return chips.get(index);
  }

  private void found(Finding finding) {
    PinProbe probe = pinProbes.get(finding.chip());
    if (probe != null) {
      probe.capture(finding);
    }
    if (options.onFinding() != null) {
      options.onFinding().accept(finding);
    }
  }
}
