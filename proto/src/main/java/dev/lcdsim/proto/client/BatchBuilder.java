package dev.lcdsim.proto.client;

import dev.lcdsim.proto.v1.Activity;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Changes;
import dev.lcdsim.proto.v1.Sample;
import dev.lcdsim.proto.v1.Sync;
import dev.lcdsim.proto.v1.Transaction;

/** Collects what an MCU does, in order of time, and hands it out as batches. */
public final class BatchBuilder {
  private final Batch.Builder batch = Batch.newBuilder();
  private final Changes.Builder changes = Changes.newBuilder();
  private long lastPs;
  private long programCounter;
  private int size;

  public BatchBuilder() {}

  /** Names the instruction behind the changes and samples added from now on; 0 if not known. */
  public BatchBuilder programCounter(long address) {
    programCounter = address;
    return this;
  }

  /** Adds a change to a value whose bits are all 0 or 1. */
  public BatchBuilder change(long timePs, int signal, long value) {
    return change(timePs, signal, value, 0);
  }

  /** Adds a change. Where a bit of {@code unknown} is set, a 0 means Z and a 1 means X. */
  public BatchBuilder change(long timePs, int signal, long value, long unknown) {
    long deltaPs = advanceTo(timePs);
    if (changes.getSignalCount() == 0) {
      changes.setStartPs(timePs);
      deltaPs = 0;
    }
    // The column stays empty for as long as it would be all zero.
    if (unknown != 0 || changes.getUnknownCount() > 0) {
      while (changes.getUnknownCount() < changes.getSignalCount()) {
        changes.addUnknown(0);
      }
      changes.addUnknown(unknown);
    }
    if (programCounter != 0 || changes.getProgramCounterCount() > 0) {
      while (changes.getProgramCounterCount() < changes.getSignalCount()) {
        changes.addProgramCounter(0);
      }
      changes.addProgramCounter(programCounter);
    }
    changes.addDeltaPs(deltaPs).addSignal(signal).addValue(value);
    size++;
    return this;
  }

  /** Adds the moment at which the MCU latched some bits of a signal. */
  public BatchBuilder sample(long timePs, int signal, long bits) {
    advanceTo(timePs);
    return add(
        Activity.newBuilder()
            .setSample(
                Sample.newBuilder()
                    .setTimePs(timePs)
                    .setSignal(signal)
                    .setBits(bits)
                    .setProgramCounter(programCounter)));
  }

  public BatchBuilder transaction(Transaction transaction) {
    advanceTo(transaction.getTimePs());
    return add(Activity.newBuilder().setTransaction(transaction));
  }

  /** Returns the number of changes, samples and transactions since the last take. */
  public int size() {
    return size;
  }

  /** Returns what was added, for {@link KernelStream#send}, and starts the next batch. */
  public Batch take() {
    endChanges();
    Batch taken = batch.build();
    batch.clear();
    size = 0;
    return taken;
  }

  /** Like {@link #take}, with a Sync through this time, for {@link KernelStream#sync}. */
  public Batch takeWithSync(long timePs, boolean frames) {
    advanceTo(timePs);
    batch.setSync(Sync.newBuilder().setTimePs(timePs).setFrames(frames));
    return take();
  }

  private BatchBuilder add(Activity.Builder activity) {
    endChanges();
    batch.addActivities(activity);
    size++;
    return this;
  }

  private void endChanges() {
    if (changes.getSignalCount() > 0) {
      batch.addActivities(Activity.newBuilder().setChanges(changes.build()));
      changes.clear();
    }
  }

  private long advanceTo(long timePs) {
    if (timePs < lastPs) {
      throw new IllegalArgumentException(
          "time runs backwards, from " + lastPs + " ps to " + timePs + " ps");
    }
    long deltaPs = timePs - lastPs;
    lastPs = timePs;
    return deltaPs;
  }
}
