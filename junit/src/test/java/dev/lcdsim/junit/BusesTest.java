package dev.lcdsim.junit;

import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.bus.I2cTiming;
import dev.lcdsim.bus.ParallelTiming;
import dev.lcdsim.bus.SerialTiming;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every bus of every chip carries a picture, breaks no limit by itself, and can be made to. */
class BusesTest {
  private static final Duration MICROSECOND = Duration.ofNanos(1000);
  private static final Duration MILLISECOND = Duration.ofMillis(1);
  private static final int ML9445_ADDRESS = 0x30;
  private static final int ML9489_ADDRESS = 0x32;

  private static Lcd reset(Lcd lcd, String pin) {
    lcd.pins().set(pin, 0);
    lcd.sleep(MILLISECOND);
    lcd.pins().set(pin, 1);
    lcd.sleep(MILLISECOND);
    return lcd;
  }

  /** Takes the level of A0 and a byte. */
  private static BiConsumer<Integer, Integer> writer(Lcd lcd, String bus) {
    return switch (bus) {
      case "serial" -> (a0, value) -> lcd.serial().write(a0, value);
      case "i2c" ->
          (a0, value) -> assertThat(lcd.i2c().write(ML9445_ADDRESS, a0 << 6, value)).isTrue();
      default -> (a0, value) -> lcd.parallel().write(a0, value);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "ml9059, 8080",
    "ml9059, 6800",
    "ml9059, serial",
    "ml9445, 8080",
    "ml9445, 6800",
    "ml9445, serial",
    "ml9445, i2c"
  })
  void aGraphicChipShowsItsColumns(String model, String bus) {
    try (Lcd lcd = reset(Lcd.of(model, bus, "v1: 10 V", "external_levels: true"), "RES")) {
      BiConsumer<Integer, Integer> write = writer(lcd, bus);
      write.accept(1, 0b011);
      write.accept(1, 0b110);
      if (model.equals("ml9445")) {
        write.accept(0, 0xAB); // oscillator on
      }
      write.accept(0, 0xAF);
      lcd.awaitFrame();

      lcd.assertPixels(0, 0, "#.", "##", ".#", "..");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800"})
  void aParallelBusReadsBackAndIsJudgedByItsTiming(String bus) {
    try (Lcd lcd = reset(Lcd.of("ml9059", bus), "RES")) {
      ParallelPort port = lcd.parallel();
      port.write(1, 0x5A, (byte) 0xC3);
      port.write(0, 0x00, 0x10);
      port.read(1);
      assertThat(new int[] {port.read(1), port.read(1)}).containsExactly(0x5A, 0xC3);
      lcd.assertNoFindings();

      port.withTiming(new ParallelTiming(50 * NS, 29 * NS, 200 * NS, 60 * NS, 20 * NS, 0, true))
          .write(1, 0);
      lcd.assertFinding(bus.equals("8080") ? "tCCLW" : "tEWHW");
    }
  }

  @Test
  void spiWorksInModes0And3ButNotIn1() {
    try (Lcd lcd = reset(Lcd.of("ml9059", "serial"), "RES")) {
      for (int mode : new int[] {3, 0, 3, 1}) {
        lcd.assertNoFindings();
        long halfPs = 200 * NS;
        lcd.serial()
            .withTiming(
                new SerialTiming(halfPs, halfPs, mode, false, halfPs, halfPs, 0, 0, true, true))
            .write(1, 0x55);
      }
      lcd.assertFinding("tSDH");
      assertThat(lcd.frame().state()).containsEntry("column", "4");
    }
  }

  @Test
  void theMl9044AnswersOnItsSerialBus() {
    try (Lcd lcd = Lcd.of("ml9044", "serial", "powered_at: -20 ms")) {
      lcd.serial().write(0, 0x9F, 0x0C);
      lcd.sleep(MILLISECOND);
      lcd.serial().write(0, 0xDF, 'A');
      assertThat(lcd.serial().exchange(0xBF, 0)[1]).as("busy").isGreaterThanOrEqualTo(0x80);
      lcd.sleep(MILLISECOND);

      assertThat(lcd.serial().exchange(0xBF, 0)[1]).as("the address counter").isOne();
      lcd.assertText("A");
    }
  }

  private static void strobe(Lcd lcd, Runnable whileHigh) {
    lcd.sleep(MICROSECOND);
    lcd.pins().set("E", 1);
    lcd.sleep(MICROSECOND);
    whileHigh.run();
    lcd.pins().set("E", 0);
    lcd.sleep(MILLISECOND);
  }

  @Test
  void pinsWriteAndReadAndMixWithTheBusDriver() {
    try (Lcd lcd = Lcd.of("ml9044", "parallel", "powered_at: -20 ms")) {
      PinPort pins = lcd.pins();
      pins.set("RW", 0).set("RS0", 0).set("DB", 0x0C);
      strobe(lcd, () -> {});
      lcd.parallel().write(3, 'A');
      lcd.sleep(MILLISECOND);
      // The bus driver left RS0 high, though the pin was last set to 0.
      pins.set("RS0", 0).release("DB").set("RW", 1);
      strobe(lcd, () -> assertThat(pins.read("DB")).as("the address counter").isOne());
      lcd.assertText("A");
      lcd.assertNoFindings();

      assertThat(pins.read("db7")).as("its pull-up").isOne();
      pins.set("E", 1);
      lcd.sleep(Duration.ofNanos(349));
      assertThat(pins.read("DB")).as("inverted until tD").isEqualTo(0xFE);
      lcd.assertFinding("read-window");
    }
  }

  @Test
  void bitBangedI2cHearsTheAckOfItsOwnAddressOnly() {
    assertThat(ackOf(ML9445_ADDRESS)).isZero();
    assertThat(ackOf(ML9445_ADDRESS + 1)).isOne();
  }

  private static int ackOf(int address) {
    try (Lcd lcd = reset(Lcd.of("ml9445", "i2c"), "RES")) {
      lcd.allow("no-access");
      PinPort pins = lcd.pins().set("SDA", 0);
      for (int bit = 8; bit >= 0; bit--) {
        lcd.sleep(MICROSECOND.multipliedBy(5));
        pins.set("SCL", 0).set("SDA", 0);
        if (((address << 2 | 1) >> bit & 1) != 0) {
          pins.release("SDA");
        }
        lcd.sleep(MICROSECOND.multipliedBy(5));
        pins.release("SCL");
      }
      lcd.sleep(MICROSECOND);
      return pins.read("SDA");
    }
  }

  @Test
  void theMl9475TakesFramesOf46Bits() {
    try (Lcd lcd = reset(Lcd.of("ml9475", "serial"), "RESET")) {
      lcd.threeWire().send("11" + "0".repeat(37) + "1  10 0100");
      lcd.threeWire().send("1101");
      lcd.awaitFrame();

      lcd.assertPixels(0, 1, "#" + ".".repeat(37) + "##");
      lcd.threeWire().withPeriod(Duration.ofNanos(498)).send("1101");
      lcd.assertFinding("fCP");
    }
  }

  @Test
  void aSegmentGlassIsReadAsText() {
    String glass = "glass: {segments: {SEG1-SEG2: f g e d / a b c dp}}";
    try (Lcd lcd = reset(Lcd.of("ml9475", "serial", glass), "RESET")) {
      List<String> commons = List.of("00", "10", "01", "11");
      for (int common = 0; common < 4; common++) {
        // SEG2, then SEG1: only a, b and c are on.
        String segments = "0".repeat(38) + (common < 3 ? "10" : "00");
        lcd.threeWire().send(segments + commons.get(common) + "0100");
      }
      lcd.threeWire().send("1101");
      lcd.awaitFrame();

      lcd.assertText("7");
    }
  }

  @Test
  void theMl9489TakesBytesOnThreeWires() {
    try (Lcd lcd = Lcd.of("ml9489", "serial", "duty: static")) {
      lcd.sleep(MILLISECOND);
      int[] frame = new int[21];
      frame[0] = 0b1101_0000;
      frame[20] = 0b0000_0111; // F3, C0 first
      lcd.threeWire().write(frame);
      lcd.threeWire().write(0b0000_1101); // display on
      lcd.awaitFrame();

      lcd.assertPixels(152, 0, "....#.##");
    }
  }

  @Test
  void theMl9489OnI2cFollowsItsAddressPinAndJudgesTheClock() {
    try (Lcd lcd = Lcd.of("ml9489", "i2c", "duty: static")) {
      lcd.pins().set("SA0", 1);
      lcd.sleep(MILLISECOND);
      assertThat(lcd.i2c().write(ML9489_ADDRESS, 0x80, 0xB0)).isFalse();
      assertThat(lcd.i2c().write(ML9489_ADDRESS + 1, 0x80, 0xB0, 0x80, 0xE0, 0x40, 0xD0)).isTrue();
      lcd.awaitFrame();

      lcd.assertPixels(152, 0, "##.#....");
      long levelPs = 1000 * NS;
      lcd.i2c()
          .withTiming(new I2cTiming(levelPs, 1400 * NS, 0, levelPs, levelPs, levelPs, true))
          .write(ML9489_ADDRESS + 1);
      lcd.assertFinding("fSCL");
    }
  }
}
