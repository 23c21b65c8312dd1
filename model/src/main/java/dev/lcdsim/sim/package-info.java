/** A board brought to life: its chips, wired to signals, in a kernel of their own. */
@NullMarked
package dev.lcdsim.sim;

import org.jspecify.annotations.NullMarked;
