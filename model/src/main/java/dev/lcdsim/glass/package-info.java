/** What a display shows, and pictures of it. */
@NullMarked
package dev.lcdsim.glass;

import org.jspecify.annotations.NullMarked;
