package dev.lcdsim.renode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.proto.Endpoint;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.server.KernelServer;
import dev.lcdsim.server.Limit;
import dev.lcdsim.server.ServerOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The plugin's HTTP/2, gRPC and protobuf code, under Mono, against the real server. */
class PluginClientTest {
  private static final String BOARD =
      """
      version: 1
      chips:
        lcd:
          model: ml9044
          bus: parallel
          powered_at: -1 s
          pins: {RS0: "port[0]", RW: "port[1]", E: "port[2]", DB: "port[15:8]"}
      """;
  private static final int PATIENT_SECONDS = 60;
  private static final int MIB = 1 << 20;
  private static final int FUNCTION_8_BIT = 0x38;
  private static final int DISPLAY_ON = 0x0C;
  private static final int CLEAR = 0x01;
  private static final int ENTRY_INCREMENT = 0x06;
  private static final int HTTP2_CANCEL = 8;
  private static final int HTTP2_ENHANCE_YOUR_CALM = 11;

  enum Route {
    DIRECT,
    THROUGH_NGINX
  }

  private static Path program;

  @TempDir Path directory;
  private final Deque<AutoCloseable> toClose = new ArrayDeque<>();
  private ServerOptions options =
      ServerOptions.defaults().withListen("127.0.0.1:0").withLimit(Limit.DRAIN_SECONDS, 0);
  private Open.Builder open = Open.newBuilder().setBoard(BOARD).setBoardName("board.yaml");
  private Probe probe;
  private KernelServer server;
  private Nginx nginx;

  /** Next to the client, and next to the server. */
  private Tap near;

  private Tap far;

  @BeforeAll
  static void compile(@TempDir Path shared) throws Exception {
    program = Probe.compile(shared);
  }

  @BeforeEach
  void startProbe() throws IOException {
    probe = new Probe(program);
  }

  @AfterEach
  void stopAll() throws Exception {
    probe.close();
    while (!toClose.isEmpty()) {
      toClose.pop().close();
    }
  }

  private <T extends AutoCloseable> T own(T resource) {
    toClose.push(resource);
    return resource;
  }

  private String lay(Route route) throws IOException {
    server = own(KernelServer.start(options));
    far = own(new Tap(Endpoint.parse(server.address()).port()));
    nginx = route == Route.DIRECT ? null : own(new Nginx(directory, far.port()));
    near = nginx == null ? far : own(new Tap(nginx.port));
    return "127.0.0.1:" + near.port();
  }

  private String open(String address, String token, int patienceSeconds) throws IOException {
    Path file = Files.write(directory.resolve("open"), open.build().toByteArray());
    return probe.ask("open", address, token, patienceSeconds, file);
  }

  private void sayHi(Route route) throws IOException {
    assertThat(open(lay(route), "", PATIENT_SECONDS)).isEqualTo("ok");
    probe.ask("write", "command", FUNCTION_8_BIT, 4);
    for (int command : new int[] {DISPLAY_ON, CLEAR, ENTRY_INCREMENT}) {
      probe.ask("write", "command", command, 1);
    }
    probe.ask("write", "data", (int) 'H', 1);
    probe.ask("write", "data", (int) 'i', 1);
    assertThat(probe.ask("text")).isEqualTo("Hi");
  }

  @ParameterizedTest
  @EnumSource
  void writesReadsAndFinishes(Route route) throws IOException {
    sayHi(route);
    assertThat(probe.ask("status")).as("not busy, at address 2").isEqualTo("2");
    assertThat(probe.ask("finish")).isEqualTo("passed=1 found=");
  }

  @Test
  void findingsArriveBeforeTheReport() throws IOException {
    open.setBoard(BOARD.replace("-1 s", "0 s"));
    open(lay(Route.DIRECT), "", PATIENT_SECONDS);
    probe.ask("write", "command", FUNCTION_8_BIT, 1);
    assertThat(probe.ask("finish")).startsWith("passed=0").contains("power-on");
  }

  @ParameterizedTest
  @EnumSource
  void sendsAndReceivesFarMoreThanAWindow(Route route) throws IOException {
    open.setWaveform(true);
    open.setBoard(BOARD + "# " + "a request of many frames ".repeat(8000));
    sayHi(route);
    probe.ask("write", "command", DISPLAY_ON, 150_000);
    probe.ask("write", "data", (int) '!', 1);
    assertThat(probe.ask("text")).isEqualTo("Hi!");
    assertThat(probe.ask("finish")).isEqualTo("passed=1 found=");
    assertThat(near.dataBytesUp).as("the server's window is 1 MiB").hasValueGreaterThan(3 * MIB);
    assertThat(near.bytesDown.size()).as("the plugin's is 4 MiB").isGreaterThan(5 * MIB);
  }

