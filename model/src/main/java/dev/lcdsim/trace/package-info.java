/** Recorded waveforms: reading them as a stream of changes, and writing them. */
@NullMarked
package dev.lcdsim.trace;

import org.jspecify.annotations.NullMarked;
