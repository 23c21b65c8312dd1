package dev.lcdsim.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  private static final Map<String, ToDoubleFunction<String>> READERS =
      Map.of(
          "time", Units::timePs,
          "volts", Units::volts,
          "celsius", Units::celsius,
          "hertz", Units::hertz,
          "ohms", Units::ohms,
          "farads", Units::farads);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0                   | 0
          0 s                 | 0
          -65 ms              | -65000000000
          −65 MS              | -65000000000
          10us                | 10000000
          10 \u00B5s          | 10000000
          10\u00A0\u03BCs     | 10000000
          10 \u039CS          | 10000000
          0,5 ns              | 500
          0,250 ns            | 250
          .5 ns               | 500
          1e-3 s              | 1000000000
          1_000 ns            | 1000000
          1 000 ns            | 1000000
          1,000,000 ps        | 1000000
          1,000.5 ns          | 1000500
          33.3335 ns          | 33334
          2 min               | 120000000000000
          1 h                 | 3600000000000000
          100000.000000000001 s | 100000000000000001
          """)
  void readsTimesExactly(String text, long ps) {
    assertThat(Units.timePs(text)).isEqualTo(ps);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          volts   | 5V       | 5
          volts   | 5        | 5
          volts   | 2700 mV  | 2.7
          volts   | 4500 MV  | 4.5
          volts   | 3,3 v    | 3.3
          volts   | 3V3      | 3.3
          celsius | 25 °C    | 25
          celsius | 25ºc     | 25
          celsius | -40 ℃    | -40
          celsius | +85 C    | 85
          hertz   | 50 MHz   | 50e6
          hertz   | 50mhz    | 50e6
          hertz   | 32.768 KHZ | 32768
          hertz   | 1e6      | 1e6
          ohms    | 33k      | 33000
          ohms    | 33 k\u2126 | 33000
          ohms    | 33 K\u03A9 | 33000
          ohms    | 4k7      | 4700
          ohms    | 470R     | 470
          ohms    | 1 Mohm   | 1e6
          farads  | 22 nF    | 22e-9
          farads  | 22n      | 22e-9
          farads  | 0.1 µF   | 1e-7
          farads  | 22e-9    | 22e-9
          """)
  void readsQuantitiesAsPeopleTypeThem(String kind, String text, double expected) {
    assertThat(READERS.get(kind).applyAsDouble(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time    | 65       | needs a unit
          time    | 5 m      | is not a time
          time    | 5 V      | is not a time
          time    | 1.2.3 ms | is not a time
          time    | 1 ms 2   | is not a time
          time    | 1 5 ms   | is not a time
          time    | 0.1 ps   | shorter than 1 ps
          time    | 1e30 s   | limit of 50 days
          volts   | 5,000 mV | write 5.000 or 5000
          volts   | NaN      | is not a voltage
          celsius | 77 F     | in Celsius
          celsius | -300 C   | absolute zero
          hertz   | 50 mHz   | write MHz
          hertz   | 0 Hz     | above zero
          ohms    | 1m       | means milli
          ohms    | -1k      | is not a resistance
          farads  | 22       | is not a capacitance
          """)
  void refusesWhatWouldBeAGuess(String kind, String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> READERS.get(kind).applyAsDouble(text))
        .withMessageContaining(cause);
  }

  @Test
  void randomTextIsReadOrRefusedWithItsOwnWords() {
    Random random = new Random(1);
    String alphabet = "00112599.,_ -+eEkMmnsVµ°Ω";
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(8), 0, alphabet.length())
          .forEach(c -> text.append(alphabet.charAt(c)));
      for (ToDoubleFunction<String> reader : READERS.values()) {
        try {
          assertThat(reader.applyAsDouble(text.toString())).isFinite();
        } catch (IllegalArgumentException e) {
          assertThat(e.getMessage()).contains("'" + text + "'");
        }
      }
    }
  }
}
