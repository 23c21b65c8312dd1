package dev.lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lcdsim.tlm.Extension;
import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a timing or an address may be. */
class TimingRangesTest {
  /** Each row has a field's place, its least value and its greatest. */
  @ParameterizedTest
  @CsvSource({
    "serial, 0, 1, 1e12",
    "serial, 1, 1, 1e12",
    "serial, 2, 0, 3",
    "serial, 3, 0, 1e12",
    "serial, 4, 0, 1e12",
    "serial, 5, 0, 9",
    "serial, 6, 0, 1e12",
    "parallel, 0, 0, 1e12",
    "parallel, 1, 1, 1e12",
    "parallel, 2, 0, 1e12",
    "parallel, 3, 0, 30",
    "parallel, 4, 0, 40",
    "parallel, 5, 0, 60",
    "i2c, 0, 1, 1e12",
    "i2c, 1, 1, 1e12",
    "i2c, 2, 0, 19",
    "i2c, 3, 1, 1e12",
    "i2c, 4, 1, 1e12",
    "i2c, 5, 1, 1e12"
  })
  void aTimingThatCannotBeDrawnIsRefused(String bus, int field, long least, double most) {
    assertThat(timing(bus, field, least)).isNotEqualTo(timing(bus, field, (long) most));
    assertThatIllegalArgumentException().isThrownBy(() -> timing(bus, field, least - 1));
    assertThatIllegalArgumentException().isThrownBy(() -> timing(bus, field, (long) most + 1));
  }

  private static Extension timing(String bus, int field, long value) {
    long[] ps =
        switch (bus) {
          case "serial" -> new long[] {10, 20, 0, 0, 0, 0, 0};
          case "parallel" -> new long[] {10, 20, 40, 0, 0, 0};
          default -> new long[] {10, 20, 0, 1, 1, 1};
        };
    ps[field] = value;
    return switch (bus) {
      case "serial" ->
          new SerialTiming(
              ps[0], ps[1], (int) ps[2], false, ps[3], ps[4], ps[5], ps[6], true, true);
      case "parallel" -> new ParallelTiming(ps[0], ps[1], ps[2], ps[3], ps[4], ps[5], true);
      default -> new I2cTiming(ps[0], ps[1], ps[2], ps[3], ps[4], ps[5], true);
    };
  }

  @ParameterizedTest
  @CsvSource({"-2, 1", "128, 0", "49, 1", "50, 2", "0, 8"})
  void anI2cAddressHasSevenBitsAndRoomForItsPins(int base, int pins) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new I2cAddress(base, Collections.nCopies(pins, "SA")));
    assertThat(I2cAddress.of(127).base()).isEqualTo(127);
    assertThat(new I2cAddress(0, Collections.nCopies(7, "SA")).pins()).hasSize(7);
  }
}
