package dev.lcdsim.chips.ml9059;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.chips.graphic.Mpu;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadTest {
  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800"})
  void dataFollowsADummyRead(String bus) {
    Mpu mpu =
        new Mpu("ml9059", bus)
            .reset()
            .command(0xB3, 0x12, 0x05)
            .data(0xC1, 0x5A)
            .command(0x12, 0x05);
    assertThat(List.of(mpu.read(1), mpu.read(1), mpu.read(1), mpu.read(1)))
        .containsExactly("xxxxxxxx", "11000001", "01011010", "xxxxxxxx");
    assertThat(mpu.broken()).isEmpty();
  }
}
