/** A JUnit 5 extension for testing display drivers. It begins at {@link dev.lcdsim.junit.Lcd}. */
@NullMarked
package dev.lcdsim.junit;

import org.jspecify.annotations.NullMarked;
