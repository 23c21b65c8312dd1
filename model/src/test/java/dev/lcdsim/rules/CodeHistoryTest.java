package dev.lcdsim.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeHistoryTest {
  private final CodeHistory history = new CodeHistory();

  /** Code 1 starts a transaction, during which codes 2 and 3 move pins. Code 4 comes after it. */
  @ParameterizedTest
  @CsvSource({
    "9, 0, 0",
    "10, 1, 1",
    "20, 2, 2",
    "25, 2, 2",
    "26, 1, 1",
    "30, 3, 3",
    "31, 1, 1",
    "50, 1, 1",
    "51, 3, 0",
    "60, 4, 4",
    "70, 4, 4",
    "71, 4, 0"
  })
  void aTransactionKeepsItsEdgesAroundOtherCode(long timePs, long before, long during) {
    history.note(10, 50, 1);
    history.note(20, 25, 2);
    history.note(30, 30, 3);
    history.note(60, 60, 4);
    history.note(70, 70, 4);

    assertThat(history.before(timePs)).isEqualTo(before);
    assertThat(history.during(timePs)).isEqualTo(during);
    assertThat(history.latest()).isEqualTo(4);
  }

  @Test
  void withoutAProgramCounterNothingIsKnown() {
    history.note(10, 20, CodeHistory.UNKNOWN);

    assertThat(history.latest()).isEqualTo(CodeHistory.UNKNOWN);
    assertThat(history.during(15)).isEqualTo(CodeHistory.UNKNOWN);
  }

  @Test
  void whatIsLongForgottenIsUnknownAndNotWrong() {
    for (long n = 1; n <= 40_000; n++) {
      history.note(n, n, n);
    }

    assertThat(history.before(100)).isEqualTo(CodeHistory.UNKNOWN);
    assertThat(history.before(10_000)).isEqualTo(10_000);
    assertThat(history.before(39_999)).isEqualTo(39_999);
  }

  @ParameterizedTest
  @CsvSource({
    "/src/lcd.c, 41, lcd.c:41",
    "C:\\src\\lcd.c, 41, lcd.c:41",
    "lcd.c, 7, lcd.c:7",
    "lcd.c, 0, ''"
  })
  void aSourceIsTheFilesOwnNameAndItsLine(String file, int line, String source) {
    Origin.Code code = new Origin.Code(4, List.of(new Origin.Line("strobe", file, line)));

    assertThat(code.source()).isEqualTo(source);
    assertThat(code.hasSource()).isEqualTo(!source.isEmpty());
    assertThat(new Origin.Code(4).source()).isEmpty();
  }

  @Test
  void codeThatGoesOnKeepsItsOwnEnd() {
    history.note(10, 50, 1);
    history.note(20, 20, 1);

    assertThat(history.during(50)).isOne();
  }
}
