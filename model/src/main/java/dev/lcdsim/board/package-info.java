/** Board files: which chips there are and how they are wired. */
@NullMarked
package dev.lcdsim.board;

import org.jspecify.annotations.NullMarked;
