package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.glass.Frame;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every instruction, over each of the three links. */
class InstructionsTest {
  private static final String OFF = ".....";
  private static final String ON = "#####";

  @ParameterizedTest
  @EnumSource
  void resetLeavesOneBlankLineAndFullContrast(Mcu.Link link) {
    Mcu mcu = new Mcu(link == Mcu.Link.SERIAL ? link : Mcu.Link.EIGHT_BIT).after(15 * MS);

    assertThat(mcu.frame().text()).containsExactly(" ".repeat(24));
    assertThat(mcu.frame().pixels()).hasSize(17).containsOnly(".".repeat(120));
    assertThat(mcu.read(Mcu.EXPANSION)).isEqualTo(0x1F);
    assertThat(mcu.print("ab").poll()).isEqualTo(2);
    assertThat(mcu.line(0)).isEmpty();
    assertThat(mcu.run(0x0C).line(0)).isEqualTo("ab");
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void clearEmptiesDdramAndAbramAndKeepsCgramAndS(Mcu.Link link) {
    Mcu mcu = Mcu.started(link).print("abc").run(0x40).data(0x15).expand(0x60).data(0x1F);

    mcu.run(0x18, 0x05, 0x01);

    assertThat(mcu.poll()).isZero();
    assertThat(mcu.frame().pixels()).containsOnly(".".repeat(120));
    assertThat(mcu.print("x").poll()).as("counts up again").isEqualTo(1);
    assertThat(mcu.line(0)).as("still shifts").isEmpty();
    assertThat(mcu.run(0x1C).line(0)).isEqualTo("x");
    assertThat(mcu.run(0x40).read(Mcu.DATA)).isEqualTo(0x15);
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void homeUndoesAShiftAndKeepsTheText(Mcu.Link link) {
    Mcu mcu = Mcu.started(link).print("abc").run(0x18, 0x45, 0x03);

    assertThat(mcu.poll()).isZero();
    assertThat(mcu.print("A").line(0)).isEqualTo("Abc");
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void entryModeSetsDirectionAndShift(Mcu.Link link) {
    Mcu mcu = Mcu.started(link);

    assertThat(mcu.run(0x04, 0x85).print("abc").line(0)).isEqualTo("   cba");
    assertThat(mcu.run(0x05).print("d").line(0)).isEqualTo("   dcba");
    assertThat(mcu.run(0x07, 0x86).print("12").line(0)).isEqualTo(" dcba12");
    mcu.run(0x82).read(Mcu.DATA);
    mcu.run(0x40).data(0).expand(0x60).data(0);
    assertThat(mcu.line(0)).as("only a DDRAM write shifts").isEqualTo(" dcba12");
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void displayOffHidesEverythingAndLosesNothing(Mcu.Link link) {
    Mcu mcu = Mcu.started(link).expand(0x60).data(0x1F).run(0x80).print("abc");
    Frame before = mcu.frame();

    assertThat(mcu.run(0x0B).frame().pixels()).containsOnly(".".repeat(120));
    assertThat(mcu.frame().text()).containsExactly(" ".repeat(24), " ".repeat(24));
    assertThat(mcu.run(0x0C).frame()).isEqualTo(before);
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theCursorMovesAloneOrWithTheDisplay(Mcu.Link link) {
    Mcu mcu = Mcu.started(link).run(0x0E, 0xC3, 0x14, 0x14, 0x10);

    assertThat(mcu.poll()).isEqualTo(0x44);
    assertThat(mcu.frame().pixels().get(15)).isEqualTo(OFF.repeat(4) + ON + OFF.repeat(19));
    assertThat(mcu.run(0x1C).poll()).isEqualTo(0x44);
    assertThat(mcu.frame().pixels().get(15)).isEqualTo(OFF.repeat(5) + ON + OFF.repeat(18));
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void eachLineShiftsInARingOfItsOwn(Mcu.Link link) {
    Mcu mcu =
        Mcu.started(link)
            .print("a")
            .run(0x98)
            .print("m")
            .run(0xA7)
            .print("zA")
            .run(0xE7)
            .print("Z");

    assertThat(mcu.run(0x1C).line(0)).isEqualTo("za");
    assertThat(mcu.line(1)).isEqualTo("ZA");
    assertThat(mcu.run(0x18, 0x18).line(0)).isEqualTo(" ".repeat(23) + "m");
    assertThat(mcu.broken()).isEmpty();
  }

  @Test
  void oneLineShiftsInARingOf80() {
    Mcu mcu = new Mcu(Mcu.Link.EIGHT_BIT).start(0x00).run(0xCF).print("za").run(0x1C);

    assertThat(mcu.line(0)).isEqualTo("za");
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0x08, 0xA7, 0x14, 0x40", "0x08, 0xE7, 0x14, 0x00", "0x08, 0xC0, 0x10, 0x27",
        "0x08, 0x80, 0x10, 0x67",
    "0x00, 0xA7, 0x14, 0x28", "0x00, 0xCF, 0x14, 0x00", "0x00, 0x80, 0x10, 0x4F",
        "0x08, 0x7F, 0x14, 0x00"
  })
  void theCounterWraps(int format, int address, int move, int expected) {
    Mcu mcu = new Mcu(Mcu.Link.EIGHT_BIT).start(format).run(address, move);

    assertThat(mcu.poll()).isEqualTo(expected);
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void everyByteOfEachRamReadsBack(Mcu.Link link) {
    int[] bytes = new Random(1).ints(80, 0x10, 0x100).toArray();
    Mcu mcu = Mcu.started(link).data(bytes).run(0x40).data(Arrays.copyOf(bytes, 64));
    mcu.expand(0x60).data(Arrays.copyOf(bytes, 24));

    mcu.run(0x80);
    assertThat(IntStream.range(0, 80).map(i -> mcu.read(Mcu.DATA)).toArray()).isEqualTo(bytes);
    mcu.run(0x40);
    assertThat(IntStream.range(0, 64).map(i -> mcu.read(Mcu.DATA)).toArray())
        .isEqualTo(Arrays.copyOf(bytes, 64));
    mcu.expand(0x60);
    for (int i = 0; i < 24; i++) {
      assertThat(mcu.read(Mcu.DATA)).isEqualTo(bytes[i] & 0x1F);
    }
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aCursorShiftPreparesARead(Mcu.Link link) {
    Mcu mcu = Mcu.started(link).print("abc").run(0x04, 0x10);

    assertThat(mcu.read(Mcu.DATA)).isEqualTo('c');
    assertThat(mcu.read(Mcu.DATA)).isEqualTo('b');
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void contrastReadsBackAndSetsTheDriveVoltage(Mcu.Link link) {
    Mcu mcu = Mcu.started(link, "vlcd: 5.9 V");

    assertThat(mcu.frame().vlcd()).isCloseTo(5.9, within(1e-9));
    assertThat(mcu.expand(0x2A).read(Mcu.EXPANSION)).isEqualTo(0x0A);
    assertThat(mcu.frame().vlcd()).isCloseTo(3.8, within(1e-9));
    assertThat(mcu.expand(0x20).frame().vlcd()).isCloseTo(2.8, within(1e-9));
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0x00, 1, 75.0", "0x04, 1, 56.3", "0x08, 2, 79.4", "0x0C, 2, 79.4"})
  void functionSettingSelectsLinesAndFrameRate(int format, int lines, double hertz) {
    for (Mcu.Link link : Mcu.Link.values()) {
      Mcu mcu = new Mcu(link).start(format);

      assertThat(mcu.frame().text()).hasSize(lines);
      assertThat(mcu.frame().frameHz()).isCloseTo(hertz, within(0.051));
      assertThat(mcu.broken()).isEmpty();
    }
  }

  @Test
  void rs0HighWithRs1LowSelectsNothing() {
    for (Mcu.Link link : Mcu.Link.values()) {
      Mcu mcu = Mcu.started(link).print("a").send(1, 0x01).send(Mcu.DATA, 'b');

      assertThat(mcu.line(0)).isEqualTo("ab");
      assertThat(mcu.broken()).isEmpty();
    }
  }
}
