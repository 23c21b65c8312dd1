package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BenchCommandTest {
  @Test
  void eachRunGetsADirectoryOfItsOwnWithinTheOutput() {
    Set<String> taken = new HashSet<>();

    assertThat(Stream.of("lcd", "lcd", "..", "tb.lcd").map(n -> BenchCommand.freeName(n, taken)))
        .containsExactly("lcd", "lcd-2", "_..", "tb.lcd");
  }
}
