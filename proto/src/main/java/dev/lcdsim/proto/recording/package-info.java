/** The file that keeps a run's stream. */
@NullMarked
package dev.lcdsim.proto.recording;

import org.jspecify.annotations.NullMarked;
