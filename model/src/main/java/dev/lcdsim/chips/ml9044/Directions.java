package dev.lcdsim.chips.ml9044;

import dev.lcdsim.input.Section;
import java.util.List;

/**
 * The orders in which dots meet pins.
 *
 * @param commonsReversed CSR is high
 * @param segmentsReversed SSR is high
 * @param arbitratorReversed DB0, not DB4, is the leftmost dot of an ABRAM byte
 */
record Directions(boolean commonsReversed, boolean segmentsReversed, boolean arbitratorReversed) {
  static final String CSR = "csr";
  static final String SSR = "ssr";
  static final String ARBITRATOR_LEFT = "arbitrator_left";

  static Directions read(Section settings) {
    return new Directions(
        settings.flag(CSR, false),
        settings.flag(SSR, false),
        settings.choice(ARBITRATOR_LEFT, List.of("DB4", "DB0"), "DB4").equals("DB0"));
  }
}
