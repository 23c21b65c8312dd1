package dev.lcdsim.glass;

/**
 * How the glass sits on the chip's pins. It never changes a chip's pixels in a report.
 *
 * @param mirrorX the last SEG pin is on the left
 * @param mirrorY the last COM pin is at the top
 */
public record Mounting(boolean mirrorX, boolean mirrorY) {}
