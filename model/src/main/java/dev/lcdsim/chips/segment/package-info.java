/** What the segment drivers share: four data latches, their drivers, the clock and the reset. */
@NullMarked
package dev.lcdsim.chips.segment;

import org.jspecify.annotations.NullMarked;
