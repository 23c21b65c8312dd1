package dev.lcdsim.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0 ns, 0 ns",
    "999, 999 ps, 999 ps",
    "1001, 1.001 ns, 1.001 ns",
    "250000, 250 ns, 250 ns",
    "-40000, -40 ns, -40 ns",
    "37000000, 37 µs, 37 µs",
    "1520000000, 1.52 ms, 1.52 ms",
    "52301000500, 52.301 ms, 52.3010005 ms",
    "999999600, 1 ms, 999.9996 µs",
    "3600000000000000, 3600 s, 3600 s",
    "-9223372036854775808, -9223372.037 s, -9223372.036854775808 s"
  })
  void formatsInTheLargestUnitThatFits(long ps, String rounded, String exact) {
    assertThat(Time.format(ps)).isEqualTo(rounded);
    assertThat(Time.formatExact(ps)).isEqualTo(exact);
  }
}
