package dev.lcdsim.chips.graphic;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.bus.Reply;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;

/**
 * The MPU's way into display RAM: page and column address, bus holder and read-modify-write. An
 * address that does not exist is reported once; writes to it are lost and reads are undefined.
 */
public final class RamPort {
  /** Where the address goes after a byte. */
  public enum Increment {
    /** To the next column, until the last. The page never moves, so End leaves it alone. */
    WITHIN_PAGE,
    /** To the next column, and from the last to the start of the next page. */
    BY_COLUMN,
    /** To the next page, and from the last to the top of the next column. */
    BY_PAGE
  }

  private static final int NIBBLE_BITS = 4;
  private static final int LOWER_HALF = 0x0F;
  private static final int UPPER_HALF = 0xF0;
  private static final int NO_HALF = 0;
  private static final int ALL_BITS = 0xFF;

  private final DisplayRam ram;
  private final Check range;
  private int page;
  private int column;
  private boolean modifying;
  private int columnBeforeModifying;
  private int pageBeforeModifying;
  private Increment increment = Increment.WITHIN_PAGE;

  private int holder;
  private int holderUnknown;
  private boolean holderFetched;

  /** The half of the column address that the last access set, if it awaits the other. */
  private int loneHalf = NO_HALF;

  /** When the column address was set, until it has been judged. */
  private long columnSetPs = NEVER;

  public RamPort(DisplayRam ram, Checks checks) {
    this.ram = ram;
    range = checks.of(CommonRules.ADDRESS_RANGE);
  }

  /** Goes to page 0 and column 0, and out of read-modify-write. */
  public void reset() {
    page = 0;
    column = 0;
    modifying = false;
    holderFetched = false;
    loneHalf = NO_HALF;
    columnSetPs = NEVER;
  }

  public int page() {
    return page;
  }

  public int column() {
    return column;
  }

  public boolean isModifying() {
    return modifying;
  }

  public Increment increment() {
    return increment;
  }

  public void setIncrement(Increment next) {
    increment = next;
  }

  public void setPage(int next, long timePs) {
    page = next;
    holderFetched = false;
    if (range.breaksIf(page >= ram.pages()) && range.isListing()) {
      range.report(
          timePs, "page " + page + " does not exist", "use pages 0 to " + (ram.pages() - 1));
    }
  }

  public void setUpperColumn(int nibble, long timePs) {
    setHalf(UPPER_HALF, nibble << NIBBLE_BITS, timePs);
  }

  public void setLowerColumn(int nibble, long timePs) {
    setHalf(LOWER_HALF, nibble, timePs);
  }

  /** A command other than a column address has come, so the next half starts a new pair. */
  public void endColumnPair() {
    loneHalf = NO_HALF;
  }

  /** Judges a column address that only one half has set, as it is used or the run ends. */
  public void judgeColumn() {
    loneHalf = NO_HALF;
    if (columnSetPs != NEVER && range.breaksIf(column >= ram.columns()) && range.isListing()) {
      range.reportState(
          columnSetPs,
          "column " + Hex.of(column) + " does not exist",
          "use columns 00H to " + Hex.of(ram.columns() - 1) + ", and set both halves");
    }
    columnSetPs = NEVER;
  }

  public void beginModifying() {
    judgeColumn();
    modifying = true;
    columnBeforeModifying = column;
    pageBeforeModifying = page;
  }

  public void endModifying() {
    if (modifying) {
      modifying = false;
      column = columnBeforeModifying;
      page = increment == Increment.WITHIN_PAGE ? page : pageBeforeModifying;
      columnSetPs = NEVER;
      holderFetched = false;
    }
  }

  public void write(int value, int unknownBits) {
    judgeColumn();
    holder = value;
    holderFetched = false;
    if (exists()) {
      ram.write(page, column, value, unknownBits);
    }
    advance();
  }

  /** What a read would return: the byte that the read before it fetched. */
  public void peek(Reply reply) {
    if (holderFetched) {
      reply.set(holder, holderUnknown);
    } else {
      reply.set(holder, ALL_BITS).optional();
    }
  }

  /** Ends a read, which fetches the addressed byte into the bus holder. */
  public void read() {
    judgeColumn();
    holder = exists() ? ram.read(page, column) : 0;
    holderUnknown = exists() ? ram.unknownBits(page, column) : ALL_BITS;
    holderFetched = true;
    if (!modifying) {
      advance();
    }
  }

  private void setHalf(int half, int bits, long timePs) {
    column = (column & ~half) | (bits & half);
    holderFetched = false;
    columnSetPs = timePs;
    if (loneHalf == NO_HALF || loneHalf == half) {
      loneHalf = half;
    } else {
      judgeColumn();
    }
  }

  private boolean exists() {
    return page < ram.pages() && column < ram.columns();
  }

  private void advance() {
    if (increment == Increment.WITHIN_PAGE) {
      column += column < ram.columns() - 1 ? 1 : 0;
    } else if (exists() && increment == Increment.BY_COLUMN) {
      column = (column + 1) % ram.columns();
      page = column == 0 ? (page + 1) % ram.pages() : page;
    } else if (exists()) {
      page = (page + 1) % ram.pages();
      column = page == 0 ? (column + 1) % ram.columns() : column;
    }
  }
}
