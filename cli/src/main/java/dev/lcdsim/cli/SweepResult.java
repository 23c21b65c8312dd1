package dev.lcdsim.cli;

import java.util.Comparator;
import java.util.List;

/**
 * The outcome of a sweep, or of one shard of it.
 *
 * @param inputs a digest of all that decides the outcome, equal among the shards of one sweep
 * @param total the corners of the whole sweep
 * @param rails the first chip on each supply
 */
record SweepResult(
    String inputs, Shard shard, int total, List<String> rails, List<CornerResult> corners) {

  /** That of the worst corner. Stopping short outranks any finding, as it does in one run. */
  ExitStatus status() {
    return corners.stream()
        .map(CornerResult::status)
        .max(Comparator.comparingInt(status -> status.code))
        .orElse(ExitStatus.PASSED);
  }

  static String verdict(ExitStatus status) {
    return switch (status) {
      case PASSED -> "pass";
      case FAILED -> "fail";
      case BAD_INPUT, SIMULATOR_FAILED -> "incomplete";
    };
  }
}
