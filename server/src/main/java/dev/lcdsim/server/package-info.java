/** The kernel as a gRPC service: one simulation for each stream. Start at {@link KernelServer}. */
@NullMarked
package dev.lcdsim.server;

import org.jspecify.annotations.NullMarked;
