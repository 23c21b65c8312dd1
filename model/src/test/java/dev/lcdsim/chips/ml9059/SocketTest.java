package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.MS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.InitiatorSocket;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SocketTest {
  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800", "serial"})
  void transactionsAndPinsAgreeOnRandomTraffic(String bus) {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      Mpu pins = new Mpu("ml9059", bus, "reset_by_board: true");
      Rig socket = Rig.unwired("ml9059", bus);
      for (int i = 0; i < 400; i++) {
        int a0 = random.nextInt(2);
        int value = random.nextInt(256);
        if (!bus.equals("serial") && random.nextInt(5) == 0) {
          int read = socket.transact(GenericPayload.read(a0, 1))[0] & 0xFF;
          assertThat(Integer.toBinaryString(0x100 | read))
              .matches("1" + pins.read(a0).replace('x', '.'));
        } else {
          socket.transact(GenericPayload.write(a0, (byte) value));
          pins.write(a0, value, 0);
        }
      }
      for (int code : new int[] {0xE3, 0xAC, 0x2F, 0xA4, 0xAF}) {
        socket.transact(GenericPayload.write(0, (byte) code));
        pins.command(code);
      }
      assertThat(socket.after(400 * MS).frame()).isEqualTo(pins.after(400 * MS).frame());
      assertThat(messages(socket.finish().findings()))
          .isNotEmpty()
          .isEqualTo(messages(pins.findings()));
    }
  }

  @Test
  void debugTransportReachesRamAndLeavesTheAddressAlone() {
    Rig rig = Rig.unwired("ml9059", "8080");
    InitiatorSocket debugger = rig.bindInitiator();
    assertThat(debugger.debugTransport(GenericPayload.write(0, new byte[2000]))).isEqualTo(9 * 132);
    debugger.debugTransport(GenericPayload.write(132 + 2, (byte) 0x01));
    rig.transact(GenericPayload.write(0, (byte) 0x22, (byte) 0x2F, (byte) 0xAF, (byte) 0xB1));
    rig.transact(GenericPayload.write(1, (byte) 0x81, (byte) 0x01));
    rig.simulation().kernel().advanceTo(rig.now());

    GenericPayload read = GenericPayload.read(131, 4);
    assertThat(debugger.debugTransport(read)).isEqualTo(4);
    assertThat(read.data()).containsExactly(0, 0x81, 1, 1);
    assertThat(debugger.debugTransport(GenericPayload.read(9 * 132, 1))).isZero();
    assertThat(debugger.debugTransport(GenericPayload.read(-1, 1))).isZero();
    Frame frame = rig.after(300 * MS).frame();
    assertThat(frame.pixels().get(8)).startsWith("###.");
    assertThat(frame.state()).containsEntry("column", "2");
    assertThat(rig.finish().findings()).isEmpty();
  }

  @Test
  void aDebugWriteDoesNotHideWhatWasShownBeforeIt() {
    Rig rig = Rig.unwired("ml9059", "8080");
    InitiatorSocket debugger = rig.bindInitiator();
    rig.transact(GenericPayload.write(0, (byte) 0x22, (byte) 0x2F, (byte) 0xAF));
    rig.after(400 * MS).frame();

    debugger.debugTransport(GenericPayload.write(0, new byte[9 * 132]));

    assertThat(Rig.broken(rig.finish())).containsExactly("unwritten-ram");
  }

  private static List<String> messages(List<Finding> findings) {
    return findings.stream().map(finding -> finding.message() + finding.activity()).toList();
  }
}
