package dev.lcdsim.bus;

import dev.lcdsim.rules.Rule;

/**
 * The part that each row of a chip's table plays on a parallel bus. One row may play several.
 *
 * @param writeRecovery the end of a write strobe to the start of the next strobe
 * @param readRecovery the same after a read strobe
 * @param outputDelay the start of a read strobe to valid data
 * @param outputHold how long the data stays valid after the strobe
 * @param outputRelease how long after the strobe the chip may still drive
 */
public record ParallelRules(
    Rule addressSetup,
    Rule addressHold,
    Rule cycle,
    Rule writeWidth,
    Rule readWidth,
    Rule writeRecovery,
    Rule readRecovery,
    Rule dataSetup,
    Rule dataHold,
    Rule outputDelay,
    Rule outputHold,
    Rule outputRelease) {}
