package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lcdsim.sim.Rig;
import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.ResponseStatus;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges of a transaction, as the comments of its timing describe them. */
class TransactionShapeTest {
  private static final int SELECT = 1;
  private static final int ADDRESS = 2;
  private static final int CLOCK = 4;
  private static final int IN = 8;
  private static final int OUT = 16;
  private static final SerialTiming USUAL = spi(0);
  private static final SerialTransactor SPI =
      new SerialTransactor(Levels.low(SELECT), ADDRESS, CLOCK, IN, OUT, USUAL);

  private static SerialTiming spi(int mode) {
    return new SerialTiming(30, 20, mode, false, 7, 9, 3, 100, true, true);
  }

  /** A pin's changes as "TIME:LEVEL", and its samples as "TIME:s", from a start at 1000. */
  private static List<String> draw(Transactor bus, GenericPayload payload, int pin) {
    Edges edges = new Edges();
    bus.draw(payload, 1000, edges);
    List<String> changes = new ArrayList<>();
    String before = "";
    for (; !edges.isEmpty(); edges.pop()) {
      String level = (edges.driven() & pin) == 0 ? "z" : (edges.high() & pin) == 0 ? "0" : "1";
      if ((edges.mask() & pin) != 0 && (edges.isSample() || !level.equals(before))) {
        changes.add((edges.timePs() - 1000) + ":" + (edges.isSample() ? "s" : level));
        before = edges.isSample() ? before : level;
      }
    }
    return changes;
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0:0 7:1 37:0 57:1, 0:1 40:0 390:1, 7:s, 896",
    "1, 0:0 7:1 37:0 57:1, 10:1 60:0 510:1, 37:s, 896",
    "2, 0:1 7:0 27:1 57:0, 0:1 30:0 380:1, 7:s, 886",
    "3, 0:1 7:0 27:1 57:0, 10:1 60:0 510:1, 27:s, 886"
  })
  void eachSpiModeHasItsEdges(int mode, String clock, String data, String sample, long end) {
    GenericPayload payload =
        GenericPayload.read(1, 2).setData(new byte[] {(byte) 0x80, -1}).setExtension(spi(mode));

    assertThat(draw(SPI, payload, CLOCK)).startsWith(clock.split(" ")).hasSize(1 + 2 * 16);
    assertThat(draw(SPI, payload, IN)).containsExactly(data.split(" "));
    assertThat(draw(SPI, payload, OUT)).startsWith(sample).hasSize(16);
    assertThat(draw(SPI, payload, ADDRESS)).containsExactly("0:1");
    assertThat(draw(SPI, payload, SELECT)).containsExactly("0:0", end + ":1");
    assertThat(SPI.draw(payload, 0, new Edges())).isEqualTo(end);
    assertThat(SPI.idle(payload))
        .isEqualTo(
            mode < 2
                ? new Levels(SELECT, CLOCK | IN | ADDRESS)
                : new Levels(SELECT | CLOCK, IN | ADDRESS));
  }

  @Test
  void aParallelCycleHasItsSetupStrobeAndHold() {
    int write = 4;
    int read = 8;
    int data = 0xFF0;
    ParallelPins roles =
        new ParallelPins(Levels.low(SELECT), Levels.low(write), Levels.low(read), 0, ADDRESS, data);
    Transactor bus = new ParallelTransactor(roles, new ParallelTiming(10, 50, 30, 20, 5, 40, true));
    GenericPayload writing = GenericPayload.write(1, (byte) 1, (byte) 0);

    assertThat(draw(bus, writing, write)).containsExactly("10:0", "60:1", "100:0", "150:1");
    assertThat(draw(bus, writing, 0x10)).containsExactly("40:1", "65:z", "130:0", "155:z");
    assertThat(draw(bus, writing, SELECT)).containsExactly("0:0", "180:1");
    assertThat(draw(bus, GenericPayload.read(0, 2), data)).containsExactly("50:s", "140:s");
    assertThat(bus.idle(writing)).isEqualTo(new Levels(SELECT | write | read, ADDRESS));
    assertThat(bus.released()).isEqualTo(data);
  }

  @ParameterizedTest
  @CsvSource({
    "ml9059, 8080, false, 1, OK",
    "ml9059, 8080, false, 2, ADDRESS_ERROR",
    "ml9059, 8080, false, -1, ADDRESS_ERROR",
    "ml9059, serial, false, 2, ADDRESS_ERROR",
    "ml9059, serial, true, 0, COMMAND_ERROR",
    "ml9044, serial, false, 1, ADDRESS_ERROR",
    "ml9445, i2c, false, 0, OK",
    "ml9445, i2c, false, 127, OK",
    "ml9445, i2c, false, 128, ADDRESS_ERROR"
  })
  void aSocketRefusesWhatItsBusCannotCarry(
      String model, String bus, boolean read, long address, ResponseStatus response) {
    GenericPayload payload =
        read ? GenericPayload.read(address, 1) : GenericPayload.write(address, (byte) 0);

    assertThat(response(model, bus, payload)).isEqualTo(response);
  }

  @Test
  void orAPayloadOfTheWrongShape() {
    assertThat(response("ml9059", "8080", GenericPayload.read(0, 0)))
        .isEqualTo(ResponseStatus.BURST_ERROR);
    assertThat(response("ml9059", "8080", GenericPayload.read(0, 1).setByteEnables(new byte[1])))
        .isEqualTo(ResponseStatus.BYTE_ENABLE_ERROR);
    assertThat(response("ml9059", "8080", GenericPayload.read(0, 1).setExtension(USUAL)))
        .isEqualTo(ResponseStatus.COMMAND_ERROR);
    assertThat(response("ml9059", "8080", GenericPayload.read(0, 1).setExtension(new I2cAcks())))
        .isEqualTo(ResponseStatus.COMMAND_ERROR);
  }

  private static ResponseStatus response(String model, String bus, GenericPayload payload) {
    try {
      new Rig(model, bus).transact(payload);
    } catch (IllegalArgumentException expected) {
      // A simulation turns a refusal into an exception, and leaves the status in the payload.
    }
    return payload.response();
  }

  @Test
  void anI2cMasterAcknowledgesAllButTheLastByteOfARead() {
    I2cTransactor bus = new I2cTransactor(CLOCK, IN, OUT, "bus");
    GenericPayload payload =
        GenericPayload.read(0x7F, 2)
            .setExtension(new I2cTiming(4, 6, 1, 10, 3, 5, true))
            .setExtension(new I2cAcks());
    bus.prepare(payload);

    // Bit N begins at 10 + 10 N, so the ninth clocks begin at 90, 180 and 270.
    assertThat(draw(bus, payload, IN))
        .containsExactly("0:0", "11:z", "100:s", "181:0", "191:z", "281:0", "289:z");
    assertThat(bus.released()).isEqualTo(CLOCK | IN);
  }

  @Test
  void aTransactionMayNotOverlapTheLastAndAnIgnoredOneTakesNoTime() {
    Rig rig = new Rig("ml9059", "8080");
    ParallelTiming timing = new ParallelTiming(US, US, US, US, 0, 0, true);
    GenericPayload payload = GenericPayload.write(0, (byte) 0xE3).setExtension(timing);

    rig.at(MS).transact(payload);

    assertThat(rig.now()).isEqualTo(MS + 3 * US);
    assertThatIllegalArgumentException().isThrownBy(() -> rig.at(MS + US).transact(payload));
    rig.at(2 * MS).transact(payload.setCommand(Command.IGNORE));
    assertThat(rig.now()).isEqualTo(2 * MS);
  }
}
