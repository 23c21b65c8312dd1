package dev.lcdsim.chips.ml9044;

import dev.lcdsim.drive.Panel;
import dev.lcdsim.glass.Frame;
import java.util.ArrayList;
import java.util.List;

/** Turns RAM and registers into dots. It changes nothing. */
final class Picture {
  static final int CELL_WIDTH = 5;
  static final int ALL_DOTS = (1 << CELL_WIDTH) - 1;
  static final int NONE = -1;

  private static final int DIGITS = 24;
  static final int COMMONS = 17;
  static final int SEGMENTS = DIGITS * CELL_WIDTH;
  private static final char FIRST_CGRAM_TEXT = '\ue000';
  private static final int SHORT_PATTERN_BYTES = 8;

  private final Registers registers;
  private final Ram ram;
  private final CharacterRom rom;
  private final Directions directions;
  private final Oscillator oscillator;

  Picture(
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

  /** The line of the frame in which a COM pin is selected. COM1 is 0. */
  int lineOf(int common) {
    int commons = registers.duty().commons();
    if (common >= commons) {
      return Panel.UNUSED;
    }
    return directions.commonsReversed() ? commons - 1 - common : common;
  }

  /** The dots of a COM pin in use, at a time, in the order of the SEG pins. */
  void fill(int common, long timePs, char[] dots) {
    Duty duty = registers.duty();
    int row = Math.floorMod(lineOf(common) - (registers.arbitratorFirst ? 1 : 0), duty.commons());
    for (int digit = 0; digit < DIGITS; digit++) {
      int bits =
          row == duty.commons() - 1
              ? arbitratorDots(digit)
              : characterDots(
                  registers.addressAt(row / duty.cellHeight(), digit),
                  row % duty.cellHeight(),
                  timePs);
      for (int dot = 0; dot < CELL_WIDTH; dot++) {
        int place = digit * CELL_WIDTH + dot;
        char known = (bits >> (CELL_WIDTH - 1 - dot) & 1) != 0 ? Frame.ON : Frame.OFF;
        dots[directions.segmentsReversed() ? SEGMENTS - 1 - place : place] =
            bits == NONE ? Frame.UNKNOWN : known;
      }
    }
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

  private int arbitratorDots(int digit) {
    int bits = ram.get(Area.ABRAM, digit);
    return directions.arbitratorReversed()
        ? Integer.reverse(bits) >>> (Integer.SIZE - CELL_WIDTH)
        : bits;
  }

  /** One row of a cell, or {@link #NONE} if it comes from CGRAM that was never written. */
  private int characterDots(int address, int row, long timePs) {
    int code = ram.get(Area.DDRAM, address);
    // The cursor follows the counter even when that points into another RAM.
    if (address == registers.address && cursorCovers(row, timePs)) {
      return ALL_DOTS;
    } else if (code >= CharacterRom.FIRST_CODE) {
      return rom.dots(code, row);
    }
    int pattern = patternAddress(code) + row;
    return ram.isKnown(Area.CGRAM, pattern) ? ram.get(Area.CGRAM, pattern) : NONE;
  }

  private boolean cursorCovers(int row, long timePs) {
    return (registers.cursorOn && row == registers.duty().cellHeight() - 1)
        || (registers.blinkOn && oscillator.blinkIsDark(timePs));
  }
}
