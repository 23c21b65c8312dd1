package dev.lcdsim.verilator;

import com.google.protobuf.ByteString;
import dev.lcdsim.proto.v1.Batch;

/**
 * A stretch of a run.
 *
 * @param timePs where it ends
 * @param batch what the design drove, with a Sync if the design waits for forecasts
 * @param output what the design printed
 */
record Slice(Pause pause, long timePs, Batch batch, ByteString output) {
  /** Why it ends, as in channel.h. */
  enum Pause {
    YIELD,
    SYNC,
    LOAD,
    /** The process has gone. */
    END
  }
}
