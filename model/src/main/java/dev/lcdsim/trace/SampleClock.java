package dev.lcdsim.trace;

import dev.lcdsim.input.Units;
import dev.lcdsim.kernel.Time;

/** The times of an analyser's samples, without drift where the period is no whole picosecond. */
final class SampleClock {
  static final String RATE_NEEDED =
      "the file does not say its sample rate; give it, as in --sample-rate 24MHz";
  static final String TOO_LATE = "later than the limit of " + Units.LONGEST_DAYS + " days";

  private final long wholePs;
  private final double fractionPs;
  private final long lastSample;

  /** Throws IllegalArgumentException if the rate is unknown or beyond any analyser's. */
  SampleClock(double rateHz) {
    if (rateHz == Traces.UNKNOWN_RATE) {
      throw new IllegalArgumentException(RATE_NEEDED);
    } else if (rateHz < 1 || rateHz > Time.S) {
      throw new IllegalArgumentException("the sample rate must be from 1 Hz to 1 THz");
    }
    double rest = Time.S % rateHz;
    wholePs = Math.round((Time.S - rest) / rateHz);
    fractionPs = rest / rateHz;
    lastSample = Units.LONGEST_PS / periodPs();
  }

  /** Rounded up. */
  long periodPs() {
    return wholePs + (fractionPs > 0 ? 1 : 0);
  }

  /** Throws IllegalArgumentException past the limit of time. */
  long timePs(long sample) {
    if (sample > lastSample) {
      throw new IllegalArgumentException("sample " + sample + " is " + TOO_LATE);
    }
    return sample * wholePs + Math.round(sample * fractionPs);
  }
}
