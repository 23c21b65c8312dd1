package dev.lcdsim.bus;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs a forecast as the wire contract tells a bridge to. */
public final class ForecastPlayer {
  private record Due(long atPs, Forecast.Drive drive) {}

  private final Forecast forecast;
  private final Deque<Due> pending = new ArrayDeque<>();
  private Forecast.Drive inForce;
  private int state;
  private final Map<Integer, Long> changedPs = new HashMap<>();
  private Levels last = Levels.ANY;

  public ForecastPlayer(Forecast forecast, long timePs) {
    this.forecast = forecast;
    schedule(timePs, forecast.drives());
  }

  /** A player of the next forecast that still knows when each pin last changed. */
  public ForecastPlayer replacedBy(Forecast next, long timePs) {
    ForecastPlayer player = new ForecastPlayer(next, timePs);
    player.changedPs.putAll(changedPs);
    player.last = last;
    return player;
  }

  /** Takes a change of the pins, and returns false if the kernel must be asked. */
  public boolean step(long timePs, int high, int low) {
    boolean foreseen = follow(timePs, high, low);
    for (int rest = (high ^ last.high()) | (low ^ last.low()); rest != 0; rest &= rest - 1) {
      changedPs.put(Integer.lowestOneBit(rest), timePs);
    }
    last = new Levels(high, low);
    return foreseen;
  }

  private boolean isSteady(Forecast.Transition step, long timePs) {
    return changedPs.entrySet().stream()
        .noneMatch(
            pin ->
                (pin.getKey() & step.steady()) != 0 && timePs - pin.getValue() <= step.steadyPs());
  }

  private boolean follow(long timePs, int high, int low) {
    driveAt(timePs);
    for (Forecast.Transition step : forecast.states().get(state)) {
      Levels levels = step.levels();
      if ((levels.high() & ~high) == 0
          && (levels.low() & ~low) == 0
          && timePs < step.beforePs()
          && isSteady(step, timePs)) {
        state = step.next();
        if (!step.drives().isEmpty()) {
          schedule(timePs, step.drives());
        }
        return true;
      }
    }
    return false;
  }

  /** What is driven at a time, with the times left out. */
  public Forecast.Drive driveAt(long timePs) {
    while (!pending.isEmpty() && pending.peek().atPs() <= timePs) {
      inForce = pending.poll().drive();
    }
    return new Forecast.Drive(0, 0, inForce.driven(), inForce.value(), inForce.unknown());
  }

  private void schedule(long timePs, List<Forecast.Drive> drives) {
    pending.clear();
    for (Forecast.Drive drive : drives) {
      pending.add(new Due(Math.max(timePs + drive.delayPs(), drive.notBeforePs()), drive));
    }
  }
}
