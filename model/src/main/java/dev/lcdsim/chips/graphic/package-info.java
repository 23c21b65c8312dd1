/**
 * What the graphic chips have in common: the MPU interface with its three buses and its reset pin,
 * and paged display RAM behind an address counter and a bus holder.
 */
@NullMarked
package dev.lcdsim.chips.graphic;

import org.jspecify.annotations.NullMarked;
