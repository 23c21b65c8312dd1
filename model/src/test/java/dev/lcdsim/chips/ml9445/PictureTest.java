package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.chips.ml9445.Firmware.lit;
import static dev.lcdsim.chips.ml9445.Firmware.moveTo;
import static dev.lcdsim.chips.ml9445.Firmware.showing;
import static dev.lcdsim.kernel.Time.MS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.InitiatorSocket;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800", "serial", "i2c"})
  void aByteIsAColumnWithDb0OnTop(String bus) {
    Mpu mpu = moveTo(showing(bus), 7, 178).data(0x81, 0x02);
    assertThat(lit(mpu)).containsExactly("56:178", "57:179", "63:178");
    assertThat(mpu.frame().pixels()).hasSize(65).allMatch(row -> row.matches("[.#]{180}"));
    assertThat(mpu.broken()).isEmpty();
  }

  /** The RAM has dots on lines 00H, 01H, 02H, 40H, 7FH, 80H and 81H, in columns 0 to 6. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
      as reset leaves it,       E3,             0:0 1:1 2:2 64:5
      ADC reverse,              A1,             0:179 1:178 2:177 64:174
      ADC forward again,        A1 A0,          0:0 1:1 2:2 64:5
      start line 1,             8A 01,          0:1 1:2 63:3 64:5
      second screen,            8A C0,          0:3 63:4 64:6
      lines wrap at 7FH,        8A 7F,          0:4 1:0 2:1 3:2 64:5
      reverse scan,             C5,             61:2 62:1 63:0 64:5
      comb,                     C1,             0:0 1:2 32:1 64:5
      comb reversed,            C1 C5,          31:1 62:2 63:0 64:5
      normal and forward again, C1 C5 C0 C4,    0:0 1:1 2:2 64:5
      1/3 duty,                 6D 00 00,       0:0 1:1 64:5
      1/3 duty too,             6D C1 C0,       0:0 1:1 64:5
      1/4 duty from COM10,      6D 02 0A,       10:0 11:1 12:2 64:5
      the same reversed,        6D 02 0A C5,    51:2 52:1 53:0 64:5
      the same as a comb,       6D 02 0A C1,    5:0 6:2 37:1 64:5
      commons wrap at COM63,    6D 02 3F,       0:1 1:2 63:0 64:5
      display off,              AE,             ''
      all-on with reverse,      A5 A7,          ''
      all-on and off again,     A5 A4,          0:0 1:1 2:2 64:5
      reverse and back,         A7 A6,          0:0 1:1 2:2 64:5
      """)
  void commandsMapTheRamOntoThePins(String name, String commands, String dots) {
    Mpu mpu = showing("8080").data(0x01, 0x02, 0x04);
    moveTo(mpu, 8, 3).data(0x01);
    moveTo(mpu, 15, 4).data(0x80);
    moveTo(mpu, 16, 5).data(0x01, 0xFE);
    moveTo(mpu, 17, 6).data(0x01);
    assertThat(String.join(" ", lit(mpu.command(Firmware.bytes(commands)))))
        .as(name)
        .isEqualTo(dots);
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void reverseDisplayAndAllOnReachComsButNoUnusedCommon() {
    Mpu mpu = showing("8080").data(0x01).command(0xA7).after(Firmware.FRAMES_PS);
    assertThat(mpu.dots('.')).containsExactly("0:0");
    assertThat(lit(mpu.command(0xA6, 0xA5))).hasSize(65 * 180);
    assertThat(lit(mpu.command(0x6D, 0x1F, 0x00))).hasSize(33 * 180).contains("31:0", "64:179");
  }

  @ParameterizedTest
  @CsvSource({
    "0x84, 2, 5, 2, 6", "0x84, 2, 179, 3, 0", "0x84, 15, 179, 16, 0", "0x84, 17, 179, 0, 0",
    "0x85, 2, 5, 3, 5", "0x85, 15, 5, 16, 5", "0x85, 17, 5, 0, 6", "0x85, 17, 179, 0, 0"
  })
  void theAddressRunsThroughTheWholeRam(
      int increment, int page, int column, String nextPage, String nextColumn) {
    Mpu mpu = moveTo(Firmware.reset().command(increment), page, column).data(0);
    assertThat(mpu.frame().state())
        .containsEntry("page", nextPage)
        .containsEntry("column", nextColumn);
    assertThat(mpu.broken()).isEmpty();
  }

  @Test
  void onlyPagesOnDisplayNeedBeWritten() {
    Mpu mpu = Firmware.reset().command(0xAB, 0x28, 0x0F, 0x6D, 0x0F, 0x00).data(new int[2 * 180]);
    moveTo(mpu, 16, 0).data(new int[180]).after(300 * MS).command(0xAF).after(Firmware.FRAMES_PS);
    assertThat(mpu.dots('?')).isEmpty();
    assertThat(mpu.command(0x8A, 0x81).after(Firmware.FRAMES_PS).dots('?'))
        .hasSize(2 * 180)
        .contains("15:0", "64:0");
    assertThat(mpu.findings())
        .extracting(Finding::rule, Finding::message)
        .containsExactly(
            tuple(
                "unwritten-ram",
                "the display shows never-written RAM in pages 2, 17, first at column 00H of page 2"));
  }

  @Test
  void anUnknownDataBitIsAnUnknownDot() {
    Mpu mpu = showing("8080").write(1, 0x05, 0x04);
    assertThat(lit(mpu)).containsExactly("0:0");
    assertThat(mpu.dots('?')).containsExactly("2:0");
    assertThat(mpu.broken()).containsExactly("unknown-input");
  }

  @Test
  void debugTransportReachesAllEighteenPages() {
    Rig rig = Rig.unwired("ml9445", "8080");
    InitiatorSocket debugger = rig.bindInitiator();
    assertThat(debugger.debugTransport(GenericPayload.write(0, new byte[4000])))
        .isEqualTo(18 * 180);
    debugger.debugTransport(GenericPayload.write(16 * 180 + 1, (byte) 1));
    rig.transact(GenericPayload.write(0, HexFormat.of().parseHex("AB280FAF")));
    assertThat(rig.after(Firmware.FRAMES_PS).frame().pixels().get(64)).startsWith(".#.");
  }
}
