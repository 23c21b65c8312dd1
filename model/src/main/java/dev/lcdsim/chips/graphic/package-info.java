/**
 * What the graphic chips have in common: the MPU interface with its buses and its reset pin, paged
 * display RAM behind an address counter and a bus holder, and the drive supply.
 */
@NullMarked
package dev.lcdsim.chips.graphic;

import org.jspecify.annotations.NullMarked;
