/**
 * Supplies as signals. A board gives each as a plain voltage, as points in time, or as switched by
 * a signal. A plain one is there from {@code powered_at}, and costs no event.
 *
 * <pre>{@code
 * Supplies supplies = context.supplies();
 * Supply lcd = supplies.of("vlcd", supplies.vdd()); // the model lists the key in its settings
 * Power power = supplies.power(VDD_MIN_VOLTS, 0);
 * power.keepAbove(lcd, checks.of(SUPPLY_ORDER));
 * power.listen(new Power.Listener() {
 *   public void powerOn(Power.Rise rise) {
 *     riseTime.judge(rise.fromPs(), rise.onPs()); // an IntervalCheck skips what is unknown
 *     offTime.judge(rise.offFromPs(), rise.offToPs());
 *   }
 *   public void powerOff(long timePs) {
 *     // Judge the power-off sequence, then forget registers, RAM and any half-sent byte.
 *   }
 * });
 * }</pre>
 *
 * <p>A chip counts its power-on waits from {@link dev.lcdsim.supply.Power#onSincePs}, which is
 * right for every kind of supply, and ignores its bus while that is still to come.
 */
@NullMarked
package dev.lcdsim.supply;

import org.jspecify.annotations.NullMarked;
