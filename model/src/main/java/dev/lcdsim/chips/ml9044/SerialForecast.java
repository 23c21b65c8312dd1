package dev.lcdsim.chips.ml9044;

import dev.lcdsim.bus.DriveSink;
import dev.lcdsim.bus.Forecast;
import dev.lcdsim.bus.Instant;
import dev.lcdsim.bus.Levels;
import dev.lcdsim.bus.Pins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The serial interface as a state machine for bridges. It counts through write frames by itself,
 * and has no step for the edge that starts a reply, so that a bridge asks once in a read frame.
 */
final class SerialForecast {
  /** What is known of the frame under way. */
  enum Kind {
    /** It is a write, or its R/W bit is still to come. */
    SILENT,
    /** It is a read, whose reply is not yet known. */
    ASKING,
    /** The reply has been loaded. */
    ANSWERING
  }

  /**
   * One state. Transitions see levels and not edges, so it remembers SHT.
   *
   * @param reads SI is high, and the next rising edge takes it as R/W
   */
  private record State(int bits, Kind kind, boolean clockHigh, boolean reads, boolean driving) {}

  private final int selectPin;
  private final int clockPin;
  private final int dataPin;
  private final SerialHeader header;
  private final SerialOutput output;

  SerialForecast(Pins pins, SerialHeader header, SerialOutput output) {
    selectPin = pins.mask("CS");
    clockPin = pins.mask("SHT");
    dataPin = pins.mask("SI");
    this.header = header;
    this.output = output;
  }

  Forecast from(long timePs, Instant lines, int bits, Kind kind) {
    if ((lines.unknown() & clockPin) != 0) {
      return new Forecast(output.drivesFrom(timePs), List.of(List.of()));
    }
    boolean clockHigh = (lines.high() & clockPin) != 0;
    boolean reads = !clockHigh && bits == header.readBit() && (lines.high() & dataPin) != 0;
    Map<State, Integer> numbers = new HashMap<>();
    List<State> reached = new ArrayList<>();
    number(new State(bits, kind, clockHigh, reads, output.isDriving()), numbers, reached);
    List<List<Forecast.Transition>> states = new ArrayList<>();
    while (states.size() < reached.size()) {
      List<Forecast.Transition> transitions = new ArrayList<>();
      for (Step step : stepsFrom(reached.get(states.size()))) {
        int next = number(step.next(), numbers, reached);
        transitions.add(
            new Forecast.Transition(step.levels(), Forecast.FOREVER, next, step.drives()));
      }
      states.add(transitions);
    }
    return new Forecast(output.drivesFrom(timePs), states);
  }

  private record Step(Levels levels, State next, List<Forecast.Drive> drives) {}

  private static int number(State state, Map<State, Integer> numbers, List<State> reached) {
    if (numbers.putIfAbsent(state, reached.size()) == null) {
      reached.add(state);
    }
    return numbers.getOrDefault(state, 0);
  }

  private List<Step> stepsFrom(State state) {
    List<Step> steps = new ArrayList<>();
    steps.add(clockHigh(state));
    addClockLow(state, steps);
    Levels deselected = Levels.high(selectPin);
    steps.add(
        new Step(
            deselected.and(Levels.high(clockPin)),
            new State(0, Kind.SILENT, true, false, false),
            release(state)));
    steps.add(
        new Step(
            deselected.and(Levels.low(clockPin)),
            new State(0, Kind.SILENT, false, false, false),
            release(state)));
    return steps;
  }

  private Step clockHigh(State state) {
    Levels levels = new Levels(clockPin, selectPin);
    if (state.clockHigh()) {
      return new Step(levels, state, List.of());
    }
    int bits = (state.bits() + 1) % SerialHeader.FRAME_BITS;
    Kind kind = state.reads() ? Kind.ASKING : state.kind();
    return new Step(
        levels,
        new State(bits, bits == 0 ? Kind.SILENT : kind, true, false, state.driving()),
        List.of());
  }

  private void addClockLow(State state, List<Step> steps) {
    int bits = state.bits();
    boolean driving = state.driving();
    List<Forecast.Drive> drives = new ArrayList<>();
    if (state.clockHigh()) {
      if (state.kind() == Kind.ASKING && bits >= SerialHeader.BITS) {
        return;
      }
      driving = state.kind() == Kind.ANSWERING;
      if (driving) {
        output.present(DriveSink.into(drives), bits - SerialHeader.BITS);
      } else {
        drives = release(state);
      }
    }
    Levels levels = Levels.low(selectPin | clockPin);
    if (bits == header.readBit()) {
      steps.add(
          new Step(
              levels.and(Levels.high(dataPin)),
              new State(bits, state.kind(), false, true, driving),
              drives));
    }
    steps.add(new Step(levels, new State(bits, state.kind(), false, false, driving), drives));
  }

  private List<Forecast.Drive> release(State state) {
    List<Forecast.Drive> drives = new ArrayList<>();
    if (state.driving()) {
      output.withdraw(DriveSink.into(drives));
    }
    return drives;
  }
}
