package dev.lcdsim.bench;

import dev.lcdsim.verilator.Scratch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What {@code bin/bench} runs, from the project's root. */
public final class Bench {
  private static final int MISSED = 1;
  private static final int BAD_USAGE = 2;
  private static final int FAILED = 3;

  private interface Group {
    void measure(Programs programs, Scoreboard board) throws Exception;
  }

  private Bench() {}

  /** Measures the groups named, or all. */
  public static void main(String[] args) {
    Map<String, Group> groups = new LinkedHashMap<>();
    groups.put("kernel", KernelRows::measure);
    groups.put("verilator", VerilatorRows::measure);
    groups.put("renode", RenodeRow::measure);
    groups.put("check", CheckRows::measure);
    groups.put("memory", MemoryRows::measure);
    List<String> names = args.length == 0 ? List.copyOf(groups.keySet()) : List.of(args);
    if (!groups.keySet().containsAll(names)) {
      System.err.println("usage: bin/bench " + groups.keySet());
      System.exit(BAD_USAGE);
    }
    System.exit(measure(names.stream().map(groups::get).toList()));
  }

  private static int measure(List<Group> groups) {
    try (Scratch scratch = Scratch.create()) {
      Scoreboard board = new Scoreboard(System.out);
      for (Group group : groups) {
        group.measure(new Programs(scratch.path()), board);
      }
      System.out.println("\nTargets missed: " + board.missed());
      return board.missed() == 0 ? 0 : MISSED;
    } catch (Exception e) {
      System.err.println("bench: " + e);
      return FAILED;
    }
  }
}
