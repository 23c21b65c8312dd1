package dev.lcdsim.kernel;

import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class AllocationTest {
  private static final int CYCLES = 100_000;

  @Test
  void nothingIsAllocatedPerEvent() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Kernel kernel = new Kernel()) {
      SimModule top = new SimModule(kernel, "top");
      Clock clock = Clock.ofPeriod(top, "clock", 10 * NS);
      LongSignal count = new LongSignal(top, "count", 0);
      Event late = top.event("late");
      EventList both = EventList.allOf(count.changed(), late);
      top.method("count", () -> count.write(count.read() + 1)).sensitiveTo(clock.posedge());
      top.method("delay", () -> late.notifyAfter(13 * NS)).sensitiveTo(clock.negedge());
      top.method("wait", () -> top.nextTrigger(17 * NS, both));
      kernel.runFor(1000 * NS);

      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < CYCLES; i++) {
        kernel.advanceTo(kernel.now() + 10 * NS);
        kernel.settle();
      }
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;

      assertThat(count.read()).isGreaterThan(CYCLES);
      // The JVM allocates a little as it compiles; one object a cycle would be 16 times this.
      assertThat(bytes).isLessThan(CYCLES);
    }
  }
}
