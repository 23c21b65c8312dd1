/**
 * The OKI ML9044: a character LCD controller for one or two lines of 24 characters and a row of 120
 * indicator dots, the arbitrator. Its instructions are those of an HD44780 and four more.
 *
 * <p>Not modelled: rise and fall times, currents and logic levels, and the test pins. The character
 * ROM has the chip's layout but dots drawn for lcdsim.
 */
@NullMarked
package dev.lcdsim.chips.ml9044;

import org.jspecify.annotations.NullMarked;
