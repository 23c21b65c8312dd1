package dev.lcdsim.chips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.input.Section;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each model tells a board and a sweep of itself, against its page of the manual. */
class ModelFactsTest {
  private static ChipModel model(String name) {
    return ChipCatalog.installed().model(name);
  }

  @ParameterizedTest
  @CsvSource({
    "ml9044, character, 85, COM1, COM17, 17, SEG1, SEG120, OSC1",
    "ml9059, graphic, 85, COM0, COMS, 49, SEG0, SEG131, CL FR FRS DOF",
    "ml9445, graphic, 105, COM0, COMS, 65, SEG0, SEG179, CL FR SYNC DOF",
    "ml9475, segment, 105, COM1, COM4, 4, SEG1, SEG40, OSC",
    "ml9489, segment, 105, COM1, COM4, 4, SEG1, SEG160, OSC1 CKO SYNCB"
  })
  void itsKindTemperaturesAndPins(
      String name,
      String kind,
      double mostCelsius,
      String firstCommon,
      String lastCommon,
      int commons,
      String firstSegment,
      String lastSegment,
      String timingPins) {
    ChipModel model = model(name);

    assertThat(model.summary()).startsWith(kind + " LCD");
    assertThat(model.temperatures().orElseThrow())
        .extracting(OperatingRange::least, OperatingRange::most)
        .containsExactly(-40.0, mostCelsius);
    assertThat(model.electrodes().commons())
        .startsWith(firstCommon)
        .endsWith(lastCommon)
        .hasSize(commons);
    assertThat(model.electrodes().segments()).startsWith(firstSegment).endsWith(lastSegment);
    assertThat(model.timingPins()).containsExactly(timingPins.split(" "));
    assertThat(model.fileSettings()).isEqualTo(name.equals("ml9044") ? List.of("rom") : List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "ml9044, '', 2.8, 7",
    "ml9044, vin: 1 V, 2.4, 4.5",
    "ml9044, vin: 2 V, 4, 5.5",
    "ml9059, multiplier: 4, 3.7, 4.5",
    "ml9445, multiplier: 5, 2.7, 3.7",
    "ml9475, '', 3.5, 5.5",
    "ml9489, '', 4.5, 5.5",
    "ml9489, vlcd: 5 V, 2.7, 5"
  })
  void aSupplyMadeFromVddNarrowsIt(String name, String settings, double least, double most) {
    OperatingRange range =
        model(name).wiredVdd(Section.parse("{" + settings + "}", "board.yaml")).orElseThrow();

    assertThat(range.least()).isCloseTo(least, within(1e-9));
    assertThat(range.most()).isCloseTo(most, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "ml9044, vlcd: 5 V",
    "ml9059, ''",
    "ml9445, 'multiplier: 5, vin: 3 V'",
    "ml9475, vlcd: 5 V"
  })
  void oneOfItsOwnDoesNot(String name, String settings) {
    assertThat(model(name).wiredVdd(Section.parse("{" + settings + "}", "board.yaml"))).isEmpty();
  }
}
