package dev.lcdsim.cli;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.S;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.Mounting;
import dev.lcdsim.glass.Snapshot;
import dev.lcdsim.glass.TimedView;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameHistoryTest {
  private static final Glass A = Glass.plain("a", new Mounting(false, false));

  private static Snapshot shows(long timePs, String chip, String text) {
    Frame frame = new Frame(List.of(".".repeat(10)), List.of(text), 0, 0, Map.of(), List.of(), 0);
    return new Snapshot(timePs, false, Map.of(chip, frame));
  }

  private static List<String> texts(List<TimedView> views) {
    return views.stream().map(one -> one.timePs() / MS + " " + one.view().text().get(0)).toList();
  }

  @Test
  void aGlassHasAViewForEachChangeOfItsOwnChips() {
    FrameHistory history = new FrameHistory();
    history.add(shows(0, "a", "1"));
    history.add(shows(0, "b", "x"));
    history.add(shows(10 * MS, "b", "y"));
    history.add(shows(20 * MS, "a", "2"));
    history.add(shows(20 * MS, "b", "z"));
    Glass both =
        new Glass(
            "p", List.of("a", "b"), List.of(), List.of(), new Mounting(false, false), null, null);
    assertThat(texts(history.of(A))).containsExactly("0 1", "20 2");
    assertThat(texts(history.of(both))).containsExactly("0 1x", "10 1y", "20 2z");
    assertThat(history.resolutionPs()).isZero();
    assertThat(history.revision()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"100, 1000000", "1000000, 1000"})
  void aLongRunIsThinnedButKeepsWhatStayedAndTheEnd(int mostSnapshots, long mostPixels) {
    FrameHistory history = new FrameHistory(mostSnapshots, mostPixels);
    history.add(shows(0, "a", "blank"));
    history.add(shows(30 * MS, "a", "logo"));
    for (int i = 0; i < 10_000; i++) {
      history.add(shows(5 * S + i * 10 * MS, "a", "n" + i));
    }
    assertThat(history.resolutionPs()).isEqualTo(1280 * MS);
    assertThat(texts(history.of(A)))
        .hasSizeBetween(50, 100)
        .startsWith("30 logo")
        .endsWith("104990 n9999");
  }
}
