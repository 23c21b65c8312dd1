/** Reading what people write: YAML, units and text files, with errors that name file and line. */
@NullMarked
package dev.lcdsim.input;

import org.jspecify.annotations.NullMarked;
