package dev.lcdsim.chips.ml9044;

import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;

/** The data register, through which RAM is written, and read one byte ahead. */
final class DataRegister {
  private final Registers registers;
  private final Ram ram;
  private final Check addressRange;
  private final Check staleRead;
  private int value;

  /** The register was loaded from the address in the counter. */
  private boolean fetched;

  private boolean known;

  /** The counter is out of range, and a finding has said so. */
  private boolean reported;

  DataRegister(Registers registers, Ram ram, Checks checks) {
    this.registers = registers;
    this.ram = ram;
    addressRange = checks.of(CommonRules.ADDRESS_RANGE);
    staleRead = checks.of(Limits.STALE_READ);
  }

  int value() {
    return value;
  }

  boolean isDefined() {
    return fetched && known;
  }

  void setAddress(Area area, int code, long timePs) {
    registers.area = area;
    registers.address = code & area.addressMask();
    reported = false;
    judgeAddress(timePs);
    fetch();
  }

  void home() {
    registers.area = Area.DDRAM;
    registers.address = 0;
    fetched = false;
    reported = false;
  }

  /** A shift prepares a read of DDRAM only. */
  void shifted(boolean addressMoved) {
    if (registers.area == Area.DDRAM) {
      fetch();
    } else if (addressMoved) {
      fetched = false;
    }
  }

  void write(int written, long timePs) {
    value = written;
    fetched = false;
    if (judgeAddress(timePs)) {
      ram.set(registers.area, registers.address, written);
    }
    if (registers.area == Area.DDRAM && registers.shiftsOnWrite) {
      registers.shiftDisplay(registers.increments);
    }
    registers.stepAddress(registers.increments);
  }

  void read(long timePs) {
    if (judgeAddress(timePs) && staleRead.breaksIf(!fetched) && staleRead.isListing()) {
      staleRead.report(
          timePs,
          "the data register was not loaded from " + place() + ", so the byte read is undefined",
          "set the address before the first read");
    }
    registers.stepAddress(registers.increments);
    fetch();
  }

  private void fetch() {
    fetched = true;
    known = registers.addressExists() && ram.isKnown(registers.area, registers.address);
    value = known ? ram.get(registers.area, registers.address) : 0;
  }

  /** Returns whether the address exists. One finding covers a whole run of those that do not. */
  private boolean judgeAddress(long timePs) {
    boolean exists = registers.addressExists();
    if (addressRange.breaksIf(!exists && !reported) && addressRange.isListing()) {
      addressRange.report(
          timePs, place() + " does not exist; what is written there is lost", range());
    }
    reported = !exists;
    return exists;
  }

  private String place() {
    return registers.area + " address " + Hex.of(registers.address);
  }

  private String range() {
    if (registers.area == Area.ABRAM) {
      return "use 00H to 17H";
    }
    return registers.twoLines
        ? "use 00H to 27H for the first line and 40H to 67H for the second"
        : "use 00H to 4FH, or select two lines with Function Setting";
  }
}
