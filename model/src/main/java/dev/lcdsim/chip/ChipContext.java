package dev.lcdsim.chip;

/** All that a model is given to build a chip. */
public record ChipContext() {}
