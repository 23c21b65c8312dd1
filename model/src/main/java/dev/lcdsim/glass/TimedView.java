package dev.lcdsim.glass;

/** What a glass shows from a time on. */
public record TimedView(long timePs, View view) {}
