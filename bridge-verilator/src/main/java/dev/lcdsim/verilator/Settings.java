package dev.lcdsim.verilator;

/**
 * What a run depends on besides its design.
 *
 * @param verilator the program's name or path
 */
record Settings(String verilator, Cache cache, Tuning tuning) {
  static Settings fromEnvironment() {
    return new Settings("verilator", Cache.of(System.getenv()), Tuning.DEFAULT);
  }
}
