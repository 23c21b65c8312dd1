package dev.lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An excerpt has 48 changes on each side of each edge. */
class PinHistoryTest {
  private final PinHistory history = new PinHistory();

  /** A change every 10 ps, from 10 ps on. */
  private void toggle(int changes) {
    for (int n = 1; n <= changes; n++) {
      history.add(10L * n, n % 2, 0, 0, 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 1000, 96, 530, 1490, 0",
    "1000, 1960, 192, 530, 2450, 0",
    "1000, 2500, 193, 530, 2990, 1",
    "50, 50, 53, 10, 540, 0",
    "2520, 2520, 96, 2050, 9999, 0"
  })
  void itIsCutAroundBothEdges(
      long firstPs, long lastPs, int size, long fromPs, long endPs, int omissions) {
    toggle(300);

    PinExcerpt excerpt = history.cut(new PinExcerpt.Subject("lcd", firstPs, lastPs), 9999);

    assertThat(excerpt.moments()).hasSize(size);
    assertThat(excerpt.moments()).filteredOn(PinExcerpt.Moment::omitted).hasSize(omissions);
    assertThat(excerpt.moments().get(0).timePs()).isEqualTo(fromPs);
    assertThat(excerpt.endPs()).isEqualTo(endPs);
  }

  @Test
  void itIsReadyOnceTheChangeThatEndsItHasCome() {
    toggle(100);

    assertThat(history.isWellPast(519)).isTrue();
    assertThat(history.isWellPast(520)).isFalse();
  }

  @Test
  void onlyChangesCount() {
    history.add(0, 0, 0, 0, 0);
    history.add(1, 0, 0, 0, 0);
    history.add(2, 0, 1, 0, 0);
    history.add(3, 0, 1, 2, 0);
    history.add(4, 0, 1, 2, 1);
    history.add(5, 0, 1, 2, 1);

    assertThat(history.cut(new PinExcerpt.Subject("lcd", 0, 0), 9).moments())
        .extracting(PinExcerpt.Moment::timePs)
        .containsExactly(0L, 2L, 3L, 4L);
  }
}
