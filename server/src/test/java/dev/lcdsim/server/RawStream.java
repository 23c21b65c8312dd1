package dev.lcdsim.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.TextFormat;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.proto.v1.SimulateResponse;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;

/** A client that may send any bytes, and reads only when told to. */
final class RawStream implements AutoCloseable {
  final ClientCall<byte[], SimulateResponse> call;
  private final BlockingQueue<SimulateResponse> responses = new LinkedBlockingQueue<>();
  private final CompletableFuture<Status> status = new CompletableFuture<>();

  RawStream(ManagedChannel channel) {
    call = channel.newCall(KernelService.method(), CallOptions.DEFAULT);
    call.start(
        new ClientCall.Listener<>() {
          @Override
          public void onMessage(SimulateResponse response) {
            responses.add(response);
          }

          @Override
          public void onClose(Status closed, Metadata trailers) {
            status.complete(closed);
            responses.add(SimulateResponse.getDefaultInstance());
          }
        },
        new Metadata());
  }

  static ManagedChannel channel(KernelServer server) {
    return Grpc.newChannelBuilder(server.address(), InsecureChannelCredentials.create()).build();
  }

  RawStream send(Open.Builder open) {
    call.sendMessage(SimulateRequest.newBuilder().setOpen(open).build().toByteArray());
    return this;
  }

  /** Sends a request given in protobuf's text format. */
  RawStream send(String request) throws TextFormat.ParseException {
    call.sendMessage(TextFormat.parse(request, SimulateRequest.class).toByteArray());
    return this;
  }

  SimulateResponse next() throws InterruptedException {
    call.request(1);
    return responses.take();
  }

  /** Reads to the end, which must come with the status OK, and returns the last response. */
  SimulateResponse last() {
    call.request(Integer.MAX_VALUE);
    assertThat(status.join().getCode()).isEqualTo(Status.Code.OK);
    return responses.stream()
        .filter(response -> response.getKindCase() != SimulateResponse.KindCase.KIND_NOT_SET)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  @Override
  public void close() {
    call.cancel("the test is over", null);
  }
}
