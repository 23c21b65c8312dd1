package dev.lcdsim.server;

import static dev.lcdsim.kernel.Time.MS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.lcdsim.proto.client.BatchBuilder;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Finding;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.proto.v1.Shown;
import dev.lcdsim.proto.v1.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A master and a slave as one panel of 256 columns, mounted so that both need ADC reverse. */
class GlassOverGrpcTest {
  private static final String BOARD =
      """
      wires: [cl, fr, dof]
      x-chip: &chip {model: ml9059, bus: 8080, pins: {RES: res, CL: cl, FR: fr, DOF: dof}}
      chips: {left: *chip, right: {<<: *chip, role: slave}}
      panels:
        wide:
          chips: [left, right]
          glass: {columns: [SEG127-SEG0, right.SEG127-SEG0], rows: COM0-COM7, threshold: 1.82 V}
          expect: [{at: 325 ms, picture: p}, {picture: p}]
      """;
  private static final int HALF = 128;
  private static final long REDRAW_MS = 340;

  @AutoClose private final KernelServer server = Hosting.SHARED.start();
  @AutoClose private final KernelClient client = KernelClient.connect(server.address());
  private final byte[] page = new byte[HALF];

  private record Result(Report report, List<Shown> shown) {}

  GlassOverGrpcTest() {
    new Random(1).nextBytes(page);
  }

  /** Each half shows the page. Where they meet, a shifted half has other dots to show. */
  private String picture() {
    StringBuilder rows = new StringBuilder();
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      for (int x = 0; x < 2 * HALF; x++) {
        rows.append(x >= HALF && x < HALF + 4 ? '?' : ".#".charAt(page[x % HALF] >> bit & 1));
      }
      rows.append('\n');
    }
    return rows.toString();
  }

  private static void write(BatchBuilder batch, long ms, int a0, byte... data) {
    for (int chip = 0; chip < 2; chip++) {
      batch.transaction(
          Transaction.newBuilder()
              .setTimePs(ms * MS)
              .setChip(chip)
              .setAddress(a0)
              .setData(ByteString.copyFrom(data))
              .build());
    }
  }

  /** Draws from column 0, which is off the glass, and later from column 4. */
  private Result run(boolean inPieces) {
    List<Shown> shown = new ArrayList<>();
    Open open =
        Bench.ML9059_8080
            .open()
            .setBoard(BOARD)
            .putFiles("p", ByteString.copyFromUtf8(picture()))
            .setFrameHistory(true)
            .setExpectedFrames(true)
            .build();
    var listener =
        new KernelStream.Listener() {
          @Override
          public void shown(Shown frame) {
            shown.add(frame);
          }
        };
    try (KernelStream stream = client.open(open, listener)) {
      BatchBuilder batch = new BatchBuilder();
      batch.change(0, Bench.RES, 0, 0);
      batch.change(MS, Bench.RES, 1, 0);
      write(batch, 2, 0, (byte) 0x22, (byte) 0x2F, (byte) 0xA1, (byte) 0xAF);
      write(batch, 3, 1, page);
      for (long ms = 5; inPieces && ms < REDRAW_MS; ms += 5) {
        stream.sync(batch.takeWithSync(ms * MS, false));
      }
      write(batch, REDRAW_MS, 0, (byte) 0x10, (byte) 0x04);
      write(batch, REDRAW_MS + 1, 1, page);
      stream.send(batch.take());
      return new Result(stream.finish(400 * MS, ""), shown);
    }
  }

  @Test
  void aPictureFourPixelsOffIsNamedAtItsTimeHoweverTheRunIsCut() {
    Result whole = run(false);
    List<Finding> errors =
        whole.report().getFindingsList().stream()
            .filter(finding -> !finding.getRule().equals("unwritten-ram"))
            .toList();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).getTimePs()).isEqualTo(325 * MS);
    assertThat(errors.get(0).getMessage())
        .isEqualTo("on panel wide, the picture is that of p, but 4 pixels to the left");
    assertThat(errors.get(0).getAdvice()).contains("ADC reverse");
    assertThat(whole.shown().stream().filter(Shown::getExpected))
        .extracting(one -> one.getFrame().getChip() + " " + one.getTimePs() / MS)
        .containsExactly("left 325", "right 325");
    assertThat(whole.shown()).anyMatch(one -> one.getTimePs() > REDRAW_MS * MS);

    assertThat(run(true)).isEqualTo(whole);
  }
}
