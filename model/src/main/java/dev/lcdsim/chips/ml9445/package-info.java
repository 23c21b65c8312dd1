/**
 * The ML9445: a graphic LCD driver for 65 by 180 dots, with RAM for two screens and its own drive
 * supply, as master or slave.
 *
 * <p>Left out: the load on the supply, the charge of its capacitors, and the test pins.
 */
@NullMarked
package dev.lcdsim.chips.ml9445;

import org.jspecify.annotations.NullMarked;
