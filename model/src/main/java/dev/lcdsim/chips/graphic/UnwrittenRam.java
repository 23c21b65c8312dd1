package dev.lcdsim.chips.graphic;

import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The {@code unwritten-ram} rule. Each page is reported once at most. */
public final class UnwrittenRam {
  private final DisplayRam ram;
  private final Check check;
  private int lastShown;
  private int reported;

  public UnwrittenRam(DisplayRam ram, Checks checks) {
    this.ram = ram;
    check = checks.of(CommonRules.UNWRITTEN_RAM);
  }

  /** Starts afresh, once the RAM has been lost. */
  public void forget() {
    lastShown = 0;
    reported = 0;
  }

  /** Judges the pages that have a line on the glass from a time on: bit N for page N. */
  public void judge(int shownPages, long timePs) {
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
