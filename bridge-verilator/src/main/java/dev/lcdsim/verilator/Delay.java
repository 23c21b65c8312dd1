package dev.lcdsim.verilator;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A delay in the design's source.
 *
 * @param file as Verilator names it
 * @param units its value in the module's time unit, or null if that is not constant
 * @param bits the width of its expression; 32 for a real
 */
record Delay(String file, int line, @Nullable BigDecimal units, int bits) {}
