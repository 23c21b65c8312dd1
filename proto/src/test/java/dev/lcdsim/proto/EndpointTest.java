package dev.lcdsim.proto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EndpointTest {
  @ParameterizedTest
  @CsvSource({"localhost:1, localhost, 1", "127.0.0.1:65535, 127.0.0.1, 65535", "[::1]:0, ::1, 0"})
  void readsAndWritesHostAndPort(String text, String host, int port) {
    assertThat(Endpoint.parse(text)).isEqualTo(new Endpoint(host, port)).hasToString(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "localhost", ":80", "localhost:", "::1:80", "http://a:80", "a:-1"})
  void namesTheFormThatItWants(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Endpoint.parse(text))
        .withMessageContaining("'" + text + "' is not HOST:PORT");
  }

  @ParameterizedTest
  @ValueSource(ints = {65_536, 999_999_999})
  void refusesAPortThatCannotExist(int port) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Endpoint.parse("localhost:" + port))
        .withMessage("port " + port + " is not from 0 to 65535");
  }
}
