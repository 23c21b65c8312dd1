package dev.lcdsim.bus;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.kernel.SimModule;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.tlm.TargetSocket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A chip's edge. Levels come in from nets and from transactions, are merged in order of time, and
 * go to the chip's decoders one moment at a time. A pin mask has bit N for the Nth pin.
 */
public final class Pins extends SimModule {
  private final List<PinSpec> specs;
  private final boolean recorded;
  private final int openDrain;
  private final int pulledUp;
  private final Net.@Nullable Driver[] drivers;
  private final @Nullable Net[] nets;
  private final Instant instant = new Instant();
  private final Edges edges = new Edges();
  private final TransactionDoor door;
  private final Event due;
  private final List<OwnDrive> ownDrives = new ArrayList<>();
  private Decoder[] decoders = new Decoder[0];
  private Output[] outputs = new Output[0];
  private int tied;
  private int onNets;

  // What nets and ties have offered since the last step.
  private int offered;
  private int offeredHigh;
  private int offeredLow;
  private int offeredDriven;

  /**
   * Makes pins that are all open, and so read high.
   *
   * @param recorded the nets replay a trace, so outputs are compared with them and not driven
   */
  public Pins(Kernel kernel, String name, List<PinSpec> specs, boolean recorded) {
    super(kernel, name);
    this.specs = List.copyOf(specs);
    this.recorded = recorded;
    drivers = new Net.Driver[specs.size()];
    nets = new Net[specs.size()];
    int openDrainMask = 0;
    int pulledUpMask = 0;
    for (int i = 0; i < specs.size(); i++) {
      openDrainMask |= specs.get(i).direction() == PinSpec.Direction.OPEN_DRAIN ? 1 << i : 0;
      pulledUpMask |= specs.get(i).pulledUp() ? 1 << i : 0;
    }
    openDrain = openDrainMask;
    pulledUp = pulledUpMask;
    instant.setOpen(-1);
    due = event("due");
    method("step", this::step).sensitiveTo(due).dontInitialize();
    door = new TransactionDoor(this, edges);
  }

  /** The mask of a pin, or of a whole bus such as DB. */
  public int mask(String name) {
    int mask = 0;
    for (int i = 0; i < specs.size(); i++) {
      if (specs.get(i).name().equals(name) || specs.get(i).group().equals(name)) {
        mask |= 1 << i;
      }
    }
    if (mask == 0) {
      throw new IllegalArgumentException(name() + " has no pin " + name);
    }
    return mask;
  }

  /** The names of the pins in a mask, for a message. */
  public String names(int mask) {
    StringJoiner names = new StringJoiner(", ");
    for (int i = 0; i < specs.size(); i++) {
      if ((mask & 1 << i) != 0) {
        names.add(specs.get(i).name());
      }
    }
    return names.toString();
  }

  /** Holds a pin at a level, which no transaction changes. */
  public void tie(int index, boolean high) {
    tied |= 1 << index;
    instant.setOpen(~(tied | onNets));
    offer(1 << index, Logic.of(high), true);
  }

  /** Puts a pin on a net. */
  public void connect(int index, Net net) {
    if (specs.get(index).pulledUp()) {
      net.pullUp();
    }
    onNets |= 1 << index;
    instant.setOpen(~(tied | onNets));
    nets[index] = net;
    drivers[index] = net.tap(this, 1 << index);
  }

  /** Adds a decoder. They see each moment in the order in which they were attached. */
  public void attach(Decoder decoder) {
    decoders = Arrays.copyOf(decoders, decoders.length + 1);
    decoders[decoders.length - 1] = decoder;
  }

  /** Opens the door for transactions, which a transactor turns into levels. */
  public void acceptTransactions(Transactor transactor) {
    door.open(transactor);
  }

  /** Lets this chip and another see each other's transactions, if they are on one bus. */
  public void meet(Pins other) {
    door.meet(other.door);
  }

  /** Tells a chip's checks the span of each transaction, before its edges are played. */
  public void reportTransactionsTo(Checks checks) {
    door.reportTo(checks);
  }

  /** Where transactions come in. */
  public TargetSocket socket() {
    return door.socket();
  }

  /** When the last transaction ends. */
  public long transactionsEndPs() {
    return door.endPs();
  }

  /**
   * The last moment that the decoders saw. A transaction that reads puts it ahead of the kernel.
   */
  public Instant latest() {
    return instant;
  }

  /** The MCU latches some pins now, before any change at this time. */
  public void sample(int mask) {
    playBefore(now());
    sampleAt(now(), mask);
  }

  /** Plays what transactions have left to do up to and including now. */
  public void catchUp() {
    playBefore(now() + 1);
  }

  /** Tells the decoders that the run is over. */
  public void finish() {
    for (Decoder decoder : decoders) {
      decoder.finish(now());
    }
  }

  /** Plays what transactions had left to do before now, so that the chip's state is current. */
  public void playPast() {
    playBefore(now());
  }

