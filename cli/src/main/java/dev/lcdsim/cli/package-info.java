/** The {@code lcdsim} commands and what they print and write. Nothing here is an API. */
@NullMarked
package dev.lcdsim.cli;

import org.jspecify.annotations.NullMarked;
