package dev.lcdsim.rules;

import org.jspecify.annotations.Nullable;

/**
 * How one rule fared.
 *
 * @param worstSlackPs the least room that any interval left, or null if none was measured
 */
public record RuleCount(
    String rule,
    Severity severity,
    long checked,
    long violated,
    long undecided,
    @Nullable Long worstSlackPs) {}
