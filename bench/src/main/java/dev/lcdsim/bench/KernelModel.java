package dev.lcdsim.bench;

import dev.lcdsim.kernel.Clock;
import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.IntSignal;
import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.SimModule;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.InitiatorSocket;
import dev.lcdsim.tlm.QuantumKeeper;
import dev.lcdsim.tlm.ResponseStatus;
import dev.lcdsim.tlm.Router;
import dev.lcdsim.tlm.TargetSocket;
import java.util.ArrayList;
import java.util.List;

/** The models of {@code bench/peers/systemc.cpp}, line for line. */
final class KernelModel implements AutoCloseable {
  private static final int CLASSES = 4;
  private static final int MULTIPLIER = 1_664_525;
  private static final long CLOCK_PS = 10 * Time.NS;
  private static final int MEMORY_BYTES = 4096;
  private static final int WORD_BYTES = 4;

  /** A module with one process, and what that has computed. */
  private static final class Part extends SimModule {
    long activations;
    int state;

    Part(SimModule parent, int index) {
      super(parent, "part" + index);
      state = index + 1;
    }

    // The four classes of process. Each maps different inputs to different results.
    int count(int input) {
      return keep(input + 1);
    }

    int shift(int input) {
      return keep(input ^ (input << 5));
    }

    int multiply(int input) {
      return keep(input * MULTIPLIER + 1);
    }

    int rotate(int input) {
      return keep(Integer.rotateLeft(input, 7) + 3);
    }

    private int keep(int result) {
      activations++;
      state = result;
      return result;
    }
  }

  private final Kernel kernel = new Kernel();
  private final SimModule top = new SimModule(kernel, "top");
  private final List<Part> parts = new ArrayList<>();

  KernelModel(String name, int size) {
    switch (name) {
      case "timed" -> timed(size);
      case "clocked" -> clocked(size);
      case "chain" -> chain(size);
      case "tlm" -> looselyTimed(size);
      case "threads" -> threads(size);
      default -> throw new IllegalArgumentException("there is no model " + name);
    }
  }

  Sample runFor(long durationPs) {
    long startNs = System.nanoTime();
    kernel.advanceTo(kernel.now() + durationPs);
    double seconds = Sample.secondsSince(startNs);
    long activations = 0;
    int digest = 0;
    for (Part part : parts) {
      activations += part.activations;
      digest = digest * MULTIPLIER + part.state;
    }
    return new Sample(seconds, activations + " " + Integer.toUnsignedString(digest));
  }

  @Override
  public void close() {
    kernel.close();
  }

  private Part newPart() {
    Part part = new Part(top, parts.size());
    parts.add(part);
    return part;
  }

  /** 61 different periods, from 10 to 70 ns. */
  private static long periodPs(int index) {
    return (10 + index * 7L % 61) * Time.NS;
  }

  private void timed(int size) {
    for (int i = 0; i < size; i++) {
      Part part = newPart();
      Event tick = part.event("tick");
      long periodPs = periodPs(i);
      Runnable body =
          switch (i % CLASSES) {
            case 0 ->
                () -> {
                  part.count(part.state);
                  tick.notifyAfter(periodPs);
                };
            case 1 ->
                () -> {
                  part.shift(part.state);
                  tick.notifyAfter(periodPs);
                };
            case 2 ->
                () -> {
                  part.multiply(part.state);
                  part.nextTrigger(periodPs);
                };
            default ->
                () -> {
                  part.rotate(part.state);
                  part.nextTrigger(periodPs);
                };
          };
      part.method("run", body).sensitiveTo(tick);
    }
  }

  private void clocked(int size) {
    Clock clock = Clock.ofPeriod(top, "clock", CLOCK_PS);
    List<IntSignal> signals = signals(size);
    for (int i = 0; i < size; i++) {
      stage(i, signals.get(i), signals.get((i + 1) % size), clock.posedge());
    }
  }

  private void chain(int size) {
    Clock clock = Clock.ofPeriod(top, "clock", CLOCK_PS);
    List<IntSignal> signals = signals(size);
    stage(0, signals.get(0), signals.get(0), clock.posedge());
    for (int i = 1; i < size; i++) {
      stage(i, signals.get(i - 1), signals.get(i), signals.get(i - 1).changed());
    }
  }

  private List<IntSignal> signals(int count) {
    List<IntSignal> signals = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      signals.add(new IntSignal(top, "signal" + i, i));
    }
    return signals;
  }

  private void stage(int index, IntSignal in, IntSignal out, Event trigger) {
    Part part = newPart();
    Runnable body =
        switch (index % CLASSES) {
          case 0 -> () -> out.write(part.count(in.read()));
          case 1 -> () -> out.write(part.shift(in.read()));
          case 2 -> () -> out.write(part.multiply(in.read()));
          default -> () -> out.write(part.rotate(in.read()));
        };
    part.method("run", body).sensitiveTo(trigger).dontInitialize();
  }

  private void threads(int size) {
    for (int i = 0; i < size; i++) {
      Part part = newPart();
      long periodPs = periodPs(i);
      part.thread(
          "run",
          () -> {
            while (true) {
              part.multiply(part.state);
              part.waitFor(periodPs);
            }
          });
    }
  }

  private void looselyTimed(int memories) {
    Router router = new Router(top, "router");
    for (int i = 0; i < memories; i++) {
      router.map((long) i * MEMORY_BYTES, MEMORY_BYTES, memory(i));
    }
    Part cpu = newPart();
    InitiatorSocket socket = new InitiatorSocket(cpu, "socket");
    socket.bind(router.input());
    int addressMask = memories * MEMORY_BYTES - WORD_BYTES;
    cpu.thread(
        "run",
        () -> {
          QuantumKeeper keeper = new QuantumKeeper(cpu, Time.US);
          byte[] word = new byte[WORD_BYTES];
          GenericPayload payload = new GenericPayload().setData(word);
          while (true) {
            int random = cpu.multiply(cpu.state + (word[0] & 0xFF));
            word[0] = (byte) (random >>> 24);
            payload
                .setCommand((cpu.activations & 1) == 0 ? Command.READ : Command.WRITE)
                .setAddress((random >>> 8) & addressMask)
                .setResponse(ResponseStatus.INCOMPLETE);
            keeper.setAndSync(socket.blockingTransport(payload, keeper.localTimePs()));
          }
        });
  }

  private TargetSocket memory(int index) {
    byte[] bytes = new byte[MEMORY_BYTES];
    return new TargetSocket(top, "memory" + index)
        .onBlocking(
            (payload, delayPs) -> {
              int address = (int) payload.address();
              if (payload.command() == Command.READ) {
                System.arraycopy(bytes, address, payload.data(), 0, payload.length());
              } else {
                System.arraycopy(payload.data(), 0, bytes, address, payload.length());
              }
              payload.setResponse(ResponseStatus.OK);
              return delayPs + CLOCK_PS;
            });
  }
}
