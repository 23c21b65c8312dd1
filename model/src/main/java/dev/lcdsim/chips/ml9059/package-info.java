/**
 * The ML9059: a graphic LCD driver for 49 by 132 dots, with its own drive supply, as master or
 * slave.
 *
 * <p>Left out: the load on the supply, and test mode.
 */
@NullMarked
package dev.lcdsim.chips.ml9059;

import org.jspecify.annotations.NullMarked;
