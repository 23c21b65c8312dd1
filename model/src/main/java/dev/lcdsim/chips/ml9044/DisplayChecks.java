package dev.lcdsim.chips.ml9044;

import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;

/** The rules about what is on the glass. Each gives one finding for as long as its fault lasts. */
final class DisplayChecks {
  private final Registers registers;
  private final Picture picture;
  private final LcdSupply supply;
  private final Check supplyRange;
  private final Check unwritten;
  private final Check strayCursor;
  private boolean driven;
  private boolean showsUnwritten;
  private boolean cursorStrays;

  DisplayChecks(Registers registers, Picture picture, LcdSupply supply, Checks checks) {
    this.registers = registers;
    this.picture = picture;
    this.supply = supply;
    supplyRange = checks.of(CommonRules.SUPPLY_RANGE);
    unwritten = checks.of(CommonRules.UNWRITTEN_RAM);
    strayCursor = checks.of(Limits.STRAY_CURSOR);
  }

  /** Judges the display after an instruction. */
  void update(long timePs) {
    if (!registers.displayOn) {
      showsUnwritten = false;
      cursorStrays = false;
      return;
    }
    if (!driven) {
      driven = true;
      supply.judgeDrive(supplyRange, timePs);
    }
    judgeUnwritten(timePs);
    judgeCursor(timePs);
  }

  private void judgeUnwritten(long timePs) {
    int address = picture.unwrittenAddress();
    boolean shows = address != Picture.NONE;
    if (unwritten.breaksIf(shows && !showsUnwritten) && unwritten.isListing()) {
      unwritten.reportState(
          timePs,
          "a character on display takes a row from CGRAM address "
              + Hex.of(address)
              + ", which was never written",
          "write all " + registers.duty().cellHeight() + " rows of a character before showing it");
    }
    showsUnwritten = shows;
  }

  private void judgeCursor(long timePs) {
    boolean strays = (registers.cursorOn || registers.blinkOn) && registers.area != Area.DDRAM;
    if (strayCursor.breaksIf(strays && !cursorStrays) && strayCursor.isListing()) {
      strayCursor.reportState(
          timePs,
          "the cursor or blink is on, and now follows the " + registers.area + " address",
          "turn both off until a DDRAM address is set again");
    }
    cursorStrays = strays;
  }
}
