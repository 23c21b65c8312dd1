/** Datasheet limits as data, and the checks that judge a run against them. */
@NullMarked
package dev.lcdsim.rules;

import org.jspecify.annotations.NullMarked;
