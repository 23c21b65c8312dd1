/** What a chip model implements, and what it is given. Models are found by ServiceLoader. */
@NullMarked
package dev.lcdsim.chip;

import org.jspecify.annotations.NullMarked;
