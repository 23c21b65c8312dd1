package dev.lcdsim.verilator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A program for sequencer.sv. Each operation but WAIT takes a cycle, 100 ns in most tests. */
final class Script {
  enum Operation {
    IDLE,
    LEVELS,
    ENABLES,
    WAIT,
    SAMPLE,
    SHIFT_IN,
    PRINT,
    JUMP_IF_BUSY,
    FINISH,
    STOP,
    FATAL,
    ERROR,
    ASSERT,
    OSCILLATE,
    PRINT_TIME,
    PRINT_RANDOM,
    PRINT_STRAPS,
    PRINT_WORD,
    PRINT_FALLS
  }

  static final int DATA = 0xff;
  static final int RS = 1 << 8;
  static final int RW = 1 << 9;
  static final int E = 1 << 10;
  static final int CONTROL = RS | RW | E;

  /** The same lines on the serial bus. */
  static final int CS = RS;

  static final int SHT = RW;
  static final int SI = E;

  private static final int HALF_STROBE_CYCLES = 6;
  private static final int SERIAL_START = 0b11111;

  private final List<Integer> words = new ArrayList<>();

  Script then(Operation operation) {
    return then(operation, 0);
  }

  Script then(Operation operation, int argument) {
    words.add(operation.ordinal() << 24 | argument);
    return this;
  }

  Script pause(int cycles) {
    return then(Operation.WAIT, cycles);
  }

  Script write(int register, int data) {
    return strobe(register | data, CONTROL | DATA);
  }

  /** Only ever pulls the data lines low, and leaves the rest to the chip's pull-ups. */
  Script writeOpenDrain(int register, int data) {
    return strobe(register, CONTROL | (~data & DATA));
  }

  Script strobe(int levels, int enables) {
    then(Operation.LEVELS, levels).then(Operation.ENABLES, enables);
    then(Operation.LEVELS, levels | E).pause(HALF_STROBE_CYCLES);
    return then(Operation.LEVELS, levels).pause(HALF_STROBE_CYCLES);
  }

  Script read(int register) {
    return read(register, HALF_STROBE_CYCLES);
  }

  Script read(int register, int cyclesBeforeSample) {
    then(Operation.ENABLES, CONTROL).then(Operation.LEVELS, register | RW);
    then(Operation.LEVELS, register | RW | E).pause(cyclesBeforeSample);
    then(Operation.SAMPLE).pause(HALF_STROBE_CYCLES);
    return then(Operation.LEVELS, register | RW).pause(HALF_STROBE_CYCLES);
  }

  Script awaitReady() {
    int start = words.size();
    return read(0).then(Operation.JUMP_IF_BUSY, start);
  }

  Script printByte() {
    return then(Operation.PRINT, DATA);
  }

  /** Eight bits, two lines, display on. */
  Script initialise() {
    return pause(10).write(0, 0x38).awaitReady().write(0, 0x0c).awaitReady();
  }

  Script text(String text) {
    text.chars().forEach(character -> write(RS, character).awaitReady());
    return this;
  }

  /** One frame of the serial bus; the last eight bits that come back are latched. */
  Script frame(boolean read, boolean data, int value) {
    int bits = SERIAL_START | (read ? 1 << 5 : 0) | (data ? 1 << 6 : 0) | 1 << 7 | value << 8;
    then(Operation.LEVELS, CS | SHT).pause(5).then(Operation.LEVELS, SHT).pause(3);
    for (int bit = 0; bit < 16; bit++) {
      int level = (bits >> bit & 1) * SI;
      then(Operation.LEVELS, level).pause(3);
      then(read && bit >= 8 ? Operation.SHIFT_IN : Operation.WAIT, 1);
      then(Operation.LEVELS, level | SHT).pause(3);
    }
    return then(Operation.LEVELS, CS | SHT).pause(500);
  }

  String toHex() {
    return words.stream().map("%08x\n"::formatted).collect(Collectors.joining());
  }
}
