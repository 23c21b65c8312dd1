package dev.lcdsim.system;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Marks tests that start the real Renode, which no package provides. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfEnvironmentVariable(
    named = "RENODE",
    matches = ".+",
    disabledReason = "set RENODE to a Renode to run this")
@interface NeedsRenode {}