  @ParameterizedTest
  @EnumSource
  void answersAPingWhileIdle(Route route) throws Exception {
    sayHi(route);
    near.inject(Tap.PING, 0, 0x6C636473, 0x696D2121);
    ByteBuffer ack = ByteBuffer.allocate(17).putInt(8 << 8 | Tap.PING).put((byte) 1).putInt(0);
    ack.putInt(0x6C636473).putInt(0x696D2121).flip();
    while (!near.pingsUp.take().equals(ack)) {
      // The answer to one of the server's own pings.
    }
    assertThat(probe.ask("finish")).startsWith("passed=1");
  }

  @ParameterizedTest
  @EnumSource
  void finishesItsRunAfterAGracefulGoAway(Route route) throws Exception {
    sayHi(route);
    if (route == Route.DIRECT) {
      near.inject(Tap.GO_AWAY, 0, Integer.MAX_VALUE, 0);
    } else {
      nginx.quit();
      near.serverGoesAway.join();
    }
    assertThat(probe.ask("text")).isEqualTo("Hi");
    assertThat(probe.ask("finish")).startsWith("passed=1");
  }

  @ParameterizedTest
  @EnumSource
  void aGoAwayWithAnErrorEndsTheRun(Route route) throws IOException {
    sayHi(route);
    near.inject(Tap.GO_AWAY, 0, 1, HTTP2_ENHANCE_YOUR_CALM);
    assertLost("it sent GOAWAY (HTTP/2 error 11)");
  }

  @ParameterizedTest
  @EnumSource
  void aServerThatShutsDownSaysSo(Route route) throws IOException {
    sayHi(route);
    server.close();
    assertLost("shut");
  }

  @ParameterizedTest
  @EnumSource
  void aResetStreamEndsTheRun(Route route) throws IOException {
    sayHi(route);
    far.inject(Tap.RESET_STREAM, 1, HTTP2_CANCEL);
    assertLost("it reset the stream");
  }

  @ParameterizedTest
  @EnumSource
  void aServerThatDiesEndsTheRun(Route route) throws IOException {
    sayHi(route);
    far.close();
    assertLost(route == Route.DIRECT ? "connection" : "it reset the stream");
  }

  @ParameterizedTest
  @EnumSource
  void aSilentServerNeverHangsAReadOrAWrite(Route route) throws IOException {
    assertThat(open(lay(route), "", 3)).isEqualTo("ok");
    far.freeze();
    String answer =
        route == Route.DIRECT
            ? probe.ask("write", "command", DISPLAY_ON, 1_000_000)
            : probe.ask("text");
    assertThat(answer).isEqualTo("failed: it was silent for 3 s");
  }

  private void assertLost(String why) throws IOException {
    assertThat(probe.ask("loss")).as("told without being asked").contains(why);
    assertThat(probe.ask("text")).startsWith("failed: ").contains(why);
  }

  @Test
  void aProxyWithoutAServerGivesItsStatus() throws IOException {
    nginx = own(new Nginx(directory, Nginx.freePort()));
    assertThat(open("127.0.0.1:" + nginx.port, "", PATIENT_SECONDS))
        .isEqualTo("failed: it answered with HTTP status 502");
  }

  @Test
  void aBadAddressOrBoardNamesTheCause() throws IOException {
    assertThat(open("127.0.0.1:" + Nginx.freePort(), "", PATIENT_SECONDS))
        .startsWith("failed: cannot connect");
    assertThat(open("127.0.0.1:65536", "", PATIENT_SECONDS)).contains("not HOST:PORT");
    open.setBoard(BOARD.replace("port[0]", "prot[0]"));
    assertThat(open(lay(Route.DIRECT), "", PATIENT_SECONDS)).contains("board.yaml:7", "prot");
  }

  @ParameterizedTest
  @EnumSource
  void presentsAToken(Route route) throws IOException {
    String token = "longer-than-one-length-byte-".repeat(10);
    options = options.withToken(token);
    String address = lay(route);
    assertThat(open(server.address(), "wrong", PATIENT_SECONDS)).contains("failed", "token");
    assertThat(open(address, token, PATIENT_SECONDS)).isEqualTo("ok");
  }

  /** The codes are those of RFC 7541, appendices C.4 and C.6. */
  @Test
  void decodesHuffmanCodedHeaders() throws IOException {
    assertThat(probe.ask("headers", "408825a849e95ba97d7f8925a849e95bb8e8b4bf" + "48826402"))
        .isEqualTo(":status=302 custom-key=custom-value");
    assertThat(probe.ask("headers", "000164" + "96d07abe941054d444a8200595040b8166e082a62d1bff"))
        .isEqualTo("d=Mon, 21 Oct 2013 20:13:21 GMT");
  }

  @Test
  void damagedFramesGiveMessagesAndNoCrash() throws IOException {
    sayHi(Route.DIRECT);
    probe.ask("status");
    probe.ask("finish");
    near.callEnds.join();
    Path sound = Files.write(directory.resolve("frames"), near.bytesDown.toByteArray());
    assertThat(probe.ask("fuzz", sound, 5000))
        .contains("accepted", "malformed HTTP/ frame", "malformed HTTP/ headers")
        .contains("malformed protobuf", "closed the connection", "a compressed message");
  }
}
