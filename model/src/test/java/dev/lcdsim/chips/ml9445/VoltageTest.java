package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.S;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoltageTest {
  /** What a dot that is on gets of V1, at 1/65 duty and 1/9 bias. */
  private static final double ON_SHARE = Math.sqrt((1 + 64.0 / 81) / 65);

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      the setting example      | vdd: 5 V                        | 26 81 C8 | 13.475 | 0.0005
      its lowest               | vdd: 5 V                        | 26 81 80 |  9.515 | 0.0005
      its highest              | vdd: 5 V                        | 26 81 FF | 16.5   | 0.0005
      the DC table's           | vout2: 13.5 V                   | 23 81 46 | 10.86  | 0.0005
      external resistors       | ra: 537 kohm; rb: 863 kohm      | 27 81 40 |  7.0   | 0.005
      their lowest             | ra: 537 kohm; rb: 863 kohm      | 81 00    |  6.17  | 0.005
      their highest            | ra: 537 kohm; rb: 863 kohm      | 81 7F    |  7.82  | 0.005
      a trimmer at one end     | ra: 537 kohm; rb: 1263 kohm     | 81 7F    | 10.06  | 0.005
      a trimmer at the other   | ra: 967 kohm; rb: 833 kohm      | 81 00    |  4.40  | 0.005
      """)
  void v1IsAsInTheWorkedExamples(
      String name, String board, String commands, double volts, double error) {
    Mpu mpu = Firmware.reset(board.split("; ", -1)).command(Firmware.bytes(commands));
    assertThat(mpu.frame().vlcd()).as(name).isCloseTo(volts, within(error));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 7.5, 0.00", "1, 9, -0.03", "2, 10.5, -0.06", "3, 12, -0.08",
    "4, 13.5, -0.10", "5, 15, -0.13", "6, 16.5, -0.15", "7, 18, -0.18"
  })
  void eachRatioAndGradientIsAsInItsTable(int code, double mostVolts, double percent) {
    int[] commands = {0x20 + code, 0x81, 0x7F, 0x48 + code};
    assertThat(Firmware.reset().command(commands).frame().vlcd())
        .isCloseTo(mostVolts, within(1e-9));
    assertThat(Firmware.reset("temperature: -25 C").command(commands).frame().vlcd())
        .isCloseTo(mostVolts * (1 - 50 * percent / 100), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"-40, 1.506", "25, 1.2", "105, 0.824"})
  void theSensorGivesItsVoltageAfter100MsEvenInPowerSave(int celsius, double volts) {
    Mpu mpu = Firmware.reset("temperature: " + celsius + " C").command(0x69);
    long validPs = mpu.rig().now() - 2 * Mpu.STEP_PS + 100 * MS;
    mpu.command(0xA9).after(MS).command(0x69);
    assertThat(mpu.rig().at(validPs - 1).frame().state()).containsEntry("svd2", "settling");
    String output = mpu.after(1).frame().state().get("svd2");
    assertThat(Double.parseDouble(output.replace(" V", ""))).isCloseTo(volts, within(0.00051));
    assertThat(mpu.command(0x68).frame().state()).containsEntry("svd2", "off");
  }

  /** V1 is set to 13.475 V. The regulator stays 0.6 V below its input. */
  @ParameterizedTest(name = "{0} with {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      vdd: 5 V                        | 0x0F | 13.475 | ''
      vdd: 2.7 V                      | 0x0F | 13.475 | headroom
      vdd: 5.5 V                      | 0x07 | 13.475 | ''
      vdd: 5 V                        | 0x07 | 13.475 | headroom
      vdd: 3 V                        | 0x07 |  8.4   | headroom
      vin: 3.7 V; multiplier: 5       | 0x07 | 13.475 | ''
      vin: 3 V; multiplier: 2         | 0x0F | 11.4   | headroom
      vout1: 9 V                      | 0x0B | 13.475 | ''
      vout2: 16.475 V                 | 0x03 | 13.475 | ''
      vout2: 16.474 V                 | 0x03 | 13.475 | headroom
      vout2: 9 V                      | 0x0B |  8.4   | headroom
      v1: 10 V                        | 0x01 | 10     | ''
      v1: 10 V; external_levels: true | 0x00 | 10     | ''
      vdd: 5 V                        | 0x0B |  0     | ''
      vout2: 18 V                     | 0x01 |  0     | ''
      v1: 10 V                        | 0x00 |  0     | ''
      vdd: 5 V                        | 0x0E |  0     | power-combination
      """)
  void theGlassGetsWhatTheCircuitsDeliver(String board, int circuits, double volts, String rule) {
    Mpu mpu = Firmware.reset(board.split("; ", -1)).command(0xAB, 0x26, 0x81, 0xC8, 0x28, circuits);
    Frame frame = mpu.after(300 * MS).command(0xAF, 0xA5).after(Firmware.FRAMES_PS).frame();
    assertThat(frame.onVolts()).isCloseTo(volts * ON_SHARE, within(1e-9));
    assertThat(frame.state()).containsEntry("panel", volts > 0 ? "showing" : "no drive voltage");
    assertThat(Firmware.rules(mpu).replace("unwritten-ram", "").strip()).isEqualTo(rule);
  }

  @Test
  void sixPowerCombinationsAreListed() {
    assertThat(
            IntStream.range(0, 16)
                .filter(
                    circuits ->
                        !Firmware.reset()
                            .command(0x28, circuits)
                            .broken()
                            .contains("power-combination")))
        .containsExactly(0b0000, 0b0001, 0b0011, 0b0111, 0b1011, 0b1111);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      vdd: %s V                  | 2.7 |   5.5
      temperature: %s C          | -40 | 105
      vin: %s V; multiplier: 2   | 3   |   5.5
      vin: %s V; multiplier: 3   | 2.7 |   5.5
      vin: %s V; multiplier: 4   | 2.7 |   4.625
      vin: %s V; multiplier: 5   | 2.7 |   3.7
      vout1: %s V                | 6   |  18.5
      vout2: %s V                | 6   |  18.5
      v1: %s V                   | 6   |  18.5
      """)
  void eachSupplyHasItsRange(String board, double least, double most) {
    for (double value : new double[] {least - 0.001, least, most, most + 0.001}) {
      Mpu mpu = Firmware.reset(board.formatted(value).split("; ", -1)).command(0x28, 0x0F);
      assertThat(mpu.broken().stream().filter("supply-range"::equals))
          .as("at %s", value)
          .hasSize(value < least || value > most ? 1 : 0);
    }
  }

  /** 18 V grows to 19.755 V at -40 °C with -0.15 %/°C; the lowest setting is 5.9125 V. */
  @ParameterizedTest
  @CsvSource({"27 81 7F 4E, supply-range", "20 81 00, supply-range", "20 81 07, ''"})
  void aGeneratedV1HasItsRange(String commands, String rule) {
    Mpu mpu = Firmware.reset("temperature: -40 C").command(Firmware.bytes(commands + " 28 0F"));
    assertThat(Firmware.rules(mpu.after(S))).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({
    "vout1: 9 V, vout2: 18 V, when the board supplies vout1",
    "vout2: 18 V, multiplier: 5, when the board supplies vout2",
    "role: slave, vout2: 18 V, own supply is off",
    "vdd: 3 V, multiplier: 6, multiplier"
  })
  void contradictorySettingsAreRefused(String one, String other, String cause) {
    assertThatThrownBy(() -> Firmware.reset(one, other))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
