package dev.lcdsim.chips.ml9044;

import dev.lcdsim.glass.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns RAM and registers into dots. It changes nothing. */
final class Display {
  static final int CELL_WIDTH = 5;
  static final int ALL_DOTS = (1 << CELL_WIDTH) - 1;
  static final int NONE = -1;

  private static final int DIGITS = 24;
  private static final int COMMONS = 17;
  private static final int SEGMENTS = DIGITS * CELL_WIDTH;
  private static final char FIRST_CGRAM_TEXT = '\ue000';
  private static final int SHORT_PATTERN_BYTES = 8;

  private final Registers registers;
  private final Ram ram;
  private final CharacterRom rom;
  private final Directions directions;
  private final Oscillator oscillator;

  Display(
      Registers registers,
      Ram ram,
      CharacterRom rom,
      Directions directions,
      Oscillator oscillator) {
    this.registers = registers;
    this.ram = ram;
    this.rom = rom;
    this.directions = directions;
    this.oscillator = oscillator;
  }

  List<String> pixels(long timePs) {
    return IntStream.range(0, COMMONS).mapToObj(common -> dots(common, timePs)).toList();
  }

  /** The dots of one COM pin at a time, in the order of the SEG pins. COM1 is 0. */
  String dots(int common, long timePs) {
    Duty duty = registers.duty();
    if (!registers.displayOn || common >= duty.commons()) {
      return String.valueOf(Frame.OFF).repeat(SEGMENTS);
    }
    int scanned = directions.commonsReversed() ? duty.commons() - 1 - common : common;
    int row = Math.floorMod(registers.arbitratorFirst ? scanned - 1 : scanned, duty.commons());
    StringBuilder dots = new StringBuilder(SEGMENTS);
    for (int digit = 0; digit < DIGITS; digit++) {
      if (row == duty.commons() - 1) {
        appendArbitrator(dots, digit);
      } else {
        appendCharacter(
            dots,
            registers.addressAt(row / duty.cellHeight(), digit),
            row % duty.cellHeight(),
            timePs);
      }
    }
    return (directions.segmentsReversed() ? dots.reverse() : dots).toString();
  }

  List<String> text() {
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < registers.duty().lines(); line++) {
      StringBuilder text = new StringBuilder(DIGITS);
      for (int digit = 0; digit < DIGITS; digit++) {
        int code = registers.displayOn ? codeAt(line, digit) : NONE;
        if (code == NONE) {
          text.append(' ');
        } else {
          text.append(
              code < CharacterRom.FIRST_CODE ? (char) (FIRST_CGRAM_TEXT + code) : rom.text(code));
        }
      }
      lines.add(text.toString());
    }
    return lines;
  }

  /** The lines of characters and the arbitrator's row, from COM1 on. */
  List<Frame.Band> bands() {
    Duty duty = registers.duty();
    boolean arbitratorOnCom1 = registers.arbitratorFirst != directions.commonsReversed();
    List<Frame.Band> bands = new ArrayList<>();
    for (int line = 0; line < duty.lines(); line++) {
      bands.add(
          new Frame.Band((arbitratorOnCom1 ? 1 : 0) + line * duty.cellHeight(), duty.cellHeight()));
    }
    bands.add(
        arbitratorOnCom1 ? 0 : bands.size(),
        new Frame.Band(arbitratorOnCom1 ? 0 : duty.commons() - 1, 1));
    return bands;
  }

  /** A never-written CGRAM address that a character in view uses, or {@link #NONE}. */
  int unwrittenAddress() {
    Duty duty = registers.duty();
    for (int place = 0; place < duty.lines() * DIGITS; place++) {
      int code = codeAt(place / DIGITS, place % DIGITS);
      for (int row = 0; code < CharacterRom.FIRST_CODE && row < duty.cellHeight(); row++) {
        if (!ram.isKnown(Area.CGRAM, patternAddress(code) + row)) {
          return patternAddress(code) + row;
        }
      }
    }
    return NONE;
  }

  private int codeAt(int line, int digit) {
    return ram.get(Area.DDRAM, registers.addressAt(line, digit));
  }

  /** Bit 3 of a code is unused, and bit 0 too where a pattern takes twice the room. */
  private int patternAddress(int code) {
    int pattern = registers.duty() == Duty.ONE_TALL_LINE ? code & ~1 : code;
    return pattern * SHORT_PATTERN_BYTES % Ram.CGRAM_BYTES;
  }

  private void appendArbitrator(StringBuilder dots, int digit) {
    int bits = ram.get(Area.ABRAM, digit);
    append(
        dots,
        directions.arbitratorReversed()
            ? Integer.reverse(bits) >>> (Integer.SIZE - CELL_WIDTH)
            : bits);
  }

  private void appendCharacter(StringBuilder dots, int address, int row, long timePs) {
    int code = ram.get(Area.DDRAM, address);
    // The cursor follows the counter even when that points into another RAM.
    if (address == registers.address && cursorCovers(row, timePs)) {
      append(dots, ALL_DOTS);
    } else if (code >= CharacterRom.FIRST_CODE) {
      append(dots, rom.dots(code, row));
    } else if (ram.isKnown(Area.CGRAM, patternAddress(code) + row)) {
      append(dots, ram.get(Area.CGRAM, patternAddress(code) + row));
    } else {
      dots.append(String.valueOf(Frame.UNKNOWN).repeat(CELL_WIDTH));
    }
  }

  private boolean cursorCovers(int row, long timePs) {
    return (registers.cursorOn && row == registers.duty().cellHeight() - 1)
        || (registers.blinkOn && oscillator.blinkIsDark(timePs));
  }

  private static void append(StringBuilder dots, int bits) {
    for (int bit = CELL_WIDTH - 1; bit >= 0; bit--) {
      dots.append((bits >> bit & 1) != 0 ? Frame.ON : Frame.OFF);
    }
  }
}
