package dev.lcdsim.kernel;

import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PortAndClockTest {
  private final Kernel kernel = new Kernel();
  private final SimModule top = new SimModule(kernel, "top");
  private final List<String> log = new ArrayList<>();

  @AfterEach
  void closeKernel() {
    kernel.close();
  }

  @Test
  void sensitivityFollowsAPortThatIsBoundLaterThroughItsParent() {
    SimModule child = new SimModule(top, "child");
    Port<BooleanSignal> inner = new Port<>(child, "clock");
    Port<Clock> outer = new Port<>(top, "clock");
    child
        .method("edge", () -> log.add(child.now() / NS + " " + inner.get().read()))
        .sensitiveTo(inner.event(BooleanSignal::negedge))
        .dontInitialize();
    inner.bind(outer);
    outer.bind(Clock.ofPeriod(top, "source", 10 * NS));

    kernel.runFor(20 * NS);

    assertThat(log).containsExactly("5 false", "15 false");
  }

  @Test
  void anUnboundPortStopsEveryRunUntilItIsBound() {
    kernel.settle();
    Port<IntSignal> inner = new Port<>(new SimModule(top, "child"), "in");
    Port<IntSignal> outer = new Port<>(top, "in");
    inner.bind(outer);

    assertThatThrownBy(kernel::settle).hasMessage("port top.in is not bound");
    assertThatThrownBy(() -> kernel.advanceTo(NS)).hasMessage("port top.in is not bound");
    assertThatThrownBy(() -> outer.bind(inner)).hasMessage("port top.in would be bound to itself");
    IntSignal signal = new IntSignal(top, "signal", 0);
    outer.bind(signal);
    kernel.settle();
    assertThatThrownBy(() -> outer.bind(signal))
        .hasMessage("port top.in is already bound to top.signal");
  }

  @Test
  void aThreeMegahertzClockDoesNotDrift() {
    List<Long> edgesPs = new ArrayList<>();
    top.method("edge", () -> edgesPs.add(top.now()))
        .sensitiveTo(Clock.ofFrequency(top, "clock", 3_000_000).changed())
        .dontInitialize();

    kernel.runFor(10 * Time.MS);

    assertThat(edgesPs).hasSize(60_001);
    for (int edge = 0; edge < edgesPs.size(); edge++) {
      assertThat(edgesPs.get(edge)).isEqualTo(edge * Time.S / 6_000_000);
    }
  }

  @Test
  void impossibleClocksAreRefused() {
    assertThatThrownBy(() -> Clock.ofPeriod(top, "c", 1)).hasMessageContaining("at least 1 ps");
    assertThatThrownBy(() -> Clock.ofFrequency(top, "c", 0)).hasMessageContaining("not 0 Hz");
    assertThatThrownBy(() -> Clock.ofPeriod(top, "c", NS).write(true))
        .hasMessage("clock top.c cannot be written");
  }
}
