/** The Java client of the kernel's gRPC service. Start at {@link KernelClient}. */
@NullMarked
package dev.lcdsim.proto.client;

import org.jspecify.annotations.NullMarked;
