/**
 * The ML9059: a graphic LCD driver for 49 by 132 dots, with its own drive supply, as a master.
 *
 * <p>Left out: the line-by-line scan, the pins CL, FR, FRS and DOF and with them slaves, the drive
 * waveforms, supply ramps and load, and test mode.
 */
@NullMarked
package dev.lcdsim.chips.ml9059;

import org.jspecify.annotations.NullMarked;
