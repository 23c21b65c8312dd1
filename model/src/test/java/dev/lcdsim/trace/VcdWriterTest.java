package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.lcdsim.board.PinSource;
import dev.lcdsim.board.Signal;
import dev.lcdsim.board.SignalBit;
import dev.lcdsim.board.SignalTable;
import dev.lcdsim.input.Location;
import dev.lcdsim.trace.Played.Change;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VcdWriterTest {
  @Test
  void everyLineReadsBackWithItsNameAndHistory() {
    List<Signal> signals =
        List.of(
            Signal.of(900, "tb.dut.cs", 1),
            Signal.of(900, "tb.cs", 1),
            Signal.of(3, "gpio", 64),
            new Signal(4, "tb.dut.high", 43, 4),
            new Signal(5, "tb.up", 0, 7),
            Signal.of(6, "tb.mem[3]", 2),
            Signal.of(7, "probe[3]", 1),
            Signal.of(8, "$end.$var", 1));
    Random random = new Random(4);
    List<Change> changes = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    VcdWriter writer = new VcdWriter(text, signals, List.of());
    for (int i = 0; i < 600; i++) {
      int id = signals.get(random.nextInt(signals.size())).id();
      Change change =
          new Change(i / 3, id, random.nextLong(), random.nextLong() & random.nextLong());
      changes.add(change);
      writer.change(change.timePs(), id, change.value(), change.unknown());
    }
    writer.finish(777);

    Played played = Played.of(text.toString());
    SignalTable table = new SignalTable(played.signals());
    assertThat(played.outcome()).isEqualTo(new Trace.Outcome(777, ""));
    for (Signal signal : signals) {
      for (int bit = 0; bit < signal.width(); bit++) {
        SignalBit line =
            table.resolve(
                new PinSource.Wire(signal.name(), signal.width(), bit, new Location("b", 1)));
        assertThat(history(played.changes(), line))
            .isNotEmpty()
            .isEqualTo(history(changes, new SignalBit(signal.id(), bit)));
      }
    }
  }

  private static List<String> history(List<Change> changes, SignalBit line) {
    List<String> history = new ArrayList<>();
    String last = "";
    for (Change change : changes) {
      String state =
          ((change.value() >>> line.bit()) & 1) + "/" + ((change.unknown() >>> line.bit()) & 1);
      if (change.signal() == line.signal() && !state.equals(last)) {
        history.add(change.timePs() + " " + state);
        last = state;
      }
    }
    return history;
  }

  @Test
  void dropsRepeatsAndSignalsThatWereNotListed() {
    StringBuilder text = new StringBuilder();
    VcdWriter writer = new VcdWriter(text, List.of(Signal.of(0, "a b\n", 1)), List.of());
    writer.change(0, 0, 0, 0);
    writer.change(1, 0, 0, 0);
    writer.change(2, 1, 1, 0);
    writer.change(3, 0, 0, 1);
    writer.finish(3);

    assertThat(text).endsWith("$var wire 1 ! a_b_ $end\n$enddefinitions $end\n#0\n0!\n#3\nz!\n");
    assertThatIllegalArgumentException().isThrownBy(() -> writer.change(2, 0, 1, 0));
  }

  @Test
  void aFailureToWriteIsNotSwallowed() throws IOException {
    Writer out = Writer.nullWriter();
    VcdWriter writer = new VcdWriter(out, List.of(Signal.of(0, "a", 1)), List.of());
    out.close();

    assertThatThrownBy(() -> writer.finish(1)).isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void sigrokReadsScalarsAndVectors(@TempDir Path folder) throws IOException, InterruptedException {
    Path file = folder.resolve("t.vcd");
    try (Writer out = Files.newBufferedWriter(file)) {
      VcdWriter writer =
          new VcdWriter(
              out, List.of(Signal.of(0, "tb.e", 1), Signal.of(1, "tb.lcd.d", 2)), List.of());
      for (int ps = 0; ps < 8; ps++) {
        writer.change(ps, 0, ps, 0);
        writer.change(ps, 1, ps / 2, 0);
      }
      writer.finish(8);
    }

    Process sigrok;
    try {
      sigrok =
          new ProcessBuilder("sigrok-cli", "-I", "vcd", "-i", file.toString(), "-O", "bits")
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      sigrok = abort("sigrok-cli is not installed");
    }

    assertThat(new String(sigrok.getInputStream().readAllBytes(), UTF_8))
        .contains("e:01010101", "d[0]:00110011", "d[1]:00001111");
    assertThat(sigrok.waitFor()).isZero();
  }
}
