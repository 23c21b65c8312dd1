package dev.lcdsim.verilator;

/**
 * Choices that change the speed of a run and never its result.
 *
 * @param batchSize how many changes to gather before sending them
 * @param lockStep ask the kernel at every change of a chip's pins, whatever its forecast says
 */
record Tuning(int batchSize, boolean lockStep) {
  static final Tuning DEFAULT = new Tuning(4096, false);
}
