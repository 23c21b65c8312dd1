package dev.lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.rules.Severity;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A chip's outputs on nets that an MCU's port shares. Bit 0 is tri-state and bit 1 open-drain. */
class OutputTest {
  private static final int BOTH = 0b11;

  private final Kernel kernel = new Kernel();
  private final NetBundle port = new NetBundle();
  private final List<Finding> findings = new ArrayList<>();
  private final Checks checks =
      new Checks(
          "lcd",
          List.of(CommonRules.CONTENTION, CommonRules.RECORDED_OUTPUT),
          5,
          Sampling.EXACT,
          findings::add);
  private final Pins pins =
      new Pins(kernel, "lcd", List.of(PinSpec.triState("T"), PinSpec.openDrain("O")), false);
  private final Output output = new Output(pins, BOTH, checks);
  private final List<PinExcerpt> excerpts = new ArrayList<>();
  private final PinProbe probe = new PinProbe(pins, excerpts::add);

  OutputTest() {
    pins.connect(0, port.net(0));
    pins.connect(1, port.net(1));
  }

  /** From 100 ps on, the chip drives some pins from 120 to 150 ps. */
  private void drive(int mask, int value) {
    kernel.runUntil(100);
    DriveSink sink = output.replaceFrom(100);
    sink.add(20, 0, mask, value, 0);
    sink.release(50);
  }

  private Logic at(long timePs, int bit) {
    kernel.runUntil(timePs);
    kernel.settle();
    return port.net(bit).read();
  }

  @Test
  void theNetsFollowAtTheGivenDelays() {
    port.write(0, BOTH);
    drive(BOTH, 0b01);

    assertThat(List.of(at(119, 0), at(120, 0), at(149, 1), at(150, 1)))
        .containsExactly(Logic.Z, Logic.ONE, Logic.ZERO, Logic.Z);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0, 1", "1, 1, 1, 1", "2, 0, 0, 0", "2, 2, 2, 0", "2, 0, 2, 1"})
  void onlyAnOpenDrainMayShareItsLine(int pin, int chip, int mcu, long violated) {
    port.write(mcu, BOTH & ~pin);
    drive(pin, chip);
    at(200, 0);

    assertThat(checks.counts().get(0))
        .extracting(RuleCount::checked, RuleCount::violated)
        .containsExactly(1L, violated);
    assertThat(findings)
        .extracting(Finding::timePs)
        .isEqualTo(violated == 0 ? List.of() : List.of(120L));
  }

  @Test
  void aTwoStateSimulatorSeesAnOpenDrainOnlyWhenItIsLow() {
    drive(BOTH, BOTH);

    assertThat(output.overlay(130, 0)).isEqualTo(0b01);
    assertThat(output.drivenAt(130)).isEqualTo(BOTH);
  }

  @Test
  void dataThatIsNotValidIsInvertedAndUnknown() {
    List<Forecast.Drive> drives = new ArrayList<>();

    new Reply().set(0x5, 0).present(DriveSink.into(drives), 0xF0, 4, 70);

    assertThat(drives)
        .containsExactly(
            new Forecast.Drive(0, 0, 0xF0, 0xA0, 0xF0), new Forecast.Drive(70, 0, 0xF0, 0x50, 0));
  }

  @Test
  void aReplyChangesAtItsTime() {
    Reply reply = new Reply().set(0x80, 0x7F).changesAt(10, 0x05, 0);

    assertThat(
            List.of(reply.dataAt(9), reply.undefinedAt(9), reply.dataAt(10), reply.undefinedAt(10)))
        .containsExactly(0x80, 0x7F, 0x05, 0);
  }

  @Test
  void anExcerptTellsFloatingFromTheChipsOwnLevels() {
    port.write(0, BOTH);
    drive(0b01, 0b01);
    port.write(0, 0b01);
    kernel.settle();
    probe.capture(new Finding("lcd", "any", Severity.ERROR, 100, null, "", "", "", null, ""));

    probe.finish(150);
    probe.finish(150);

    assertThat(excerpts).hasSize(1);
    assertThat(excerpts.get(0).moments())
        .containsExactly(
            new PinExcerpt.Moment(0, 0, 0, BOTH, 0, false),
            new PinExcerpt.Moment(100, 0, 0b10, 0b01, 0, false),
            new PinExcerpt.Moment(120, 0b01, 0b10, 0, 0b01, false),
            new PinExcerpt.Moment(150, 0, 0b10, 0b01, 0, false));
  }

  @Test
  void anExcerptIsHandedOverOnceThePinsHaveGoneOn() {
    probe.capture(new Finding("lcd", "any", Severity.ERROR, 0, null, "", "", "", null, ""));

    for (int n = 1; n <= 60; n++) {
      at(n, 0);
      port.write(n % 2, 0);
    }

    assertThat(excerpts).hasSize(1);
  }
}
