package dev.lcdsim.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.protobuf.ByteString;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import dev.lcdsim.proto.client.BatchBuilder;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Drive;
import dev.lcdsim.proto.v1.Forecast;
import dev.lcdsim.proto.v1.Opened;
import dev.lcdsim.proto.v1.Synced;
import dev.lcdsim.proto.v1.Transaction;
import dev.lcdsim.proto.v1.WiredChip;
import dev.lcdsim.proto.v1.WiredPin;
import dev.lcdsim.proto.v1.WiredSignal;
import io.grpc.ManagedChannel;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What a bridge learns from the server. */
class ServicesTest {
  private static final long NS = 1000;
  private static final long MS = 1_000_000 * NS;

  @AutoClose private final KernelServer server = KernelServer.startOnLoopback();
  @AutoClose private final KernelClient client = KernelClient.connect(server.address());

  @Test
  void reflectionServesTheContract() throws Exception {
    ManagedChannel channel = RawStream.channel(server);
    try {
      var call = ServerReflectionGrpc.newBlockingV2Stub(channel).serverReflectionInfo();
      call.write(
          ServerReflectionRequest.newBuilder()
              .setFileContainingSymbol("lcdsim.v1.KernelService")
              .build());
      var file = call.read().getFileDescriptorResponse().getFileDescriptorProto(0);

      assertThat(FileDescriptorProto.parseFrom(file).getService(0).getMethod(0).getName())
          .isEqualTo("Simulate");
    } finally {
      channel.shutdownNow();
    }
  }

  @Test
  void openedDescribesTheWiring() {
    Opened opened = open(Bench.ML9044_PARALLEL).opened();

    assertThat(opened.getSignalsList())
        .extracting(
            WiredSignal::getId,
            WiredSignal::getWired,
            WiredSignal::getDriven,
            WiredSignal::getPulledUp)
        .containsExactlyInAnyOrder(
            tuple(Bench.A0, 1L, 0L, 1L),
            tuple(Bench.RS1, 1L, 0L, 1L),
            tuple(Bench.RW, 1L, 0L, 1L),
            tuple(Bench.E, 1L, 0L, 0L),
            tuple(Bench.DB, 0xFFL, 0xFFL, 0xFFL));
    WiredChip chip = opened.getChips(0);
    assertThat(chip)
        .extracting(WiredChip::getName, WiredChip::getModel, WiredChip::getBus)
        .containsExactly("lcd", "ml9044", "parallel");
    assertThat(chip.getPinsList())
        .extracting(WiredPin::getName, WiredPin::getSignal, WiredPin::getBit)
        .contains(tuple("E", Bench.E, 0), tuple("DB7", Bench.DB, 7));
    assertThat(opened.getForecastsCount()).isOne();
    assertThat(open(Bench.ML9059_SERIAL).opened().getForecastsList()).isEmpty();
  }

  @Test
  void aSyncInAReadForecastsTheByteThatWasWritten() {
    KernelStream stream = open(Bench.ML9044_PARALLEL);
    BatchBuilder batch = new BatchBuilder();
    batch.change(0, Bench.E, 0).change(0, Bench.DB, 0, 0xFF);
    batch.transaction(write(1, 2, 0x80)).transaction(write(2, 3, 'K'));
    batch.transaction(write(3, 2, 0x80));
    batch.change(4 * MS, Bench.RS1, 1).change(4 * MS, Bench.A0, 1).change(4 * MS, Bench.RW, 1);

    Synced synced = stream.sync(batch.change(5 * MS, Bench.E, 1).takeWithSync(5 * MS, false));

    int firstDataPin =
        stream.opened().getChips(0).getPinsList().stream()
            .filter(pin -> pin.getName().equals("DB0"))
            .findFirst()
            .orElseThrow()
            .getIndex();
    Forecast forecast = synced.getForecasts(0);
    Drive valid = forecast.getDrives(forecast.getDrivesCount() - 1);
    assertThat(forecast.getDrives(0).getUnknown() >>> firstDataPin).isEqualTo(0xFF);
    assertThat(valid.getDriven() >>> firstDataPin).isEqualTo(0xFF);
    assertThat(valid.getValue() >>> firstDataPin).isEqualTo('K');
    assertThat(valid.getUnknown()).isZero();
    assertThat(forecast.getStates(0).getTransitionsList()).isNotEmpty();
    assertThat(synced.getTimePs()).isEqualTo(5 * MS);
    assertThat(synced.getFramesList()).isEmpty();
  }

  private KernelStream open(Bench bench) {
    return client.open(bench.open().build(), new KernelStream.Listener() {});
  }

  private static Transaction write(long timeMs, int address, int value) {
    return Transaction.newBuilder()
        .setTimePs(timeMs * MS)
        .setAddress(address)
        .setData(ByteString.copyFrom(new byte[] {(byte) value}))
        .build();
  }
}
