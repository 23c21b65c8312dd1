package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chip.Corner;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.kernel.Time;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Which corners a sweep has, and which of them a shard takes. */
class SweepPlanTest {
  private static final String GRAPHIC = "  big: {model: ml9059, bus: serial}\n";
  private static final String TEXT = "  small: {model: ml9044, bus: serial}\n";
  private static final String TEXT_AT_3V3 =
      "  small: {model: ml9044, bus: serial, vdd: 3.3 V, powered_at: -1 ms}\n";

  private static SweepPlan plan(String chips, String... flags) {
    return SweepPlan.of(
        new BoardReader(ChipCatalog.installed())
            .read("chips:\n" + chips, "b.yaml", InputFiles.of(Map.of())),
        CommandLine.populateCommand(new SweepPlan.Flags(), flags));
  }

  private static <T> List<T> along(SweepPlan plan, Function<SweepCorner, T> axis) {
    return plan.corners().stream().map(axis).distinct().toList();
  }

  @Test
  void theDefaultsAreTheDatasheetsColumnsAndOperatingRanges() {
    SweepPlan plan = plan(GRAPHIC);

    assertThat(along(plan, SweepCorner::supply)).containsExactly("3.7 V", "4.5 V", "5.5 V");
    assertThat(along(plan, SweepCorner::celsius)).containsExactly(-40.0, 25.0, 85.0);
    assertThat(along(plan, SweepCorner::oscillator)).containsExactly(Corner.values());
    assertThat(plan.corners()).hasSize(27);
    assertThat(along(plan(TEXT), SweepCorner::supply)).containsExactly("2.8 V", "5.5 V");
  }

  @ParameterizedTest
  @CsvSource({
    "'ml9044, vlcd: 5 V', 2.5 V; 5.5 V",
    "'ml9044, vin: 1.8 V', 3.6 V; 5.3 V",
    "'ml9059, vdd: 4 V, multiplier: 4', 3.7 V; 4.5 V",
    "'ml9445, vdd: 3.3 V, multiplier: 5', 2.7 V; 3.7 V",
    "'ml9445, vin: 3.3 V, multiplier: 5', 2.7 V; 5.5 V",
    "'ml9475, vlcd: 5 V', 2.7 V; 3.6 V; 4.5 V; 5.5 V",
    "'ml9489, vdd: 3.3 V, vlcd: 5 V', 2.7 V; 5 V",
    "'ml9489, vdd: 3.3 V', 2.7 V; 5.5 V",
  })
  void theDefaultKeepsToWhatTheWiringOfASoundBoardAllows(String chip, String supplies) {
    SweepPlan plan = plan("  lcd: {bus: serial, model: " + chip + "}\n");

    assertThat(String.join("; ", along(plan, SweepCorner::supply))).isEqualTo(supplies);
  }

  @ParameterizedTest
  @CsvSource({"ml9445, 2.7 V; 5.5 V", "ml9475, 3.5 V; 3.6 V; 4.5 V; 5.5 V", "ml9489, 4.5 V; 5.5 V"})
  void theOtherChipsGoUpTo105Degrees(String model, String supplies) {
    SweepPlan plan = plan("  lcd: {model: " + model + ", bus: serial}\n");

    assertThat(String.join("; ", along(plan, SweepCorner::supply))).isEqualTo(supplies);
    assertThat(along(plan, SweepCorner::celsius)).containsExactly(-40.0, 25.0, 105.0);
  }

  @Test
  void chipsOnOneRailKeepToWhatSuitsThemAll() {
    assertThat(along(plan(TEXT + GRAPHIC), SweepCorner::supply))
        .containsExactly("3.7 V", "4.5 V", "5.5 V");
  }

  @Test
  void railsStepTogetherAndEachChipGetsItsOwn() {
    SweepPlan plan = plan(GRAPHIC + TEXT_AT_3V3, "--vdd", "10%");

    assertThat(along(plan, SweepCorner::supply)).containsExactly("4.5/2.97 V", "5.5/3.63 V");
    assertThat(plan.boardAt(plan.corners().get(0)).chips())
        .extracting(ChipSpec::conditions)
        .containsExactly(
            new Conditions(4.5, -40, Corner.SLOW, 0),
            new Conditions(2.97, -40, Corner.SLOW, -Time.MS));
  }

  @Test
  void theBoardNarrowsTheSweepAndAFlagReplacesItsKey() {
    String board =
        GRAPHIC + TEXT_AT_3V3 + "sweep: {vdd: {big: 4..5 V, small: 3V3}, temperature: [70, 0]}";

    SweepPlan plan = plan(board, "--corner", "fast,slow");
    assertThat(along(plan, SweepCorner::supply)).containsExactly("4/3.3 V", "4.5/3.3 V", "5/3.3 V");
    assertThat(along(plan, SweepCorner::celsius)).containsExactly(0.0, 70.0);
    assertThat(along(plan, SweepCorner::oscillator)).containsExactly(Corner.SLOW, Corner.FAST);
    assertThat(along(plan(board, "--temperature", "-20..60"), SweepCorner::celsius))
        .containsExactly(-20.0, 25.0, 60.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vdd: 5..4 | b.yaml:3: vdd: '5..4' must have its low end first",
        "vdd: 0 | above 0 V",
        "vdd: 100% | not a tolerance",
        "vdd: [] | give a value",
        "vdd: {bog: 5} | 'big'",
        "temperature: warm | 'warm' is not",
        "corner: medium | not slow, typical or fast",
        "temprature: 5 | 'temperature'"
      })
  void aBadSweepSectionIsRefusedWithItsLine(String section, String complaint) {
    assertThatThrownBy(() -> plan(GRAPHIC + "sweep: {" + section + "}"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("b.yaml:3")
        .hasMessageContaining(complaint);
  }

  @Test
  void oneVoltageCannotServeTwoRailsNorTwoVoltagesOne() {
    assertThatThrownBy(() -> plan(GRAPHIC + TEXT_AT_3V3, "--vdd", "5"))
        .hasMessageContaining("--vdd: the chips have different supplies");
    assertThatThrownBy(() -> plan(GRAPHIC + TEXT + "sweep: {vdd: {big: 5, small: 4}}"))
        .hasMessageContaining("shares its supply with big");
  }

  private static Shard inArray(int id, int min, int max, int step, int count) {
    return Shard.of(
        Map.of(
            "SLURM_ARRAY_TASK_ID", "" + id,
            "SLURM_ARRAY_TASK_MIN", "" + min,
            "SLURM_ARRAY_TASK_MAX", "" + max,
            "SLURM_ARRAY_TASK_STEP", "" + step,
            "SLURM_ARRAY_TASK_COUNT", "" + count));
  }

  @Test
  void aJobArrayGivesTheShardWhereverItStartsAndHoweverItSteps() {
    assertThat(Shard.of(Map.of())).isEqualTo(Shard.WHOLE);
    assertThat(inArray(0, 0, 3, 1, 4)).hasToString("1/4");
    assertThat(inArray(4, 1, 4, 1, 4)).hasToString("4/4");
    assertThat(inArray(15, 10, 20, 5, 3)).hasToString("2/3");
    assertThatThrownBy(() -> inArray(2, 1, 7, 1, 3)).hasMessageContaining("not evenly spaced");
    assertThatThrownBy(() -> Shard.of(Map.of("SLURM_ARRAY_TASK_ID", "1")))
        .hasMessageContaining("SLURM_ARRAY_TASK_MIN");
  }
}
