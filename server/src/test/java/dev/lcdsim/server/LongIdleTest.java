package dev.lcdsim.server;

import static dev.lcdsim.proto.v1.ErrorKind.ERROR_KIND_LIMIT;
import static dev.lcdsim.server.MalformedRequestTest.assertError;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.TextFormat;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.SimulateResponse;
import dev.lcdsim.sim.Simulation;
import io.grpc.ManagedChannel;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A request of a few bytes can ask for 30 days of clocks, scans or frames. */
class LongIdleTest {
  /** Two lines, then the display and a blinking cursor on. */
  private static final String BLINK =
      """
      batch {
        activities { transaction { time_ps: 1000000 address: 2 data: "\\x38" } }
        activities { transaction { time_ps: 1000000000 address: 2 data: "\\x0F" } }
        sync { time_ps: 2000000000 }
      }
      """;

  private final ServerOptions options =
      ServerOptions.defaults()
          .withListen("127.0.0.1:0")
          .withLimit(Limit.DRAIN_SECONDS, 0)
          .withLimit(Limit.MESSAGE_SECONDS, 1)
          .withLimit(Limit.IDLE_SECONDS, Limit.IDLE_SECONDS.highest());

  @AutoClose private KernelServer server;

  @AutoClose("shutdownNow")
  private ManagedChannel channel;

  @ParameterizedTest
  @CsvSource({
    "true,  'clocks: {clk: 10 MHz}', waveform: true,        batch { sync { time_ps: %s } }",
    "false, 'clocks: {clk: 10 MHz}', waveform: true,        batch { sync { time_ps: %s } }",
    "true,  '',                      drive_waveforms: true, finish { time_ps: %s }",
    "true,  '',                      frame_history: true,   batch { sync { time_ps: %s } }"
  })
  void itIsStoppedAndReportedWhereItWas(boolean shared, String keys, String wish, String request)
      throws Exception {
    KernelService service = new KernelService(options, shared);
    server = new KernelServer(options, service);
    channel = RawStream.channel(server);
    Open.Builder open = Bench.ML9044_PARALLEL.open();
    TextFormat.merge(wish, open.setBoard(open.getBoard() + keys));
    RawStream stream = new RawStream(channel).send(open).send(BLINK);
    SimulateResponse response;
    do {
      response = stream.next();
      assertThat(response.getError().getMessage()).isEmpty();
    } while (!response.hasSynced());

    stream.send(request.formatted(Simulation.MAX_TIME_PS)).next();
    stream.call.request(Integer.MAX_VALUE);
    while (service.tick() > 0) {
      Thread.yield();
    }

    SimulateResponse last = stream.last();
    assertError(last, ERROR_KIND_LIMIT, "message-seconds is 1");
    assertThat(last.getError().getReport().getEndPs()).isBetween(1L, Simulation.MAX_TIME_PS - 1);
  }
}
