package dev.lcdsim.bench;

import com.google.protobuf.ByteString;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.server.Wire;
import dev.lcdsim.verilator.Design;
import dev.lcdsim.verilator.Outcome;
import dev.lcdsim.verilator.RunListener;
import dev.lcdsim.verilator.VerilatorBridge;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The reference MCU under the Verilator bridge, timed from its first cycle to the report. */
final class McuWithChip implements RunListener {
  static final long PERIOD_PS = 20 * Time.NS;

  private final KernelClient client;
  private final Design design;
  private final Open open;
  private long startNs;

  McuWithChip(KernelClient client, Path elf, String chip) throws IOException {
    this.client = client;
    open =
        Open.newBuilder()
            .setBoard("chips:\n lcd:\n" + chip.indent(2))
            .setStreamFindings(true)
            .build();
    design =
        new Design(
            sources(),
            List.of(),
            Map.of(),
            "mcu",
            Map.of(),
            List.of(),
            new Design.Clock("clk", Time.S / PERIOD_PS),
            new Design.Reset("rst_n", false, Time.US),
            Map.of(),
            List.of(),
            new Design.Firmware(elf, "ram.words", 0),
            10 * Time.S,
            Path.of(""),
            List.of(new Design.ProgramCounter("pc", "", 0, List.of())),
            Design.STALL_TIMEOUT);
  }

  static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples/mcu/rtl").toAbsolutePath())) {
      return files.sorted().toList();
    }
  }

  Sample run() throws Exception {
    return run(open, new KernelStream.Listener() {});
  }

  private Sample run(Open request, KernelStream.Listener listener) throws Exception {
    Outcome outcome = VerilatorBridge.run(design, client, request, listener, this);
    double seconds = Sample.secondsSince(startNs);
    if (outcome.ending() != Outcome.Ending.FINISHED || !Wire.fromProto(outcome.report()).passed()) {
      throw new IllegalStateException(
          "the firmware failed: "
              + outcome.message()
              + outcome.report().getFindingsList().stream().limit(1).toList());
    }
    return new Sample(seconds, outcome.cycles() + " cycles");
  }

  /** Runs once more, for a VCD file of the wired lines. */
  Path record(Path file) throws Exception {
    try (OutputStream out = Files.newOutputStream(file)) {
      run(
          open.toBuilder().setWaveform(true).build(),
          new KernelStream.Listener() {
            @Override
            public void waveform(ByteString piece) {
              try {
                piece.writeTo(out);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            }
          });
    }
    return file;
  }

  @Override
  public void stage(Stage stage) {
    startNs = System.nanoTime();
  }
}
