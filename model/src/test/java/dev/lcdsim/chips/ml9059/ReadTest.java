package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.chips.graphic.Mpu;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadTest {
  private static final String UNDEFINED = "xxxxxxxx";

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800"})
  void dataFollowsOneDummyRead(String bus) {
    Mpu mpu =
        new Mpu("ml9059", bus)
            .reset()
            .command(0xB3, 0x12, 0x05)
            .data(0xC1, 0x5A)
            .command(0x12, 0x05);
    assertThat(reads(mpu, 4)).containsExactly(UNDEFINED, "11000001", "01011010", UNDEFINED);
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void writeOrAnyAddressCallsForAnotherDummyReadButStatusDoesNot() {
    Mpu mpu = Firmware.reset().data(1, 2, 3, 4, 5, 6, 7, 8).command(0x00).data(9);
    assertThat(reads(mpu, 2)).containsExactly(UNDEFINED, "00000010");
    mpu.read(0);
    assertThat(reads(mpu, 1)).containsExactly("00000011");
    assertThat(reads(mpu.command(0xB0), 2)).containsExactly(UNDEFINED, "00000101");
    assertThat(reads(mpu.command(0x10), 2)).containsExactly(UNDEFINED, "00000111");
  }

  @Test
  void dummyReadNeedsNoSample() {
    Mpu mpu =
        Firmware.reset().select(1, true).strobe(true, true).after(US).strobe(true, false).after(US);
    mpu.rig().sample("DB");
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void readsStopAtTheLastColumn() {
    Mpu mpu = Firmware.reset().command(0x18, 0x02).data(1, 2).command(0x02);
    assertThat(reads(mpu, 4)).containsExactly(UNDEFINED, "00000001", "00000010", "00000010");
  }

  @Test
  void indicatorPageKeepsOnlyDb0() {
    Mpu mpu = Firmware.reset().command(0xB8).data(0xFF, 0xFE).command(0x00);
    assertThat(reads(mpu, 3)).containsExactly(UNDEFINED, "xxxxxxx1", "xxxxxxx0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800"})
  void readModifyWriteAdvancesOnWritesOnlyAndEndGoesBack(String bus) {
    Mpu mpu = Firmware.moveTo(Firmware.showing(bus), 0, 20).data(0x01, 0x02);
    Firmware.moveTo(mpu, 0, 20).command(0xE0);
    for (int i = 0; i < 2; i++) {
      assertThat(mpu.read(1)).isEqualTo(UNDEFINED);
      mpu.data(Integer.parseInt(mpu.read(1), 2) | 0x80);
    }
    assertThat(Firmware.lit(mpu)).containsExactly("0:20", "1:21", "7:20", "7:21");
    assertThat(reads(mpu.command(0xEE), 3)).containsExactly(UNDEFINED, "10000001", "10000010");
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void endReturnsToTheLatestReadModifyWriteAndOtherwiseDoesNothing() {
    Mpu mpu = Firmware.reset().command(0xE0).data(0).command(0xE0).data(0, 0).command(0xEE);
    assertThat(mpu.frame().state()).containsEntry("column", "1");
    assertThat(mpu.data(0).command(0xEE).frame().state()).containsEntry("column", "2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800"})
  void statusHasTheOppositePolarityOfTheCommands(String bus) {
    Mpu mpu = new Mpu("ml9059", bus).reset();
    assertThat(mpu.read(0)).isEqualTo("0110xxxx");
    assertThat(mpu.command(0xA1).read(0)).isEqualTo("0010xxxx");
    assertThat(mpu.command(0xAF).read(0)).isEqualTo("0000xxxx");
    assertThat(mpu.command(0xA0).read(0)).isEqualTo("0100xxxx");
  }

  private static List<String> reads(Mpu mpu, int count) {
    return Stream.generate(() -> mpu.read(1)).limit(count).toList();
  }
}
