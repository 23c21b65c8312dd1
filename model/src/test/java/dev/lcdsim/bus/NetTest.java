package dev.lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.Logic;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A net resolves as a Verilog wire does, and tells each chip what the others drive. */
class NetTest {
  private final Kernel kernel = new Kernel();
  private final NetBundle port = new NetBundle();
  private final Net net = port.net(2);

  private Pins chip(String name, PinSpec spec) {
    Pins pins = new Pins(kernel, name, List.of(spec), false);
    pins.connect(0, net);
    return pins;
  }

  private void drivePort(Logic level) {
    port.write(
        level == Logic.ONE || level == Logic.X ? 0b100 : 0,
        level == Logic.Z || level == Logic.X ? 0b100 : 0);
  }

  private Logic seenBy(Pins pins) {
    kernel.settle();
    Instant lines = pins.latest();
    if ((lines.unknown() & 1) == 0) {
      return Logic.of((lines.high() & 1) != 0);
    }
    return (lines.driven() & 1) != 0 ? Logic.X : Logic.Z;
  }

  @ParameterizedTest
  @CsvSource({
    "Z, Z, Z", "Z, ZERO, ZERO", "Z, ONE, ONE", "Z, X, X",
    "ZERO, Z, ZERO", "ZERO, ZERO, ZERO", "ZERO, ONE, X", "ZERO, X, X",
    "ONE, Z, ONE", "ONE, ZERO, X", "ONE, ONE, ONE", "ONE, X, X",
    "X, Z, X", "X, ZERO, X", "X, ONE, X"
  })
  void twoDriversResolve(Logic mcu, Logic chip, Logic both) {
    Pins driving = chip("a", PinSpec.triState("D"));
    Pins listening = chip("b", PinSpec.input("D"));
    drivePort(Logic.ZERO);
    driving.drive(1, 1, 0, 1);
    driving.drive(1, chip == Logic.Z ? 0 : 1, chip == Logic.ONE ? 1 : 0, chip == Logic.X ? 1 : 0);
    drivePort(mcu);

    assertThat(net.read()).isEqualTo(both);
    assertThat(seenBy(listening)).isEqualTo(both);
    assertThat(seenBy(driving)).isEqualTo(mcu);
  }

  @Test
  void itIsUnknownUntilWrittenAndThenItsPullUpShows() {
    net.pullUp();
    Pins pins = chip("a", PinSpec.input("D"));
    assertThat(net.read()).isEqualTo(Logic.X);

    net.newDriver().write(Logic.Z);

    assertThat(net.read()).isEqualTo(Logic.ONE);
    assertThat(seenBy(pins)).isEqualTo(Logic.ONE);
    assertThat(pins.latest().driven()).isZero();
    assertThat(port.used()).isEqualTo(0b100);
    assertThat(port.pulledUp()).isEqualTo(0b100);
    assertThat(port.net(0).isPulledUp()).isFalse();
  }

  @Test
  void aChipThatComesLateSeesTheLevel() {
    drivePort(Logic.ZERO);

    assertThat(seenBy(chip("a", PinSpec.input("D")))).isEqualTo(Logic.ZERO);
  }

  @Test
  void anOpenDrainOutputOnlyPullsLow() {
    Pins pins = chip("a", PinSpec.openDrain("D"));

    pins.drive(1, 1, 0, 0);
    assertThat(net.read()).isEqualTo(Logic.ZERO);
    pins.drive(1, 1, 1, 0);
    assertThat(net.read()).isEqualTo(Logic.Z);
  }

  @Test
  void aWatcherHearsThePortAndTheAcks() {
    List<Logic> heard = new ArrayList<>();
    Pins module = new Pins(kernel, "watcher", List.of(), false);
    Event changed = module.event("changed");
    module.method("hear", () -> heard.add(net.read())).sensitiveTo(changed).dontInitialize();
    net.pullUp();
    assertThat(net.isWatched()).isFalse();
    net.watch(changed);
    List<Runnable> steps =
        List.of(
            () -> drivePort(Logic.Z),
            () -> net.changeAck(Logic.Z, Logic.X),
            () -> drivePort(Logic.ZERO),
            () -> drivePort(Logic.Z),
            () -> net.changeAck(Logic.X, Logic.ZERO),
            () -> net.changeAck(Logic.ZERO, Logic.Z));

    kernel.settle();
    for (Runnable step : steps) {
      step.run();
      kernel.settle();
    }

    assertThat(heard)
        .containsExactly(Logic.ONE, Logic.X, Logic.ZERO, Logic.X, Logic.ZERO, Logic.ONE);
  }

  @ParameterizedTest
  @CsvSource({"4, 5, 6", "6, 5, 4", "4, 6, 5", "3, 4, 6"})
  void aPortsBitsReachWhicheverPinsTheyAreWiredTo(int first, int second, int third) {
    Pins pins = new Pins(kernel, "a", PinSpec.input("D").times(4), false);
    pins.tie(0, false);
    pins.connect(1, port.net(first));
    pins.connect(2, port.net(second));
    pins.connect(3, port.net(third));

    port.write(1L << second, 0);
    kernel.settle();

    assertThat(pins.latest().high() & pins.all()).isEqualTo(0b0100);
    assertThat(pins.latest().low() & pins.all()).isEqualTo(0b1011);
  }
}
