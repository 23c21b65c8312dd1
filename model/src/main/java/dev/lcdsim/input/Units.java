package dev.lcdsim.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Reads quantities as people type them: {@code 5V}, {@code 5000 mV}, {@code 3,3 V}, {@code 4k7},
 * {@code 10 µs}. Letter case is free where it cannot mislead. Each method throws {@link
 * IllegalArgumentException} with a cause that can be shown to the user.
 */
public final class Units {
  private static final int PICO = -12;
  private static final int NANO = -9;
  private static final int MICRO = -6;
  private static final int MILLI = -3;
  private static final int KILO = 3;
  private static final int MEGA = 6;
  private static final int GIGA = 9;
  private static final int TERA = 12;
  private static final long PS_PER_SECOND = 1_000_000_000_000L;
  private static final long PS_PER_MINUTE = 60 * PS_PER_SECOND;
  private static final long PS_PER_HOUR = 60 * PS_PER_MINUTE;

  /** The longest time that input may give: the sum or difference of two still fits in a long. */
  public static final int LONGEST_DAYS = 50;

  /** {@link #LONGEST_DAYS} in picoseconds. */
  public static final long LONGEST_PS = LONGEST_DAYS * 24 * PS_PER_HOUR;

  private static final double ABSOLUTE_ZERO_CELSIUS = -273.15;

  private Units() {}

  /** A time of either sign, rounded to picoseconds. Only 0 may go without a unit. */
  public static long timePs(String text) {
    String expected = "a time, such as 10 ms (ps, ns, us, ms, s, min or h)";
    Quantity time = Quantity.parse(text, expected);
    if (time.unit().isEmpty() && time.number().signum() != 0) {
      throw new IllegalArgumentException(
          Suggestions.quote(text) + " needs a unit: ps, ns, us, ms, s, min or h");
    }
    long unitPs =
        switch (lowerUnit(time)) {
          case "", "ps", "psec" -> 1;
          case "ns", "nsec", "nanosecond", "nanoseconds" -> 1_000;
          case "us", "usec", "microsecond", "microseconds" -> 1_000_000;
          case "ms", "msec", "millisecond", "milliseconds" -> 1_000_000_000;
          case "s", "sec", "second", "seconds" -> PS_PER_SECOND;
          case "min", "minute", "minutes" -> PS_PER_MINUTE;
          case "h", "hour", "hours" -> PS_PER_HOUR;
          default -> throw Quantity.notA(text, expected);
        };
    BigDecimal ps =
        time.number().multiply(BigDecimal.valueOf(unitPs)).setScale(0, RoundingMode.HALF_UP);
    if (ps.abs().compareTo(BigDecimal.valueOf(LONGEST_PS)) > 0) {
      throw new IllegalArgumentException(
          Suggestions.quote(text) + " is longer than the limit of " + LONGEST_DAYS + " days");
    }
    if (ps.signum() == 0 && time.number().signum() != 0) {
      throw new IllegalArgumentException(Suggestions.quote(text) + " is shorter than 1 ps");
    }
    return ps.longValueExact();
  }

  /** A voltage; a bare number is in volts. */
  public static double volts(String text) {
    String expected = "a voltage, such as 3.3 V or 3300 mV";
    Quantity voltage = Quantity.parse(text, expected);
    return switch (lowerUnit(voltage)) {
      case "", "v", "volt", "volts" -> voltage.scaled(0);
      case "mv" -> voltage.scaled(MILLI);
      default -> throw Quantity.notA(text, expected);
    };
  }

  /** A temperature; a bare number is in degrees Celsius. */
  public static double celsius(String text) {
    String expected = "a temperature in Celsius, such as 25 C";
    Quantity temperature = Quantity.parse(text, expected);
    double celsius =
        switch (lowerUnit(temperature)) {
          case "", "c", "°", "°c", "degc", "celsius" -> temperature.scaled(0);
          default -> throw Quantity.notA(text, expected);
        };
    if (celsius < ABSOLUTE_ZERO_CELSIUS) {
      throw new IllegalArgumentException(Suggestions.quote(text) + " is below absolute zero");
    }
    return celsius;
  }

  /** A frequency above zero; a bare number is in hertz. */
  public static double hertz(String text) {
    String expected = "a frequency above zero, such as 50 MHz (Hz, kHz, MHz or GHz)";
    Quantity frequency = Quantity.parse(text, expected);
    if (frequency.number().signum() <= 0) {
      throw Quantity.notA(text, expected);
    }
    if (frequency.unit().equals("mHz") || frequency.unit().equals("m")) {
      throw milliOrMega(text, "MHz");
    }
    return switch (lowerUnit(frequency)) {
      case "", "hz" -> frequency.scaled(0);
      case "k", "khz" -> frequency.scaled(KILO);
      case "m", "mhz" -> frequency.scaled(MEGA);
      case "g", "ghz" -> frequency.scaled(GIGA);
      case "thz" -> frequency.scaled(TERA);
      default -> throw Quantity.notA(text, expected);
    };
  }

  /** A resistance; a bare number is in ohms. */
  public static double ohms(String text) {
    String expected = "a resistance, such as 33k or 470 ohm";
    Quantity resistance = Quantity.parse(text, expected);
    if (resistance.number().signum() < 0) {
      throw Quantity.notA(text, expected);
    }
    String prefix = lowerUnit(resistance).replaceFirst("(ohms?|r)$", "");
    if (prefix.equals("m") && resistance.unit().startsWith("m")) {
      throw milliOrMega(text, "M");
    }
    return switch (prefix) {
      case "" -> resistance.scaled(0);
      case "k" -> resistance.scaled(KILO);
      case "m", "meg" -> resistance.scaled(MEGA);
      default -> throw Quantity.notA(text, expected);
    };
  }

  /** A capacitance; a bare number is in farads, and must be small enough to be meant so. */
  public static double farads(String text) {
    String expected = "a capacitance, such as 22 nF (pF, nF or uF)";
    Quantity capacitance = Quantity.parse(text, expected);
    boolean unitForgotten = capacitance.unit().isEmpty() && capacitance.scaled(-MILLI) >= 1;
    if (capacitance.number().signum() < 0 || unitForgotten) {
      throw Quantity.notA(text, expected);
    }
    return switch (lowerUnit(capacitance)) {
      case "", "f" -> capacitance.scaled(0);
      case "u", "uf" -> capacitance.scaled(MICRO);
      case "n", "nf" -> capacitance.scaled(NANO);
      case "p", "pf" -> capacitance.scaled(PICO);
      default -> throw Quantity.notA(text, expected);
    };
  }

  private static String lowerUnit(Quantity quantity) {
    return quantity.unit().toLowerCase(Locale.ROOT);
  }

  private static IllegalArgumentException milliOrMega(String text, String mega) {
    return new IllegalArgumentException(
        "the small m in " + Suggestions.quote(text) + " means milli; write " + mega + " for mega");
  }
}
