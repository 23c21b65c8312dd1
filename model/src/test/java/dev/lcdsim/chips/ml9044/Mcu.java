package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.tlm.GenericPayload;
import java.util.List;

/** Firmware that reaches an ML9044 through its socket, and waits as the datasheet says. */
final class Mcu {
  static final int EXPANSION = 0;
  static final int INSTRUCTION = 2;
  static final int DATA = 3;

  enum Link {
    EIGHT_BIT,
    FOUR_BIT,
    SERIAL
  }

  final Rig rig;
  private final Link link;

  Mcu(Link link, String... settings) {
    this(link, new Rig("ml9044", link == Link.SERIAL ? "serial" : "parallel", settings));
  }

  Mcu(Link link, Rig rig) {
    this.link = link;
    this.rig = rig;
  }

  /** A chip with two lines and its display on. */
  static Mcu started(Link link, String... settings) {
    return new Mcu(link, settings).start(0x08);
  }

  /** The documented start-up, with N and F as in a Function Setting. */
  Mcu start(int format) {
    rig.after(15 * MS);
    if (link != Link.SERIAL) {
      strobe(INSTRUCTION, 0x30).after(4100 * US);
      strobe(INSTRUCTION, 0x30).after(100 * US);
      strobe(INSTRUCTION, 0x30).after(100 * US);
    }
    if (link == Link.FOUR_BIT) {
      strobe(INSTRUCTION, 0x20).after(100 * US);
    }
    return run((link == Link.EIGHT_BIT ? 0x30 : 0x20) | format, 0x0C, 0x01, 0x06).expand(0x02);
  }

  Mcu after(long delayPs) {
    rig.after(delayPs);
    return this;
  }

  Mcu strobe(int register, int lines) {
    rig.transact(GenericPayload.write(register, (byte) lines));
    return this;
  }

  /** Writes a byte and does not wait. */
  Mcu send(int register, int value) {
    rig.transact(
        switch (link) {
          case EIGHT_BIT -> GenericPayload.write(register, (byte) value);
          case FOUR_BIT ->
              GenericPayload.write(register, (byte) (value & 0xF0), (byte) (value << 4));
          case SERIAL -> GenericPayload.write(0, (byte) header(false, register), (byte) value);
        });
    return this;
  }

  /** Reads a byte and does not wait. */
  int receive(int register) {
    if (link == Link.SERIAL) {
      return rig.transact(
                  GenericPayload.read(0, 2).setData(new byte[] {(byte) header(true, register), 0}))[
              1]
          & 0xFF;
    }
    byte[] got = rig.transact(GenericPayload.read(register, link == Link.FOUR_BIT ? 2 : 1));
    return link == Link.FOUR_BIT ? (got[0] & 0xF0) | (got[1] & 0xF0) >> 4 : got[0] & 0xFF;
  }

  /** Five 1s, R/W, RS0 and RS1, the first of them in the lowest bit. */
  static int header(boolean read, int register) {
    return 0x1F | (read ? 0x20 : 0) | register << 6;
  }

  Mcu run(int... codes) {
    return write(INSTRUCTION, codes);
  }

  Mcu expand(int... codes) {
    return write(EXPANSION, codes);
  }

  Mcu data(int... bytes) {
    return write(DATA, bytes);
  }

  Mcu print(String text) {
    return data(text.chars().toArray());
  }

  int read(int register) {
    int value = receive(register);
    poll();
    return value;
  }

  /** Polls until BF is 0, and returns the address counter. */
  int poll() {
    for (int tries = 0; tries < 1000; tries++) {
      int status = receive(INSTRUCTION);
      if (status < 0x80) {
        return status;
      }
      after(20 * US);
    }
    throw new AssertionError("the chip stays busy");
  }

  /** The glass, once every line has been scanned. */
  Frame frame() {
    return rig.after(40 * MS).frame();
  }

  String line(int line) {
    return frame().text().get(line).stripTrailing();
  }

  /** Some rows of one digit, all counted from 0. */
  List<String> cell(int digit, int firstRow, int rows) {
    return frame().pixels().subList(firstRow, firstRow + rows).stream()
        .map(row -> row.substring(5 * digit, 5 * digit + 5))
        .toList();
  }

  List<Finding> findings() {
    return rig.finish().findings();
  }

  /** The rule of each finding, in order. Ends the run. */
  List<String> broken() {
    return findings().stream().map(Finding::rule).toList();
  }

  private Mcu write(int register, int... values) {
    for (int value : values) {
      send(register, value).poll();
    }
    return this;
  }
}
