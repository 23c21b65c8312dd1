/**
 * What the graphic chips have in common: the MPU interface with its buses and its reset pin, paged
 * display RAM behind an address counter and a bus holder, the drive supply, and {@link
 * dev.lcdsim.chips.graphic.GraphicChip}, which joins them.
 */
@NullMarked
package dev.lcdsim.chips.graphic;

import org.jspecify.annotations.NullMarked;
