/**
 * The ML9489: a driver for 160 segments on 1 to 4 commons, on a three-wire bus or I²C, as master or
 * slave.
 *
 * <p>Left out: the waveforms on its oscillator pins, output resistance, and test mode.
 */
@NullMarked
package dev.lcdsim.chips.ml9489;

import org.jspecify.annotations.NullMarked;
