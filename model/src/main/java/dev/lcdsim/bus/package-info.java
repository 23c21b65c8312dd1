/** A chip's two doors, pins and transactions, and the bus decoders behind them. */
@NullMarked
package dev.lcdsim.bus;

import org.jspecify.annotations.NullMarked;
