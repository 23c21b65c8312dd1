package dev.lcdsim.bus;

import dev.lcdsim.kernel.Logic;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Up to 64 nets with one driver in common, as an MCU's port has. Where that driver is alone, a
 * whole word reaches a chip's pins in a few shifts, whichever bits changed. Masks are over the
 * bits.
 */
public final class NetBundle {
  /** Neighbouring nets on neighbouring pins of one chip. */
  private record Run(Pins pins, long bits, int firstBit, int firstPin) {
    int toPins(long word) {
      return (int) ((word & bits) >>> firstBit) << firstPin;
    }
  }

  private final @Nullable Net[] nets = new Net[Long.SIZE];
  private Run[] runs = {};
  private long used;
  private long pulledUp;
  private boolean written;

  /** Nets that have another driver or a watcher, and so must be resolved one by one. */
  private long shared;

  private long value;
  private long unknown = -1;

  /** The net on a bit, made when first asked for. */
  public Net net(int bit) {
    Net net = nets[bit];
    if (net == null) {
      net = new Net(this, 1L << bit);
      nets[bit] = net;
      used |= 1L << bit;
    }
    return net;
  }

  /** The bits that have a net. */
  public long used() {
    return used;
  }

  public long pulledUp() {
    return pulledUp;
  }

  /** The bits that are driven to 0. */
  public long low() {
    return ~value & ~unknown;
  }

  /**
   * Drives the nets. Where a bit of {@code nextUnknown} is set, 0 is Z and 1 is X. Chips see it in
   * the next delta cycle.
   */
  public void write(long nextValue, long nextUnknown) {
    long changed = written ? ((value ^ nextValue) | (unknown ^ nextUnknown)) & used : used;
    written = true;
    value = nextValue;
    unknown = nextUnknown;
    long alone = changed & ~shared;
    long released = ~nextValue & nextUnknown;
    long high = (nextValue & ~nextUnknown) | (released & pulledUp);
    for (Run run : runs) {
      int mask = run.toPins(alone);
      if (mask != 0) {
        run.pins().offer(mask, run.toPins(high), run.toPins(low()), run.toPins(~released));
      }
    }
    for (long rest = changed & shared; rest != 0; rest &= rest - 1) {
      net(Long.numberOfTrailingZeros(rest)).announce(null);
    }
  }

  boolean isWritten() {
    return written;
  }

  Logic level(long bit) {
    if ((unknown & bit) == 0) {
      return Logic.of((value & bit) != 0);
    }
    return (value & bit) != 0 ? Logic.X : Logic.Z;
  }

  void pullUp(long bit) {
    pulledUp |= bit;
  }

  void setShared(long bit, boolean isShared) {
    shared = isShared ? shared | bit : shared & ~bit;
  }

  void tap(long bit, Pins pins, int pin) {
    int bitIndex = Long.numberOfTrailingZeros(bit);
    int pinIndex = Integer.numberOfTrailingZeros(pin);
    Run last = runs.length == 0 ? null : runs[runs.length - 1];
    if (last != null
        && last.pins() == pins
        && bitIndex == last.firstBit() + Long.bitCount(last.bits())
        && pinIndex == last.firstPin() + Long.bitCount(last.bits())) {
      runs[runs.length - 1] = new Run(pins, last.bits() | bit, last.firstBit(), last.firstPin());
    } else {
      runs = Arrays.copyOf(runs, runs.length + 1);
      runs[runs.length - 1] = new Run(pins, bit, bitIndex, pinIndex);
    }
  }
}
