package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.glass.Frame;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandFaultsTest {
  @Test
  void exactlyTheCodesOutsideTheListOfOperationsAreForbidden() {
    List<String> listed =
        List.of(
            "1010111.",
            "01......",
            "1011....",
            "0001....",
            "0000....",
            "1010000.",
            "1010011.",
            "1010010.",
            "1010001.",
            "11100000",
            "11101110",
            "11100010",
            "1100....",
            "00101...",
            "00100(?!111)...",
            "10000001",
            "1010110.",
            "1101....",
            "11100011");
    Frame untouched = Firmware.reset().frame();
    for (int code = 0; code < 256; code++) {
      String bits = Integer.toBinaryString(0x100 | code).substring(1);
      Mpu mpu = Firmware.reset().command(code);
      if (listed.stream().anyMatch(bits::matches)) {
        assertThat(mpu.broken()).as(bits).doesNotContain("forbidden-value");
      } else {
        assertThat(mpu.frame()).as(bits).isEqualTo(untouched);
        assertThat(mpu.broken()).as(bits).containsExactly("forbidden-value");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0x81, 0xAD, 0xD8})
  void secondByteIsNoCommandAndMayFollowStatusRead(int first) {
    Mpu mpu = Firmware.reset().command(first);
    mpu.read(0);
    assertThat(mpu.command(0xFF, 0xAF).frame().state()).containsEntry("display", "on");
    assertThat(mpu.broken()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0x81, 0xAD, 0xD8})
  void dataBetweenTheTwoBytesIsIgnoredAndTheChipGoesOnWaiting(int first) {
    Mpu mpu = Firmware.reset().command(first).data(1, 2).command(0xAF);
    assertThat(mpu.frame().state()).containsEntry("display", "off").containsEntry("column", "0");
    assertThat(mpu.broken()).containsExactly("forbidden-value");
  }

  @Test
  void commandWithAnUnknownBitIsOneFinding() {
    assertThat(Firmware.reset().write(0, 0xAF, 0x20).broken()).containsExactly("unknown-input");
  }

  @Test
  void writesToAnAddressThatDoesNotExistAreLostAndOneFinding() {
    for (int[] address : new int[][] {{9, 0}, {15, 0}, {0, 0x84}, {0, 0x90}, {8, 0xFF}}) {
      Mpu mpu = Firmware.moveTo(Firmware.showing("8080"), address[0], address[1]).data(0xFF, 0xFF);
      mpu.read(1);
      assertThat(mpu.read(1)).isEqualTo("xxxxxxxx");
      assertThat(Firmware.lit(mpu)).isEmpty();
      assertThat(mpu.broken()).containsExactly("address-range");
    }
  }

  @Test
  void columnOutOfRangeOnlyBetweenItsHalvesIsNoFault() {
    assertThat(Firmware.reset().command(0x10, 0x0F, 0x18, 0x03).data(0).broken()).isEmpty();
    assertThat(Firmware.reset().command(0x03, 0x18, 0x0F, 0x10).data(0).broken()).isEmpty();
    assertThat(Firmware.reset().command(0x0F, 0xE3, 0x18, 0xB1, 0x03).data(0).broken()).isEmpty();
  }

  @Test
  void columnThatIsNamedUsedOrLeftOutOfRangeIsOneFinding() {
    assertThat(Firmware.reset().command(0x18, 0x04, 0x10, 0x00).broken())
        .containsExactly("address-range");
    assertThat(Firmware.reset().command(0x10, 0x0F, 0x18).data(0, 0).command(0x00).broken())
        .containsExactly("address-range");
    assertThat(Firmware.reset().command(0x10, 0x0F, 0x18).broken())
        .containsExactly("address-range");
  }

  @Test
  void rdAndWrLowTogetherAreOneFindingAndWriteNothing() {
    Mpu mpu = Firmware.reset().select(1, false);
    mpu.rig().set("RD", 0).set("WR", 0).after(US).set("RD", 1).set("WR", 1).after(US);
    mpu.deselect().command(0x00).read(1);
    assertThat(mpu.read(1)).isEqualTo("xxxxxxxx");
    assertThat(mpu.broken()).containsExactly("forbidden-value");
  }

  @Test
  void byteCutShortIsLostAndTheNextIsWhole() {
    Mpu mpu = new Mpu("ml9059", "serial").reset().select(0, false);
    mpu.rig().set("SCL", 1).after(US).set("SCL", 0).after(US);
    assertThat(mpu.deselect().command(0xAF).frame().state()).containsEntry("display", "on");
    assertThat(mpu.broken()).containsExactly("partial-transfer");
  }
}
