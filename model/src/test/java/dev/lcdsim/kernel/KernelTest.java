package dev.lcdsim.kernel;

import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class KernelTest {
  private final Kernel kernel = new Kernel();
  private final SimModule top = new SimModule(kernel, "top");
  private final List<String> log = new ArrayList<>();

  @AfterEach
  void closeKernel() {
    kernel.close();
  }

  @Test
  void advanceToLetsTheCallerJoinTheFirstEvaluationPhase() {
    IntSignal signal = new IntSignal(top, "signal", 0);
    Event due = top.event("due");
    top.method("read", () -> log.add("read " + signal.read()))
        .sensitiveTo(due, signal.changed())
        .dontInitialize();
    due.notifyAfter(5 * NS);

    kernel.advanceTo(5 * NS);
    kernel.advanceTo(5 * NS);
    assertThat(log).isEmpty();
    signal.write(7);
    kernel.settle();

    assertThat(log).containsExactly("read 0", "read 7");
  }

  @Test
  void runUntilIncludesItsEndAndRunStopsAtTheLastEvent() {
    top.method("tick", this::tickThreeTimes);

    kernel.runUntil(10 * NS);
    assertThat(log).containsExactly("0 ns", "10 ns");
    kernel.runFor(3 * NS);
    assertThat(kernel.now()).isEqualTo(13 * NS);
    assertThat(kernel.nextActivityPs()).isEqualTo(20 * NS);
    kernel.run();
    assertThat(kernel.now()).isEqualTo(20 * NS);
    assertThat(kernel.nextActivityPs()).isEqualTo(Long.MAX_VALUE);
  }

  private void tickThreeTimes() {
    log.add(Time.format(top.now()));
    if (log.size() < 3) {
      top.nextTrigger(10 * NS);
    }
  }

  @Test
  void stopEndsTheRunCallAndLosesNothing() {
    top.method("tick", this::tickThreeTimes);
    top.thread(
        "stopper",
        () -> {
          top.waitFor(12 * NS);
          kernel.stop();
          top.waitFor(NS);
        });

    kernel.runUntil(100 * NS);
    assertThat(kernel.now()).isEqualTo(12 * NS);
    kernel.runUntil(100 * NS);
    assertThat(log).containsExactly("0 ns", "10 ns", "20 ns");
  }

  @Test
  void thousandsOfNotificationsFireAtTheirEarliestUncancelledTime() {
    SplittableRandom random = new SplittableRandom(1);
    List<Event> events = new ArrayList<>();
    Map<Event, Long> duePs = new HashMap<>();
    for (int i = 0; i < 4096; i++) {
      Event event = top.event("event" + i);
      events.add(event);
      top.method("check" + i, () -> assertThat(duePs.remove(event)).isEqualTo(top.now()))
          .sensitiveTo(event)
          .dontInitialize();
    }
    for (int i = 0; i < 100_000; i++) {
      Event event = events.get(random.nextInt(events.size()));
      if (random.nextInt(3) == 0) {
        event.cancel();
        duePs.remove(event);
      } else {
        long delayPs = random.nextLong(1, 3000);
        event.notifyAfter(delayPs);
        duePs.merge(event, kernel.now() + delayPs, Math::min);
      }
      kernel.runFor(random.nextInt(8) == 0 ? 1 : 0);
    }
    kernel.run();

    assertThat(duePs).isEmpty();
  }

  @Test
  void deltaLoopNamesItsProcessesAndNoOthers() {
    BooleanSignal a = new BooleanSignal(top, "a", false);
    BooleanSignal b = new BooleanSignal(top, "b", false);
    top.method("invert", () -> b.write(!a.read())).sensitiveTo(a.changed());
    top.method("copy", () -> a.write(b.read())).sensitiveTo(b.changed());
    top.method("bystander", () -> {});

    assertThatThrownBy(kernel::run)
        .isInstanceOf(SimulationException.class)
        .hasMessage("zero-delay loop at 0 ns through top.copy, top.invert");
  }

  @Test
  void immediateLoopThroughAThreadNamesItsProcesses() {
    Event ping = top.event("ping");
    Event pong = top.event("pong");
    top.method("echo", pong::notifyNow).sensitiveTo(ping).dontInitialize();
    top.thread(
        "caller",
        () -> {
          top.waitFor(3 * NS);
          while (true) {
            ping.notifyNow();
            top.waitFor(pong);
          }
        });

    assertThatThrownBy(kernel::run)
        .hasMessage("zero-delay loop at 3 ns through top.caller, top.echo");
  }

  @Test
  void deltasAtOtherTimesOrInOtherRunCallsAreNoLoop() {
    kernel.setZeroDelayLimit(5);
    Event event = top.event("event");
    top.method("count", () -> log.add("ran")).sensitiveTo(event).dontInitialize();
    for (int i = 0; i < 1000; i++) {
      event.notifyDelta();
      kernel.settle();
    }
    top.method("count", () -> log.add("ran"))
        .sensitiveTo(Clock.ofPeriod(top, "clock", NS).posedge())
        .dontInitialize();
    kernel.runFor(999 * NS);

    assertThat(log).hasSize(2000);
  }

  @Test
  void failingMethodIsNamedAndTheOthersStillRun() {
    RuntimeException cause = new ArithmeticException("no");
    new SimModule(top, "child")
        .method(
            "bad",
            () -> {
              throw cause;
            });
    top.method("good", () -> log.add("good"));

    assertThatThrownBy(kernel::run)
        .isInstanceOf(SimulationException.class)
        .hasMessageStartingWith("process top.child.bad failed at 0 ns")
        .hasCause(cause);
    kernel.run();
    assertThat(log).containsExactly("good");
  }

  @Test
  void misuseIsRefusedWithItsCause() {
    Event event = top.event("event");
    MethodProcess started = top.method("started", () -> {});
    kernel.runUntil(NS);

    assertThatThrownBy(() -> kernel.advanceTo(0))
        .hasMessage("time cannot go back from 1 ns to 0 ns");
    assertThatThrownBy(() -> event.notifyAfter(-NS)).hasMessage("a delay of -1 ns is negative");
    assertThatThrownBy(() -> event.notifyAfter(Long.MAX_VALUE))
        .hasMessageContaining("past the end");
    assertThatThrownBy(() -> new SimModule(top, "a.b")).hasMessageContaining("dot");
    assertThatThrownBy(started::dontInitialize).hasMessageContaining("top.started has started");
    assertThatThrownBy(() -> top.waitFor(NS)).hasMessageContaining("needs a thread process");
    assertThatThrownBy(() -> started.sensitiveTo(new SimModule(new Kernel(), "x").event("e")))
        .hasMessage("event x.e belongs to another kernel");
    top.method("nested", kernel::settle);
    assertThatThrownBy(kernel::settle).hasMessageContaining("already running");
    kernel.close();
    assertThatThrownBy(kernel::settle).hasMessage("the kernel is closed");
  }
}
