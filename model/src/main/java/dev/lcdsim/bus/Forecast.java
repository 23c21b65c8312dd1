package dev.lcdsim.bus;

import java.util.ArrayList;
import java.util.List;

/**
 * What a chip will drive, as a state machine that a bridge runs so that it seldom has to wait. It
 * starts in state 0 and takes, at each change of the chip's pins, the first transition that
 * matches. Where none does, the bridge asks the kernel, so leaving one out is always safe.
 *
 * @param drives what the chip drives from now on if no pin changes; the first is in force
 */
public record Forecast(List<Drive> drives, List<List<Transition>> states) {
  /** The {@code beforePs} of a transition that holds at any time. */
  public static final long FOREVER = Long.MAX_VALUE;

  /**
   * A change of the chip's outputs, a delay after its transition but no sooner than a time.
   *
   * @param value levels for a two-state simulator: outside the valid window, the data inverted
   * @param unknown the pins that a four-state simulator shows as X
   */
  public record Drive(long delayPs, long notBeforePs, int driven, int value, int unknown) {}

  /**
   * A step, taken when the pins are at some levels before some time.
   *
   * @param drives if there are any, they replace the drives still to come
   * @param steady pins of which none may have changed in the {@code steadyPs} before this moment,
   *     the start of that time included
   */
  public record Transition(
      Levels levels, long beforePs, int next, List<Drive> drives, int steady, long steadyPs) {
    public Transition(Levels levels, long beforePs, int next, List<Drive> drives) {
      this(levels, beforePs, next, drives, 0, 0);
    }

    /** A step that leaves the outputs alone. */
    public static Transition to(int next, Levels levels) {
      return new Transition(levels, FOREVER, next, List.of());
    }
  }

  /** This forecast with no step that holds from a time on, so that a bridge asks again. */
  public Forecast until(long endPs) {
    if (endPs == FOREVER) {
      return this;
    }
    List<List<Transition>> cut = new ArrayList<>();
    for (List<Transition> steps : states) {
      cut.add(
          steps.stream()
              .map(
                  step ->
                      new Transition(
                          step.levels(),
                          Math.min(step.beforePs(), endPs),
                          step.next(),
                          step.drives(),
                          step.steady(),
                          step.steadyPs()))
              .filter(step -> step.beforePs() > 0)
              .toList());
    }
    return new Forecast(drives, cut);
  }

  /** Steps for a condition not holding: one for each pin that can be at the other level. */
  public static List<Transition> unless(Levels levels, int next, List<Drive> drives) {
    List<Transition> steps = new ArrayList<>();
    for (int rest = levels.pins(); rest != 0; rest &= rest - 1) {
      steps.add(new Transition(levels.opposite(Integer.lowestOneBit(rest)), FOREVER, next, drives));
    }
    return steps;
  }
}
