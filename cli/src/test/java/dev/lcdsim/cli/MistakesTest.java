package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The gallery of mistakes: real firmware on the reference MCU, and what the manual quotes of it.
 */
class MistakesTest {
  private static final Path ROOT = Path.of(System.getProperty("lcdsim.root"));

  @TempDir static Path examples;

  private final Screen screen = new Screen();

  @BeforeAll
  static void copyTheExample() throws IOException {
    Files.createSymbolicLink(examples.resolve("mcu"), ROOT.resolve("examples/mcu").toRealPath());
    Path copy = Files.createDirectory(examples.resolve("mistakes"));
    try (Stream<Path> files = Files.list(ROOT.resolve("examples/mistakes"))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
  }

  private int run(String chip, String mistake, String optimisation) throws IOException {
    String board =
        Files.readString(examples.resolve("mistakes/" + chip + ".yaml"))
            .replace("-DMISTAKE=NONE, -O2", "-DMISTAKE=" + mistake + ", " + optimisation);
    assertThat(board).contains("=" + mistake + ", " + optimisation);
    Path file = Files.writeString(examples.resolve("mistakes/chosen.yaml"), board);
    return Main.execute(screen.plain(), new Interruption(), "run", file.toString());
  }

  /** The first block of the manual after the mistake's name. */
  private static String quoted(String mistake) throws IOException {
    Matcher block =
        Pattern.compile("(?s)`" + mistake + "`.*?```\n(.+?)```")
            .matcher(Files.readString(ROOT.resolve("docs/mistakes.md")));
    assertThat(block.find()).as("the manual shows %s", mistake).isTrue();
    return block.group(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ml9044", "ml9059", "ml9489"})
  void withoutAMistakeEachFirmwareShowsItsPictureAndHasNoFinding(String chip) throws IOException {
    assertThat(run(chip, "NONE", "-O2")).as("%s", screen).isZero();
    assertThat(screen.out().toString()).contains("PASS: 0 errors and 0 warnings");
  }

  @Test
  void theDelayLoopIsLongEnoughUntilTheCompilerOptimises() throws IOException {
    assertThat(run("ml9044", "DELAY_LOOP", "-O0")).as("%s", screen).isZero();
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ml9044 | DELAY_LOOP        | tW               | it needs 450 ns
          ml9044 | RS_WITH_E         | tB               | in a step of its own
          ml9044 | NO_WAIT           | busy             | poll the busy flag
          ml9044 | NO_START_UP_WAITS | busy             | wait 4.1 ms after the first
          ml9044 | RW_LEFT_HIGH      | contention       | set RW low
          ml9044 | LATE_SAMPLE       | read-window      | before the strobe ends
          ml9059 | SPI_MODE_1        | tSDH             | SPI mode 0 or 3
          ml9059 | EARLY_A0          | a0-in-byte       | before changing A0
          ml9059 | EARLY_CS          | partial-transfer | before deselecting
          ml9489 | FAST_I2C          | fSCL             | it needs 2.5 µs
          ml9059 | NO_COLUMN_OFFSET  | expectation      | 4 pixels to the left
          ml9059 | LOW_RATIO         | contrast         | resistor ratio to 1 (21H
          """)
  void aMistakeFailsWithTheMessageThatTheManualQuotes(
      String chip, String mistake, String rule, String remedy) throws IOException {
    assertThat(run(chip, mistake, "-O2")).as("%s", screen).isOne();
    assertThat(screen.out().toString()).contains(quoted(mistake));
    assertThat(quoted(mistake)).contains("[" + rule + "]", remedy);
  }
}
