package dev.lcdsim.bus;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.sim.Rig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An open-drain I²C master's waveform. Every interval is generous until it is set, so for a limit:
 *
 * <pre>{@code
 * new I2cWave(rig.now()).with("tHIGH", 600 * NS, tLowPs).everyInterval(0x32, 0x00, 0xA5).play(rig);
 * }</pre>
 */
public final class I2cWave {
  public static final String SCL = "SCL";
  public static final String SDA = "SDA";
  public static final long GENEROUS_PS = 5 * Time.US;

  /** A line takes a level: 0, 1, x or z. With s the MCU samples it. */
  public record Change(long timePs, String line, char level) {
    public long value() {
      return level == '1' || level == 'x' ? 1 : 0;
    }

    public long unknown() {
      return level == 'x' || level == 'z' ? 1 : 0;
    }
  }

  private final List<Change> changes = new ArrayList<>();
  private long nowPs;
  private long lowPs = GENEROUS_PS;
  private long ackLowPs = GENEROUS_PS;
  private long highPs = GENEROUS_PS;
  private long holdPs;
  private long setupPs = -1;
  private long startHoldPs = GENEROUS_PS;
  private long startSetupPs = GENEROUS_PS;
  private long stopSetupPs = GENEROUS_PS;
  private long busFreePs = GENEROUS_PS;
  private char one = 'z';
  private boolean samplesAcks;
  private boolean started;
  private boolean sdaHigh = true;

  /** Releases both lines at a time, and rests. */
  public I2cWave(long fromPs) {
    at(fromPs, SCL, 'z').at(fromPs, SDA, 'z');
    nowPs = fromPs + GENEROUS_PS;
  }

  /**
   * Gives the interval of one rule a length, and leaves room for all the others.
   *
   * @param leastLowPs the chip's {@code tLOW}, which {@code fSCL} needs to split its period
   */
  public I2cWave with(String rule, long ps, long leastLowPs) {
    switch (rule) {
      case "fSCL" -> {
        lowPs = leastLowPs;
        highPs = ps - leastLowPs;
      }
      case "tLOW" -> lowPs = ps;
      case "tHIGH" -> highPs = ps;
      case "tHD_STA" -> startHoldPs = ps;
      case "tSU_STA" -> startSetupPs = ps;
      case "tHD_DAT", "tHD_DAT_max" -> holdPs = ps;
      case "tSU_DAT" -> setupPs = ps;
      case "tSU_STO" -> stopSetupPs = ps;
      case "tBUF" -> busFreePs = ps;
      case "tVD_ACK" -> ackLowPs = ps;
      default -> throw new IllegalArgumentException("no interval is called " + rule);
    }
    return this;
  }

  /** Takes every interval from a transaction's timing. */
  public I2cWave like(I2cTiming timing) {
    lowPs = timing.lowPs();
    ackLowPs = timing.lowPs();
    highPs = timing.highPs();
    holdPs = timing.dataDelayPs();
    startHoldPs = timing.startHoldPs();
    stopSetupPs = timing.stopSetupPs();
    startSetupPs = timing.restPs();
    busFreePs = timing.restPs();
    return this;
  }

  /** Drives the lines high, as a recording shows them or as a push-pull master does. */
  public I2cWave drivingHigh() {
    one = '1';
    return this;
  }

  /** Samples each ACK as SCL's high time ends. */
  public I2cWave samplingAcks(boolean sampled) {
    samplesAcks = sampled;
    return this;
  }

  /** Three whole writes, joined by a repeated START and by STOP and START. */
  public I2cWave everyInterval(int address, int... bytes) {
    return write(address, bytes).write(address, bytes).stop().write(address, bytes).stop();
  }

  /** START, or a repeated one, then an address for writing and some bytes. */
  public I2cWave write(int address, int... bytes) {
    start().send(address << 1);
    for (int value : bytes) {
      send(value);
    }
    return this;
  }

  public I2cWave start() {
    if (started) {
      restWithoutStop();
    }
    started = true;
    sda(nowPs, false);
    nowPs += startHoldPs;
    return this;
  }

  /** Releases both lines, ready for a repeated START. */
  public I2cWave restWithoutStop() {
    lowTime(true, lowPs);
    nowPs += startSetupPs;
    started = false;
    return this;
  }

  public I2cWave stop() {
    lowTime(false, lowPs);
    nowPs += stopSetupPs;
    sda(nowPs, true);
    nowPs += busFreePs;
    started = false;
    return this;
  }

  /** A byte, with SDA released for its ACK. */
  public I2cWave send(int value) {
    bits(value, Byte.SIZE).ack(false);
    return samplesAcks ? at(nowPs, SDA, 's') : this;
  }

  /** The lowest bits of a value, top bit first. */
  public I2cWave bits(int value, int count) {
    for (int bit = count - 1; bit >= 0; bit--) {
      lowTime((value >> bit & 1) != 0, lowPs);
      nowPs += highPs;
    }
    return this;
  }

  /** The ninth clock. SDA is low for a reading master's ACK, or for a target's in a recording. */
  public I2cWave ack(boolean low) {
    lowTime(!low, ackLowPs);
    nowPs += highPs;
    return this;
  }

  /** Adds a change of any line at any time. */
  public I2cWave at(long timePs, String line, char level) {
    changes.add(new Change(timePs, line, level));
    return this;
  }

  /** When the next edge would come. */
  public long now() {
    return nowPs;
  }

  /** In order of time, with samples before the changes of their moment. */
  public List<Change> changes() {
    return changes.stream()
        .sorted(Comparator.comparingLong(Change::timePs).thenComparing(c -> c.level() != 's'))
        .toList();
  }

  /** Plays it on a rig's signals, and moves the rig to its end. */
  public Rig play(Rig rig) {
    for (Change change : changes()) {
      rig.at(change.timePs());
      if (change.level() == 's') {
        rig.sample(change.line());
      } else {
        rig.set(change.line(), change.value(), change.unknown());
      }
    }
    return rig.at(Math.max(rig.now(), nowPs));
  }

  private void lowTime(boolean bit, long lengthPs) {
    at(nowPs, SCL, '0');
    if (setupPs < 0) {
      sda(nowPs + holdPs, bit);
    } else {
      // A first change at once keeps a maximum hold time out of it.
      sda(nowPs, !sdaHigh);
      sda(nowPs + lengthPs / 2, !bit);
      sda(nowPs + lengthPs - setupPs, bit);
    }
    nowPs += lengthPs;
    at(nowPs, SCL, one);
  }

  private void sda(long timePs, boolean high) {
    at(timePs, SDA, high ? one : '0');
    sdaHigh = high;
  }
}
