/**
 * Frame timing and LCD drive. A chip states its facts in a {@link dev.lcdsim.drive.Panel}, and a
 * {@link dev.lcdsim.drive.Display} gives it the scan, sync pins, waveforms and their rules.
 *
 * <pre>{@code
 * // The model: timingPins() lists CL, FR and DOF, and each bus's table has DriveRules.DC_DRIVE,
 * // with NO_CLOCK and OUT_OF_STEP if the chip can be a slave.
 * display = new Display(context.timing(), checks, power, panel, electrodes);
 * display.setLines(0, 49, 4); // lines in a frame, clocks in a line
 * if (internalClock) {
 *   display.runOscillator(0, oscillatorHz / 2); // the rate of the clock pin, after any divider
 *   display.clockOut("CL");
 * } else {
 *   display.clockFrom("CL").periodAtLeast(F_EXT).periodAtMost(F_EXT_MIN);
 * }
 * if (master) {
 *   display.output("FR", delayPs, display::polarity);
 *   display.output("SYNC", 0, timePs -> display.line(timePs) == 0);
 * } else {
 *   display.follow("SYNC", Display.Mark.RISE).polarityFrom("FR").blankingFrom("DOF");
 * }
 *
 * display.beforeChange(timePs); // before each access or reset that changes what Panel answers
 *
 * new Frame(display.pixels(t), ...).withDrive(display.onVolts(t), display.offVolts(t));
 * display.finish(timePs); // from Chip.finish
 * }</pre>
 *
 * <p>With an oscillator all is computed from the time. Kernel events are spent only while a timing
 * pin is on a net or the waveforms are recorded. Timing pins are apart from the bus's, so bridges
 * and forecasts know nothing of them. By custom a board chooses with {@code role: master} or {@code
 * slave}, and {@code clock: internal} or {@code external}.
 */
@NullMarked
package dev.lcdsim.drive;

import org.jspecify.annotations.NullMarked;
