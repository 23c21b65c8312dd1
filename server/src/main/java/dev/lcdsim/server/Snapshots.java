package dev.lcdsim.server;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Snapshot;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Shown;
import dev.lcdsim.proto.v1.SimulateResponse;
import dev.lcdsim.sim.FrameRequest;
import java.util.Map;

/** Carries the frames of a run under way, a chip a message so that none grows with the board. */
public final class Snapshots {
  private Snapshots() {}

  public static Snapshot fromProto(Shown shown) {
    Frame frame = Wire.fromProto(shown.getFrame());
    return new Snapshot(
        shown.getTimePs(), shown.getExpected(), Map.of(shown.getFrame().getChip(), frame));
  }

  static FrameRequest request(Open open, Run.Client client, LogPieces log) {
    return new FrameRequest(
        open.getFrameHistory(),
        open.getExpectedFrames(),
        open.getUpdatingExpectations(),
        snapshot -> {
          // A live view then has the commands that made the picture.
          log.flush();
          send(snapshot, client);
        });
  }

  private static void send(Snapshot snapshot, Run.Client client) {
    for (Map.Entry<String, Frame> frame : snapshot.frames().entrySet()) {
      Shown.Builder shown =
          Shown.newBuilder()
              .setTimePs(snapshot.timePs())
              .setExpected(snapshot.expected())
              .setFrame(Wire.toProto(frame.getKey(), frame.getValue()));
      client.send(SimulateResponse.newBuilder().setShown(shown).build());
    }
  }
}
