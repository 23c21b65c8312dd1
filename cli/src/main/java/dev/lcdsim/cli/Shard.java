package dev.lcdsim.cli;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Suggestions;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A share of a sweep: every {@code count}th corner, so that slow corners are spread evenly.
 *
 * @param index from 1
 */
record Shard(int index, int count) {
  static final Shard WHOLE = new Shard(1, 1);

  /** What {@link #fileName} gives, as a glob. */
  static final String FILES = "shard-*-of-*.json";

  private static final String NUMBER = "\\d{1,9}";
  private static final Pattern WRITTEN = Pattern.compile("(" + NUMBER + ")/(" + NUMBER + ")");
  private static final String SLURM = "SLURM_ARRAY_TASK_";

  Shard {
    if (index < 1 || index > count) {
      throw new IllegalArgumentException(
          "there is no shard " + index + "/" + count + "; I runs from 1 to N");
    }
  }

  /** Reads {@code 2/8}. */
  static Shard parse(String text) {
    Matcher parts = WRITTEN.matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(Suggestions.quote(text) + " is not I/N, such as 2/8");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** This task's share in a Slurm job array, and the whole anywhere else. */
  static Shard of(Map<String, String> environment) {
    if (environment.getOrDefault(SLURM + "ID", "").isEmpty()) {
      return WHOLE;
    }
    int first = slurm(environment, "MIN");
    int offset = slurm(environment, "ID") - first;
    int step = slurm(environment, "STEP");
    int count = slurm(environment, "COUNT");
    int span = slurm(environment, "MAX") - first;
    if (step == 0
        || span != (count - 1L) * step
        || offset % step != 0
        || offset < 0
        || offset > span) {
      throw new InputException(
          "the indices of this Slurm job array are not evenly spaced, so they do not say which"
              + " shard this is; give --shard I/N");
    }
    return new Shard(offset / step + 1, count);
  }

  private static int slurm(Map<String, String> environment, String name) {
    String value = environment.getOrDefault(SLURM + name, "");
    if (!value.matches(NUMBER)) {
      throw new InputException(
          SLURM + name + " is " + Suggestions.quote(value) + ", not a number; give --shard I/N");
    }
    return Integer.parseInt(value);
  }

  boolean holds(int cornerNumber) {
    return (cornerNumber - 1) % count == index - 1;
  }

  String fileName() {
    return equals(WHOLE) ? "sweep.json" : "shard-" + index + "-of-" + count + ".json";
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