  /** Spends an event on each moment of a transaction, for a chip whose state others watch. */
  public void playInStep() {
    door.playInStep();
  }

  /** What the chip will drive, or null if it can drive nothing. */
  public @Nullable Forecast forecast() {
    for (Decoder decoder : decoders) {
      Forecast forecast = decoder.forecast(now());
      if (forecast != null) {
        return forecast;
      }
    }
    return null;
  }

  /** Whether the chip can drive a net through any of some pins. */
  public boolean drivesNets(int mask) {
    return !recorded && (mask & onNets) != 0;
  }

  boolean isRecorded() {
    return recorded;
  }

  boolean isTied(int pin) {
    return (tied & pin) != 0;
  }

  int onNets() {
    return onNets;
  }

  @Nullable Net net(int pin) {
    return nets[Integer.numberOfTrailingZeros(pin)];
  }

  int openDrain() {
    return openDrain;
  }

  void add(Output output) {
    outputs = Arrays.copyOf(outputs, outputs.length + 1);
    outputs[outputs.length - 1] = output;
    ownDrives.add(output::describe);
  }

  /** Everything through which the chip drives pins. */
  List<OwnDrive> ownDrives() {
    return ownDrives;
  }

  int all() {
    return (int) ((1L << specs.size()) - 1);
  }

  void offer(int mask, Logic level, boolean driven) {
    offer(mask, level == Logic.ONE ? mask : 0, level == Logic.ZERO ? mask : 0, driven ? mask : 0);
  }

  void offer(int mask, int high, int low, int driven) {
    offered |= mask;
    offeredHigh = (offeredHigh & ~mask) | (high & mask);
    offeredLow = (offeredLow & ~mask) | (low & mask);
    offeredDriven = (offeredDriven & ~mask) | (driven & mask);
    due.notifyDelta();
  }

  void judgeContentionLater() {
    due.notifyDelta();
  }

  void drive(int mask, int driven, int value, int unknown) {
    for (int rest = mask & onNets; rest != 0; rest &= rest - 1) {
      int pin = Integer.lowestOneBit(rest);
      Logic level = (unknown & pin) != 0 ? Logic.X : Logic.of((value & pin) != 0);
      boolean released = (driven & pin) == 0 || (level == Logic.ONE && (openDrain & pin) != 0);
      Net.Driver driver = drivers[Integer.numberOfTrailingZeros(pin)];
      if (driver != null) {
        driver.write(released ? Logic.Z : level);
      }
    }
  }

  /** Gives pins that have had no value yet their first, so that a transaction starts from idle. */
  void settleIdle(Levels idle, int released) {
    if (offered != 0 && (offered & ~tied) == 0) {
      step();
    }
    int fresh = (idle.pins() | released) & instant.unseen() & ~offered;
    if (fresh != 0) {
      instant.begin(instant.timePs());
      setFromTransaction(fresh, idle.high(), idle.pins());
      dispatch();
    }
  }

  void playBefore(long limitPs) {
    while (!edges.isEmpty() && edges.timePs() < limitPs) {
      playNext();
    }
    for (Decoder decoder : decoders) {
      decoder.advance(now());
    }
  }

  /** Plays the next sample of a transaction, or all the edges of its next moment. */
  void playNext() {
    long timePs = edges.timePs();
    if (edges.isSample()) {
      door.collect(sampleAt(timePs, edges.mask()));
      edges.pop();
    } else {
      instant.begin(timePs);
      takeEdgesAt(timePs);
      dispatch();
    }
  }

  private void step() {
    long nowPs = now();
    playBefore(nowPs);
    if (offered == 0) {
      judgeContention(nowPs);
      return;
    }
    instant.begin(nowPs);
    takeEdgesAt(nowPs);
    instant.set(offered, offeredHigh, offeredLow, offeredDriven);
    offered = 0;
    dispatch();
  }

  private void takeEdgesAt(long timePs) {
    while (!edges.isEmpty() && edges.timePs() == timePs && !edges.isSample()) {
      setFromTransaction(edges.mask(), edges.high(), edges.driven());
      edges.pop();
    }
  }

  private void setFromTransaction(int mask, int high, int driven) {
    int pulled = ~driven & (pulledUp | openDrain);
    instant.set(mask & ~tied, (high & driven) | pulled, ~high & driven, driven);
  }

  private void dispatch() {
    for (Decoder decoder : decoders) {
      decoder.step(instant);
    }
    judgeContention(instant.timePs());
  }

  private void judgeContention(long timePs) {
    for (Output output : outputs) {
      output.judgeContention(timePs, instant);
    }
  }

  private int sampleAt(long timePs, int mask) {
    for (Decoder decoder : decoders) {
      decoder.sample(timePs, mask);
    }
    int levels = instant.high() | (instant.unseen() & pulledUp);
    for (Decoder decoder : decoders) {
      levels = decoder.overlay(timePs, levels);
    }
    for (Output output : outputs) {
      levels = output.overlay(timePs, levels);
    }
    return levels;
  }
}
