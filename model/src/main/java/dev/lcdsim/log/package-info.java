/** The decoded log: what each chip heard on its bus, and what it meant. */
@NullMarked
package dev.lcdsim.log;

import org.jspecify.annotations.NullMarked;
