package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.glass.Darkness;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.TimedView;
import dev.lcdsim.glass.View;
import dev.lcdsim.kernel.Time;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report page's size and server. ReportPageTest looks at it in a browser. */
class PageOutputTest {
  @TempDir Path out;
  private Path board;

  @BeforeEach
  void writeBoard() throws IOException {
    String yaml =
        "chips: {lcd: {model: ml9044, bus: parallel, pins: {RS0: 1, RW: 0, E: e, DB: data}}}";
    board = Files.writeString(out.resolve("board.yaml"), yaml);
  }

  /** Strobes of 400 ns, 100 µs apart. The ML9044 needs 450 ns. */
  private Invocation check(int strobes, Object... options) {
    StringBuilder trace =
        new StringBuilder(
            "$timescale 1ns $end $var wire 1 e e $end $var wire 8 d data [7:0] $end"
                + " $enddefinitions $end #0 0e b1000001 d\n");
    for (long ns = 50_000_000, left = strobes; left > 0; ns += 100_000, left--) {
      trace.append("#" + ns + " 1e #" + (ns + 400) + " 0e\n");
    }
    List<Object> words = new ArrayList<>(List.of("check", board, "-"));
    words.addAll(List.of(options));
    return Invocation.piped(trace.toString().getBytes(UTF_8), words.toArray());
  }

  @Test
  void aLongRunGivesASmallPageWithExactCountsAndTheSameBytesAgain() throws IOException {
    assertThat(check(30_000, "--out", out, "--html").status()).isOne();
    String page = Files.readString(out.resolve("report.html"));

    assertThat(page.length()).isLessThan(400_000);
    assertThat(page).contains("\"count\":30000,", "\"omitted\":28000}");
    check(30_000, "--out", out, "--html");
    assertThat(out.resolve("report.html")).content(UTF_8).isEqualTo(page);
  }

  @Test
  void ofTooManyFramesTheEndsAndTheLongestShownAreKept() {
    List<TimedView> history = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      List<Frame.Band> bands = List.of(new Frame.Band(0, 1));
      View view =
          new View(
              List.of("#"), List.of("frame " + i + "."), bands, 0, List.of(Darkness.IDEAL), null);
      history.add(new TimedView(i * Time.MS + (i > 777 ? Time.S : 0), view));
    }

    // Each of 30 glasses has room for 10 pictures.
    assertThat(PageJson.of(new PageGlass(30, new Interruption()).data("lcd", "", history)))
        .contains("frame 0.", "frame 512.", "frame 777.", "frame 999.", "\"omitted\":990");
  }

  @Test
  void badOptionsAreNamed() throws IOException {
    assertThat(check(1, "--html"))
        .isEqualTo(
            new Invocation(2, "", "lcdsim: --html needs --out DIR, to put report.html in\n"));
    assertThat(check(1, "--watch-port", 65_536).err()).contains("--watch-port must be 0 to 65535");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Invocation refused = check(1, "--watch-port", taken.getLocalPort());
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("cannot listen on 127.0.0.1:" + taken.getLocalPort());
    }
  }

  @Test
  void theServerHasOnlyItsPageAndOnlyUnderItsOwnName() throws IOException {
    Board read = new BoardReader(ChipCatalog.installed()).read(board);
    ReportPage page = new ReportPage(read, new RunRecord(), new FrameHistory(), new Interruption());
    Screen screen = new Screen();
    WatchServer server = new WatchServer(page, 0, screen.plain(), new Interruption());
    try (server) {
      String said = screen.err().toString().strip();
      int port = URI.create(said.substring(said.indexOf("http"))).getPort();
      String own = "Host: 127.0.0.1:" + port + "\r\n";

      assertThat(ask(port, "GET /", own)).startsWith("HTTP/1.1 200").contains("board.yaml");
      assertThat(ask(port, "GET /state", "Host: localhost:8080\r\n")).contains("\"running\"");
      assertThat(ask(port, "GET /state?after=0", own)).startsWith("HTTP/1.1 204");
      for (String foreign :
          List.of("", "Host: a.test\r\n", "Host: localhost.a.test\r\n", own + "Host: a.test\r\n")) {
        assertThat(ask(port, "GET /state", foreign))
            .matches("(?s)HTTP/1.1 40[03].*")
            .doesNotContain("board");
      }
      for (String path : List.of("/board.yaml", "/../board.yaml", "/page/main.js", "/state/")) {
        assertThat(ask(port, "GET " + path, own)).startsWith("HTTP/1.1 404");
      }
      assertThat(ask(port, "POST /", own)).startsWith("HTTP/1.1 405");
    }
  }

  /** Java's HTTP clients will not send a Host of one's choosing. */
  private static String ask(int port, String request, String headers) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      String text = request + " HTTP/1.1\r\n" + headers + "Connection: close\r\n\r\n";
      socket.getOutputStream().write(text.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
