package dev.lcdsim.board;

/** One line: a signal's id and the bit of its value. */
public record SignalBit(int signal, int bit) {}
