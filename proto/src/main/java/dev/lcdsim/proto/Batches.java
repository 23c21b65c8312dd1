package dev.lcdsim.proto;

import dev.lcdsim.proto.v1.Activity;
import dev.lcdsim.proto.v1.Batch;

/** For those who pass on batches that they did not build. */
public final class Batches {
  private Batches() {}

  /** Returns the time that a stream has reached after a batch, given the time before it. */
  public static long reachedPs(Batch batch, long beforePs) {
    if (batch.hasSync()) {
      return batch.getSync().getTimePs();
    }
    int count = batch.getActivitiesCount();
    return count == 0 ? beforePs : Math.max(beforePs, lastTimePs(batch.getActivities(count - 1)));
  }

  private static long lastTimePs(Activity activity) {
    if (!activity.hasChanges()) {
      return Math.max(activity.getSample().getTimePs(), activity.getTransaction().getTimePs());
    }
    long timePs = activity.getChanges().getStartPs();
    for (int i = 0; i < activity.getChanges().getDeltaPsCount(); i++) {
      timePs += activity.getChanges().getDeltaPs(i);
    }
    return timePs;
  }
}
