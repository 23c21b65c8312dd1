/**
 * Runs RTL under Verilator against a kernel: describe it as a {@code Design}, then call {@code
 * VerilatorBridge.run(design, client, open, kernelListener, runListener)} for an {@code Outcome}.
 *
 * <p>The design becomes a program, cached by content, whose native loop steps the clock, records
 * port changes and plays the chips' forecasts. Java only carries batches to the kernel.
 */
@NullMarked
package dev.lcdsim.verilator;

import org.jspecify.annotations.NullMarked;
