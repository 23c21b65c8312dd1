/**
 * Transaction-level modelling after TLM-2.0: the generic payload, sockets with blocking, four-phase
 * and debug transport, a quantum keeper and an address router.
 *
 * <p>Not modelled: the direct memory interface, memory managers and extended phases.
 */
@NullMarked
package dev.lcdsim.tlm;

import org.jspecify.annotations.NullMarked;
