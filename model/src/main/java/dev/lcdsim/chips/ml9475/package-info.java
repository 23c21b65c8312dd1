/**
 * The ML9475: a driver for 40 segments on 3 or 4 commons, on a three-wire bus.
 *
 * <p>Left out: the waveforms on its RC pins, output resistance, and test mode.
 */
@NullMarked
package dev.lcdsim.chips.ml9475;

import org.jspecify.annotations.NullMarked;
