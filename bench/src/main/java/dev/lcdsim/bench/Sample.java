package dev.lcdsim.bench;

/**
 * One timed piece of work.
 *
 * @param work a digest of what was done, which must equal the other side's
 */
record Sample(double seconds, String work) {

  /** One side of a comparison. */
  interface Source {
    Sample next() throws Exception;
  }

  static double secondsSince(long startNs) {
    return (System.nanoTime() - startNs) / 1e9;
  }
}
