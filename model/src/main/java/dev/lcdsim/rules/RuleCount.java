package dev.lcdsim.rules;

import org.jspecify.annotations.Nullable;

/**
 * How one rule fared.
 *
 * @param worstSlackPs the least room that any interval left, or null if none was measured
 * @param observed how many intervals lay between changes of pins. Like {@code derived}, it is
 *     counted only in a run with a resolution
 * @param derived how many had an edge that was drawn from a transaction's timing
 */
public record RuleCount(
    String rule,
    Severity severity,
    long checked,
    long violated,
    long undecided,
    @Nullable Long worstSlackPs,
    long observed,
    long derived) {}
