package dev.lcdsim.kernel;

import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ThreadProcessTest {
  private final Kernel kernel = new Kernel();
  private final SimModule top = new SimModule(kernel, "top");
  private final List<String> log = new ArrayList<>();

  @AfterEach
  void closeKernel() {
    kernel.close();
  }

  @Test
  void aWaitingThreadRunsTheSchedulerWithoutSwitching() {
    Clock clock = Clock.ofPeriod(top, "clock", 10 * NS);
    top.thread("solo", this::waitForEver).sensitiveTo(clock.posedge());
    top.method("where", () -> log.add(Thread.currentThread().getName()))
        .sensitiveTo(clock.negedge())
        .dontInitialize();

    kernel.runFor(30 * NS);

    assertThat(log).containsExactly("top.solo", "top.solo", "top.solo");
  }

  private void waitForEver() {
    while (true) {
      top.waitFor();
    }
  }

  @Test
  void aLoneSleeperKeepsToTheEndOfEachRunCall() {
    top.thread(
        "sleeper",
        () -> {
          while (true) {
            top.waitFor(NS);
            log.add(Time.format(top.now()));
          }
        });

    kernel.advanceTo(3 * NS);
    assertThat(log).containsExactly("1 ns", "2 ns");
    kernel.runUntil(4 * NS);
    assertThat(log).containsExactly("1 ns", "2 ns", "3 ns", "4 ns");
  }

  @Test
  void aLoneSleeperWakesInANewDeltaCycle() {
    BooleanSignal signal = new BooleanSignal(top, "signal", false);
    top.thread(
        "sleeper",
        () -> {
          signal.write(true);
          top.waitFor(0);
          log.add(kernel.deltaCount() + " " + signal.justChanged());
          top.waitFor(NS);
          log.add(kernel.deltaCount() + " " + signal.justChanged());
        });

    kernel.run();

    assertThat(log).containsExactly("1 true", "2 false");
  }

  @Test
  void failingThreadIsNamedAndTerminates() {
    ThreadProcess bad =
        top.thread(
            "bad",
            () -> {
              top.waitFor(2 * NS);
              throw new AssertionError("broken");
            });

    assertThatThrownBy(kernel::run)
        .isInstanceOf(SimulationException.class)
        .hasMessage("process top.bad failed at 2 ns: java.lang.AssertionError: broken");
    assertThat(bad.isTerminated()).isTrue();
  }

  @Test
  void methodFailingOnAThreadsStackLeavesThatThreadAlone() {
    top.thread(
        "host",
        () -> {
          top.waitFor(NS);
          log.add("woke");
        });
    top.method("bad", () -> top.waitFor(NS));

    assertThatThrownBy(kernel::run).hasMessageStartingWith("process top.bad failed");
    kernel.run();
    assertThat(log).containsExactly("woke");
  }

  @Test
  void aThreadCanJoinOneThatItSpawned() {
    top.thread(
        "parent",
        () -> {
          top.waitFor(top.thread("child", () -> top.waitFor(4 * NS)).terminated());
          log.add(Time.format(top.now()));
        });

    kernel.run();

    assertThat(log).containsExactly("4 ns");
  }

  @Test
  void closeUnwindsAndEndsEveryThread() {
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      top.thread(
          "waiter" + i,
          () -> {
            threads.add(Thread.currentThread());
            try {
              top.waitFor();
            } finally {
              log.add("unwound");
              top.waitFor(NS);
              log.add("waited after closing");
            }
          });
    }
    kernel.run();

    kernel.close();

    assertThat(log).containsExactly("unwound", "unwound", "unwound");
    assertThat(threads).hasSize(3).noneMatch(Thread::isAlive);
  }
}
