package dev.lcdsim.bus;

import static dev.lcdsim.bus.Forecast.FOREVER;
import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.bus.Forecast.Drive;
import dev.lcdsim.bus.Forecast.Transition;
import dev.lcdsim.kernel.Logic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What SDAACK does and will do. The forecast follows every well-formed message, to any address, and
 * leaves spikes, races and changes of other pins to the kernel.
 */
final class I2cForecaster {
  private record Node(I2cState state, boolean sclHigh, boolean sdaHigh) {}

  private final I2cPins pins;
  private final I2cDevice device;
  private final long spikePs;
  private final long ackDelayPs;

  /** The chip answers an edge once it has outlasted the filter. */
  private final long reactionPs;

  private final Drive undecided;
  private final Drive pulling;
  private final Drive released;

  // The machines made so far, by first state, and the other pins' levels that they hold for.
  private final Map<Node, List<List<Transition>>> walked = new HashMap<>();
  private Levels walkedWith = Levels.ANY;

  I2cForecaster(I2cReceiver.Setup setup) {
    pins = setup.pins();
    device = setup.device();
    spikePs = setup.spikePs();
    ackDelayPs = setup.ackDelayPs();
    reactionPs = spikePs + 1;
    undecided = new Drive(reactionPs, 0, pins.ack(), pins.ack(), pins.ack());
    pulling = new Drive(ackDelayPs, 0, pins.ack(), 0, 0);
    released = new Drive(reactionPs, 0, 0, 0, 0);
  }

  Logic levelAt(long timePs, I2cReceiver receiver) {
    long fromPs = receiver.ackFromPs();
    long toPs = receiver.ackToPs();
    if (fromPs == NEVER || timePs < fromPs + reactionPs || timePs - reactionPs >= toPs) {
      return Logic.Z;
    }
    return Math.min(timePs, toPs) >= fromPs + ackDelayPs ? Logic.ZERO : Logic.X;
  }

  /** When the level may next change, or {@link Forecast#FOREVER}. */
  long nextChangePs(long timePs, I2cReceiver receiver) {
    long fromPs = receiver.ackFromPs();
    long toPs = receiver.ackToPs();
    if (fromPs == NEVER || timePs - reactionPs >= toPs) {
      return FOREVER;
    } else if (timePs < fromPs + reactionPs) {
      return fromPs + reactionPs;
    } else if (timePs < fromPs + ackDelayPs && fromPs + ackDelayPs <= toPs) {
      return fromPs + ackDelayPs;
    }
    return toPs == FOREVER ? FOREVER : toPs + reactionPs;
  }

  /** The forecast of a settled receiver, whose chip has some pins on nets. */
  Forecast forecast(long timePs, I2cReceiver receiver, Instant lines, int onNets) {
    List<Drive> drives = new ArrayList<>();
    for (long atPs = timePs; atPs != FOREVER; atPs = nextChangePs(atPs, receiver)) {
      Logic level = levelAt(atPs, receiver);
      Drive like = level == Logic.Z ? released : level == Logic.X ? undecided : pulling;
      drives.add(new Drive(atPs - timePs, 0, like.driven(), like.value(), like.unknown()));
    }
    int watched = onNets & ~pins.ack();
    if ((lines.unknown() & watched) != 0 || lines.timePs() > timePs || !device.isPowered(timePs)) {
      return new Forecast(drives, List.of(List.of()));
    }
    int others = watched & ~pins.scl() & ~pins.sda();
    Levels levels = new Levels(lines.high() & others, lines.low() & others);
    if (!levels.equals(walkedWith)) {
      walkedWith = levels;
      walked.clear();
    }
    boolean sclHigh = (lines.high() & pins.scl()) != 0;
    boolean sdaHigh = (lines.high() & pins.sda()) != 0;
    Node now = new Node(receiver.state(), sclHigh, sdaHigh);
    return new Forecast(
        drives, walked.computeIfAbsent(now, first -> new Walk(levels, lines.high()).from(first)));
  }

  /** Numbers the states that can be reached while the other pins stay as they are. */
  private final class Walk {
    private final Levels others;
    private final int address;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();

    Walk(Levels others, int high) {
      this.others = others;
      address = pins.address(high);
    }

    List<List<Transition>> from(Node first) {
      List<List<Transition>> states = new ArrayList<>();
      number(first);
      for (int i = 0; i < nodes.size(); i++) {
        states.add(steps(nodes.get(i)));
      }
      return List.copyOf(states);
    }

    private List<Transition> steps(Node node) {
      I2cState state = node.state();
      boolean sda = node.sdaHigh();
      if (!node.sclHigh()) {
        return List.of(
            step(new Node(state.rise(sda, address), true, sda), pins.scl(), List.of()),
            step(new Node(state, false, !sda), pins.sda(), List.of()));
      }
      List<Drive> drives =
          state.fallBeginsAck()
              ? List.of(undecided, pulling)
              : state.isAcknowledging() ? List.of(released) : List.of();
      int both = pins.scl() | pins.sda();
      List<Transition> steps = new ArrayList<>();
      steps.add(step(new Node(state.fall(), false, sda), both, drives));
      steps.add(step(new Node(state.fall(), false, !sda), both, drives));
      if (state.clocks() != I2cState.ACK_CLOCK) {
        I2cState next = sda ? I2cState.STARTED : I2cState.IDLE;
        steps.add(step(new Node(next, true, !sda), pins.sda(), List.of()));
      }
      return List.copyOf(steps);
    }

    private Transition step(Node to, int steady, List<Drive> drives) {
      int high = (to.sclHigh() ? pins.scl() : 0) | (to.sdaHigh() ? pins.sda() : 0);
      Levels levels = new Levels(high, (pins.scl() | pins.sda()) & ~high).and(others);
      return new Transition(levels, FOREVER, number(to), drives, steady, spikePs);
    }

    private int number(Node node) {
      if (numbers.putIfAbsent(node, nodes.size()) == null) {
        nodes.add(node);
      }
      return numbers.getOrDefault(node, 0);
    }
  }
}
