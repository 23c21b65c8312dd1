package dev.lcdsim.cli;

import dev.lcdsim.input.Units;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.trace.Trace;
import dev.lcdsim.trace.Traces;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A trace as the command line names it, with the value of {@code --sample-rate}. */
final class TraceArgument {
  static final String STANDARD_INPUT = "-";

  private TraceArgument() {}

  static Trace open(Path file, @Nullable String rate, Terminal terminal) {
    return file.toString().equals(STANDARD_INPUT)
        ? Traces.open(terminal.in(), "standard input", rateHz(rate))
        : Traces.open(file, rateHz(rate));
  }

  /** The flag wins over what the file says. */
  static Sampling sampling(Trace trace, @Nullable String rate) {
    long periodPs = rate == null ? trace.resolutionPs() : (long) Math.ceil(Time.S / rateHz(rate));
    return periodPs == 0 ? Sampling.EXACT : new Sampling(periodPs, false);
  }

  static double rateHz(@Nullable String rate) {
    if (rate == null) {
      return Traces.UNKNOWN_RATE;
    }
    double hertz;
    try {
      hertz = Units.hertz(rate);
    } catch (IllegalArgumentException e) {
      throw new Failure(ExitStatus.BAD_INPUT, "--sample-rate: " + e.getMessage());
    }
    if (hertz < 1) {
      throw new Failure(ExitStatus.BAD_INPUT, "--sample-rate: it must be 1 Hz or more");
    }
    return hertz;
  }
}
