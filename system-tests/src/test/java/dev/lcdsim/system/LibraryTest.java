package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.server.KernelServer;
import dev.lcdsim.server.ServerOptions;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The C library, beyond the contract. */
class LibraryTest {
  @TempDir Path directory;

  private String run(String kernel, String name, Map<String, String> environment) throws Exception {
    Path program = Benches.c(Benches.SOURCES.resolve("library.c"));
    ProcessBuilder command = Benches.command(directory, kernel, program, name);
    command.environment().putAll(environment);
    Lcdsim.Result result = Lcdsim.run(command);
    assertThat(result.status()).as(result.transcript()).isZero();
    return result.out();
  }

  private List<String> run(String name) throws Exception {
    try (KernelServer server = KernelServer.startOnLoopback()) {
      return run(server.address(), name, Map.of()).lines().toList();
    }
  }

  @Test
  void transactionsLastAsLongAsTheKernelSays() throws Exception {
    assertThat(run("durations")).hasSize(7).allMatch(line -> line.matches("(\\d+) \\1"));
  }

  @Test
  void misuseIsKeptWithItsCause() throws Exception {
    assertThat(run("misuse"))
        .containsExactly(
            "100: the run is NULL",
            "100: the run is not open: call lcdsim_open first",
            "100: no signal has that id",
            "100: time runs backwards, from 7 ps to 0 ps",
            "100: a transaction needs one timing, with times from 0 to 1 s, and 1 to 65,536 bytes",
            "3 with a report: lcd refused a transaction on its parallel bus: it has no address 4",
            "100: cannot read missing.txt: No such file or directory",
            "100: the kernel's address 'nowhere' is not HOST:PORT");
  }

  @Test
  void framesAndFindingsComeAsStructures() throws Exception {
    Files.writeString(directory.resolve("rom.txt"), "5C:Z\n#.##.\n");

    assertThat(run("results"))
        .containsExactly("a Z #.##. 17 rows", "tW at 101449000: 449000 of 450000");
  }

  @Test
  void anIntervalWithinAStepOfItsLimitIsUndecided() throws Exception {
    assertThat(run("coarse")).last().asString().startsWith("PASS").endsWith(", 1 undecided");
  }

  @Test
  void aSilentKernelDoesNotHangTheRun() throws Exception {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      String kernel = "127.0.0.1:" + silent.getLocalPort();

      assertThat(run(kernel, "impatient", Map.of()))
          .contains("101: the kernel at " + kernel + " has been silent for 100 ms");
    }
  }

  @Test
  void aGuardedKernelAdmitsOnlyTlsWithItsToken() throws Exception {
    String request =
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=lcdsim"
            + " -addext subjectAltName=IP:127.0.0.1";
    for (String name : List.of("own", "other")) {
      ExampleTools.check(
          directory, List.of(request.split(" ")), "-out", name + ".pem", "-keyout", name + ".key");
    }
    Files.writeString(directory.resolve("right"), "right\n");
    Files.writeString(directory.resolve("wrong"), "wrong\n");
    Files.writeString(directory.resolve("two lines"), "right\nright\n");
    ServerOptions options =
        ServerOptions.defaults()
            .withListen("127.0.0.1:0")
            .withTls(directory.resolve("own.pem"), directory.resolve("own.key"))
            .withToken("right");
    try (KernelServer server = KernelServer.start(options)) {
      assertThat(open(server, "own.pem", "right")).startsWith("0 with a report");
      assertThat(open(server, "own.pem", "wrong")).startsWith("6: ").contains("token");
      assertThat(open(server, "own.pem", "two lines")).startsWith("100: a token is one line");
      assertThat(open(server, "other.pem", "right")).startsWith("101: cannot reach");
      assertThat(open(server, "right", "right")).startsWith("100: right holds no PEM certificate");
      assertThat(open(server, "", "right")).startsWith("101: ").contains("LCDSIM_TLS_TRUST");
    }
  }

  private String open(KernelServer server, String trust, String token) throws Exception {
    return run(
        server.address(), "open", Map.of("LCDSIM_TLS_TRUST", trust, "LCDSIM_TOKEN_FILE", token));
  }
}
