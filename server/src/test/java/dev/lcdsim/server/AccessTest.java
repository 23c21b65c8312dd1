package dev.lcdsim.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lcdsim.proto.client.ClientOptions;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelException;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.ErrorKind;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who may reach a server. Addresses beyond loopback are only judged here, never listened on. */
class AccessTest {
  private static final String TOKEN = "right";
  private static final ServerOptions LOCAL = ServerOptions.defaults().withListen("127.0.0.1:0");

  @TempDir static Path folder;

  @BeforeAll
  static void makeCertificate() throws Exception {
    Path store = folder.resolve("store.p12");
    String password = "throwaway";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-alias", "server", "-keyalg", "EC"));
    command.addAll(List.of("-dname", "CN=lcdsim", "-ext", "san=ip:127.0.0.1"));
    command.addAll(List.of("-keystore", store.toString(), "-storepass", password));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes());
    assertThat(keytool.waitFor()).as(output).isZero();
    KeyStore keys = KeyStore.getInstance(store.toFile(), password.toCharArray());
    writePem(certificate(), "CERTIFICATE", keys.getCertificate("server").getEncoded());
    writePem(key(), "PRIVATE KEY", keys.getKey("server", password.toCharArray()).getEncoded());
  }

  @Test
  void theDefaultIsLoopback() {
    assertThat(Listening.address(ServerOptions.defaults()).getAddress().isLoopbackAddress())
        .isTrue();
  }

  @Test
  void otherAddressesNeedTlsAndATokenOrTheInsecureSetting() {
    ServerOptions everywhere = ServerOptions.defaults().withListen("0.0.0.0:0");
    ServerOptions tls = everywhere.withTls(certificate(), key());

    for (ServerOptions exposed : List.of(everywhere, tls, everywhere.withToken(TOKEN))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Listening.transport(exposed))
          .withMessageContaining("needs both TLS and a token");
      assertThat(Listening.address(exposed.withInsecure(true)).getAddress().isAnyLocalAddress())
          .isTrue();
    }
    assertThat(Listening.address(tls.withToken(TOKEN)).getAddress().isAnyLocalAddress()).isTrue();
  }

  @Test
  void aGuardedServerAdmitsOnlyTlsWithItsToken() {
    ClientOptions tls = ClientOptions.defaults().withTls(certificate());
    try (var server = KernelServer.start(LOCAL.withTls(certificate(), key()).withToken(TOKEN))) {
      try (var client = KernelClient.connect(server.address(), tls.withToken(TOKEN))) {
        assertThat(open(client).finish(5, "").getEndPs()).isEqualTo(5);
      }
      assertThat(refusal(server, tls)).hasMessage("the server needs a token");
      KernelException wrong = refusal(server, tls.withToken("righT"));
      assertThat(wrong).hasMessage("the server refused the token");
      assertThat(wrong.kind()).isEqualTo(ErrorKind.ERROR_KIND_UNAUTHENTICATED);
      assertThat(refusal(server, tls.withTls(null))).hasMessageContaining("TLS handshake failed");
      assertThat(refusal(server, ClientOptions.defaults())).hasMessageContaining("needs TLS");
    }
  }

  @Test
  void tlsToAPlainServerSaysSo() {
    try (var server = KernelServer.start(LOCAL)) {
      assertThat(refusal(server, ClientOptions.defaults().withTls(certificate())))
          .hasMessageEndingWith("it does not use TLS");
    }
  }

  @Test
  void unusableTlsFilesAreRefusedAtOnce() {
    for (Path bad : List.of(folder.resolve("missing.pem"), folder.resolve("store.p12"))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> KernelServer.start(LOCAL.withTls(certificate(), bad)))
          .withMessageContaining(bad.toString());
      try (var server = KernelServer.start(LOCAL)) {
        assertThatIllegalArgumentException()
            .isThrownBy(
                () -> KernelClient.connect(server.address(), ClientOptions.defaults().withTls(bad)))
            .withMessageContaining(bad.toString());
      }
    }
  }

  @Test
  void aTokenMustFitAHeader() {
    for (String bad : List.of("", "two words", "line\n")) {
      assertThatIllegalArgumentException().isThrownBy(() -> LOCAL.withToken(bad));
    }
  }

  @Test
  void aPortInUseIsNamed() {
    try (var first = KernelServer.start(LOCAL)) {
      assertThatThrownBy(() -> KernelServer.start(LOCAL.withListen(first.address())))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageStartingWith("cannot listen on " + first.address())
          .hasMessageContaining("in use");
    }
  }

  private static KernelException refusal(KernelServer server, ClientOptions options) {
    try (var client = KernelClient.connect(server.address(), options)) {
      return catchThrowableOfType(KernelException.class, () -> open(client));
    }
  }

  private static KernelStream open(KernelClient client) {
    return client.open(Bench.ML9059_8080.open().build(), new KernelStream.Listener() {});
  }

  private static Path certificate() {
    return folder.resolve("certificate.pem");
  }

  private static Path key() {
    return folder.resolve("key.pem");
  }

  private static void writePem(Path file, String label, byte[] der) throws Exception {
    String body = Base64.getMimeEncoder().encodeToString(der);
    Files.writeString(
        file, "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n".formatted(label, body));
  }
}
