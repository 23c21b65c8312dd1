package dev.lcdsim.server;

import com.google.protobuf.ByteString;
import dev.lcdsim.bus.I2cAcks;
import dev.lcdsim.bus.I2cTiming;
import dev.lcdsim.bus.ParallelTiming;
import dev.lcdsim.bus.SerialTiming;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.proto.v1.Activity;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Changes;
import dev.lcdsim.proto.v1.Sample;
import dev.lcdsim.proto.v1.Transaction;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import java.util.ArrayList;
import java.util.List;

/** Checks what a bridge says the MCU did, and plays it into a simulation. */
final class Playback {
  /** A serial byte has this many clock edges. */
  private static final int STEPS_PER_BYTE = 16;

  /** What a waiting read costs the server beyond its data. */
  private static final int READ_OVERHEAD_BYTES = 64;

  private final Simulation simulation;
  private final int chips;
  private final ServerOptions options;
  private final Run.Client client;
  private final long latestPs;
  private final List<ByteString> reads = new ArrayList<>();
  private final List<Integer> acks = new ArrayList<>();
  private long readBytes;
  private long nowPs;

  Playback(Simulation simulation, int chips, ServerOptions options, Run.Client client) {
    this.simulation = simulation;
    this.chips = chips;
    this.options = options;
    this.client = client;
    latestPs = options.limit(Limit.SIMULATED_SECONDS) * Time.S;
  }

  /** Returns the latest time that the bridge has validly stated. */
  long nowPs() {
    return nowPs;
  }

  /** Plays a batch, through the time of its Sync if it has one. */
  void play(Batch batch) {
    requireAffordable(batch);
    try {
      for (Activity activity : batch.getActivitiesList()) {
        switch (activity.getKindCase()) {
          case CHANGES -> change(activity.getChanges());
          case SAMPLE -> sample(activity.getSample());
          case TRANSACTION -> transact(activity.getTransaction());
          case KIND_NOT_SET ->
              throw Refusal.protocol("an activity is empty, or of a kind that the server lacks");
        }
      }
      if (batch.hasSync()) {
        advanceTo(batch.getSync().getTimePs());
        simulation.runThrough(nowPs);
      }
    } catch (IllegalArgumentException misuse) {
      throw Refusal.protocol(String.valueOf(misuse.getMessage()));
    }
  }

  void advanceTo(long timePs) {
    client.requireWanted();
    if (timePs < nowPs) {
      throw Refusal.protocol("time runs backwards, from " + nowPs + " ps to " + timePs + " ps");
    }
    if (timePs > latestPs) {
      throw tooLate();
    }
    nowPs = timePs;
  }

  /** Gives up the time that the simulation has not reached. */
  void fallBack() {
    nowPs = simulation.nowPs();
  }

  /** Returns the data of each read since the last call. */
  List<ByteString> takeReadData() {
    List<ByteString> data = List.copyOf(reads);
    reads.clear();
    readBytes = 0;
    return data;
  }

  /** Returns the ACK count of each transaction that asked since the last call. */
  List<Integer> takeAcks() {
    List<Integer> counts = List.copyOf(acks);
    acks.clear();
    return counts;
  }

  private void requireAffordable(Batch batch) {
    long steps = 0;
    for (Activity activity : batch.getActivitiesList()) {
      long bytes = activity.getTransaction().getData().size();
      steps += Math.max(1, activity.getChanges().getSignalCount() + STEPS_PER_BYTE * bytes);
    }
    if (steps * chips > options.limit(Limit.MESSAGE_STEPS)) {
      throw options.pastLimit(Limit.MESSAGE_STEPS, "a batch takes " + steps * chips + " steps");
    }
  }

