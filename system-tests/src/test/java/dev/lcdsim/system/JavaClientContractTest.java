package dev.lcdsim.system;

import dev.lcdsim.proto.client.BatchBuilder;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelException;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Drive;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Signal;
import dev.lcdsim.proto.v1.WiredPin;
import java.util.ArrayList;
import java.util.List;

/** The Java client, as a bridge that runs no forecasts and so syncs at each read. */
class JavaClientContractTest extends BridgeContract {
  /** For players whose signals have these names. */
  static final String PINS = "pins: {RS0: rs, RW: rw, E: e, DB: db}";

  private static final long NS = 1000;
  private static final int RS = 0;
  private static final int RW = 1;
  private static final int E = 2;
  private static final int DB = 3;
  private static final int ALL = 0xff;

  @Override
  Played play(BusScript script, String kernel) {
    Open open =
        Open.newBuilder()
            .setBoard(script.board(PINS))
            .addSignals(Signal.newBuilder().setId(RS).setName("rs"))
            .addSignals(Signal.newBuilder().setId(RW).setName("rw"))
            .addSignals(Signal.newBuilder().setId(E).setName("e"))
            .addSignals(Signal.newBuilder().setId(DB).setName("db").setLeft(Byte.SIZE - 1))
            .build();
    try (KernelClient client = KernelClient.connect(kernel);
        KernelStream run = client.open(open, new KernelStream.Listener() {})) {
      return play(script, run);
    } catch (KernelException e) {
      return Played.failure(e.getMessage());
    }
  }

  private static Played play(BusScript script, KernelStream run) {
    List<Integer> reads = new ArrayList<>();
    BatchBuilder batch = new BatchBuilder();
    batch.change(0, RS, 0).change(0, RW, 0).change(0, E, 0).change(0, DB, 0, ALL);
    long nowPs = 0;
    for (BusScript.Access access : script.accesses()) {
      nowPs += access.pauseNs() * NS;
      batch.change(nowPs, RS, access.rs() ? 1 : 0).change(nowPs, RW, access.read() ? 1 : 0);
      batch.change(nowPs, DB, access.data(), access.read() ? ALL : 0);
      nowPs += BusScript.SETUP_NS * NS;
      batch.change(nowPs, E, 1);
      nowPs += access.strobeNs() * NS;
      if (access.read()) {
        batch.sample(nowPs, DB, ALL);
        reads.add(
            dataOf(run, run.sync(batch.takeWithSync(nowPs, false)).getForecasts(0).getDrives(0)));
      }
      batch.change(nowPs, E, 0);
      nowPs += BusScript.HOLD_NS * NS;
      batch.change(nowPs, DB, 0, ALL);
    }
    run.send(batch.take());
    return Played.of(run.finish(nowPs, ""), reads);
  }

  private static int dataOf(KernelStream run, Drive drive) {
    int data = 0;
    for (WiredPin pin : run.opened().getChips(0).getPinsList()) {
      if (pin.getSignal() == DB) {
        data |= (drive.getValue() >> pin.getIndex() & 1) << pin.getBit();
      }
    }
    return data;
  }
}
