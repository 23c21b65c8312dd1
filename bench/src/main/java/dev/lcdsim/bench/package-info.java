/** Benchmarks. Each measures lcdsim and a peer by turns, on work that is shown to be the same. */
@NullMarked
package dev.lcdsim.bench;

import org.jspecify.annotations.NullMarked;
