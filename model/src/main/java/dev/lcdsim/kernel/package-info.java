/**
 * A discrete-event kernel with the scheduling semantics of IEEE 1666 (SystemC): evaluate, update,
 * delta, then time. Time is a {@code long} of picoseconds.
 *
 * <p>Not modelled: process control (suspend, kill, reset), multiports and writer policies.
 */
@NullMarked
package dev.lcdsim.kernel;

import org.jspecify.annotations.NullMarked;
