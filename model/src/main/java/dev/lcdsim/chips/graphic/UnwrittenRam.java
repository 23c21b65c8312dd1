package dev.lcdsim.chips.graphic;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The {@code unwritten-ram} rule. Each page is reported once at most. */
public final class UnwrittenRam {
  /** How a chip's RAM reaches its glass. */
  public interface View {
    /** The end of the last spell of darkness. */
    long settledPs();

    boolean hasLevels(long timePs);

    /** The pages that have a line on a row: bit N for page N. */
    int scannedPages();
  }

  private final View view;
  private final DisplayRam ram;
  private final Check check;
  private int lastShown;
  private int reported;

  /** When the RAM comes on the glass as the registers now map it, until that has been judged. */
  private long showsRamPs = NEVER;

  public UnwrittenRam(DisplayRam ram, View view, Checks checks) {
    this.view = view;
    this.ram = ram;
    check = checks.of(CommonRules.UNWRITTEN_RAM);
  }

  /** Starts afresh, once the RAM has been lost. */
  public void forget() {
    lastShown = 0;
    reported = 0;
  }

  /** Follows the registers after a command or a reset. */
  public void update(boolean showsRam, long timePs) {
    showsRamPs = showsRam ? Math.max(timePs, view.settledPs()) : NEVER;
  }

  /** Judges what has come on the glass, before the next change or as the run ends. */
  public void judgeUntil(long timePs) {
    if (showsRamPs == NEVER) {
      return;
    }
    // A slave's glass also waits for its master, whose commands come at other times.
    long fromPs = Math.max(showsRamPs, view.settledPs());
    if (fromPs <= timePs && view.hasLevels(timePs)) {
      judge(view.scannedPages(), fromPs);
      showsRamPs = NEVER;
    }
  }

  private void judge(int shownPages, long timePs) {
    if (shownPages == lastShown) {
      return;
    }
    lastShown = shownPages;
    int pages = shownPages & ram.incompletePages() & ~reported;
    reported |= pages;
    if (check.breaksIf(pages != 0)) {
      int first = Integer.numberOfTrailingZeros(pages);
      String list =
          IntStream.range(0, ram.pages())
              .filter(page -> (pages >> page & 1) != 0)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(", "));
      check.reportState(
          timePs,
          "the display shows never-written RAM in %s %s, first at column %s of page %d"
              .formatted(
                  Integer.bitCount(pages) == 1 ? "page" : "pages",
                  list,
                  Hex.of(ram.firstUnwrittenColumn(first)),
                  first),
          "clear the RAM, indicator line included, before the display comes on");
    }
  }
}
