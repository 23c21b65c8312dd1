/** The outcome of a run. */
@NullMarked
package dev.lcdsim.report;

import org.jspecify.annotations.NullMarked;