  private void change(Changes changes) {
    int count = changes.getSignalCount();
    boolean anyUnknown = changes.getUnknownCount() > 0;
    if (changes.getDeltaPsCount() != count
        || changes.getValueCount() != count
        || (anyUnknown && changes.getUnknownCount() != count)) {
      throw Refusal.protocol(
          "the columns of a Changes differ in length: delta_ps %s, signal %s, value %s, unknown %s"
              .formatted(
                  changes.getDeltaPsCount(),
                  count,
                  changes.getValueCount(),
                  changes.getUnknownCount()));
    }
    boolean anyCode = changes.getProgramCounterCount() > 0;
    if (anyCode && changes.getProgramCounterCount() != count) {
      throw Refusal.protocol(
          "a Changes has %s program counters for %s changes"
              .formatted(changes.getProgramCounterCount(), count));
    }
    long timePs = changes.getStartPs();
    if (timePs < 0) {
      throw Refusal.protocol("a Changes starts before the run, at " + timePs + " ps");
    }
    for (int i = 0; i < count; i++) {
      // A delta is unsigned, so a negative one is huge.
      long deltaPs = changes.getDeltaPs(i);
      if (deltaPs < 0 || deltaPs > latestPs - timePs) {
        throw tooLate();
      }
      timePs += deltaPs;
      advanceTo(timePs);
      simulation.setProgramCounter(anyCode ? changes.getProgramCounter(i) : 0);
      simulation.change(
          timePs,
          changes.getSignal(i),
          changes.getValue(i),
          anyUnknown ? changes.getUnknown(i) : 0);
    }
  }

  private void sample(Sample sample) {
    advanceTo(sample.getTimePs());
    simulation.setProgramCounter(sample.getProgramCounter());
    simulation.sample(nowPs, sample.getSignal(), sample.getBits());
  }

  private void transact(Transaction transaction) {
    advanceTo(transaction.getTimePs());
    byte[] data = transaction.getData().toByteArray();
    GenericPayload payload =
        new GenericPayload()
            .setCommand(transaction.getRead() ? Command.READ : Command.WRITE)
            .setAddress(Integer.toUnsignedLong(transaction.getAddress()))
            .setData(data);
    switch (transaction.getTimingCase()) {
      case PARALLEL -> payload.setExtension(timing(transaction.getParallel()));
      case SERIAL -> payload.setExtension(timing(transaction.getSerial()));
      case I2C -> payload.setExtension(timing(transaction.getI2C()));
      case TIMING_NOT_SET -> {}
    }
    I2cAcks answers = transaction.getAcks() ? new I2cAcks() : null;
    if (answers != null) {
      payload.setExtension(answers);
    }
    simulation.setProgramCounter(transaction.getProgramCounter());
    if (simulation.transact(nowPs, transaction.getChip(), payload) > latestPs) {
      throw tooLate();
    }
    if (transaction.getRead()) {
      holdForSync(data.length);
      reads.add(ByteString.copyFrom(data));
    }
    if (answers != null) {
      holdForSync(0);
      acks.add(answers.count());
    }
  }

  private void holdForSync(int bytes) {
    readBytes += bytes + READ_OVERHEAD_BYTES;
    if (readBytes > options.limit(Limit.MESSAGE_BYTES)) {
      throw options.pastLimit(Limit.MESSAGE_BYTES, "too much read data is waiting for a Sync");
    }
  }

  private Refusal tooLate() {
    return options.pastLimit(Limit.SIMULATED_SECONDS, "the run is too long");
  }

  private static ParallelTiming timing(dev.lcdsim.proto.v1.ParallelTiming timing) {
    return new ParallelTiming(
        timing.getAddressSetupPs(),
        timing.getStrobePs(),
        timing.getAddressHoldPs(),
        timing.getDataSetupPs(),
        timing.getDataHoldPs(),
        timing.getSamplePs(),
        timing.getDrivesSelect());
  }

  private static I2cTiming timing(dev.lcdsim.proto.v1.I2cTiming timing) {
    return new I2cTiming(
        timing.getHighPs(),
        timing.getLowPs(),
        timing.getDataDelayPs(),
        timing.getStartHoldPs(),
        timing.getStopSetupPs(),
        timing.getRestPs(),
        timing.getStop());
  }

  private static SerialTiming timing(dev.lcdsim.proto.v1.SerialTiming timing) {
    return new SerialTiming(
        timing.getHighPs(),
        timing.getLowPs(),
        timing.getMode(),
        timing.getLsbFirst(),
        timing.getLeadPs(),
        timing.getTrailPs(),
        timing.getDataDelayPs(),
        timing.getByteGapPs(),
        timing.getDrivesSelect(),
        timing.getDrivesAddress());
  }
}
