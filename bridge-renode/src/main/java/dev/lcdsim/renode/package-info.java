/**
 * Runs firmware in Renode against a kernel. The peripherals are a C# plugin; this package writes
 * the files that load it, and starts, watches and stops Renode.
 */
@NullMarked
package dev.lcdsim.renode;

import org.jspecify.annotations.NullMarked;
