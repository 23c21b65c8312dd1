package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.lcdsim.proto.v1.RecordingEnd;
import dev.lcdsim.proto.v1.RecordingEntry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code lcdsim check} on recordings. */
class ReplayTest {
  /** Written by release 0.1.0. Later ones must read it, so it is never renewed. */
  private static final Path SAMPLE =
      Path.of(System.getProperty("lcdsim.root"), "cli/src/test/resources/version-1.lcdrec");

  private final List<RecordingEntry> entries = RecordedGreeting.entries();
  @TempDir Path directory;
  private Path board;

  @BeforeEach
  void writeBoard() throws IOException {
    board = Files.writeString(directory.resolve("board.yaml"), RecordedGreeting.BOARD);
  }

  private Invocation replay(List<RecordingEntry> some) throws IOException {
    return Invocation.piped(RecordedGreeting.bytes(some), "check", board, "-", "--out", directory);
  }

  private void editBoard(String text, String replacement) throws IOException {
    Files.writeString(board, RecordedGreeting.BOARD.replace(text, replacement));
  }

  private static void assertRefused(Invocation refused, String cause) {
    assertThat(refused.err()).contains(cause);
    assertThat(refused.status()).isEqualTo(2);
  }

  @Test
  void theSampleOfVersionOneGivesItsPictureFindingLineAndAdvice() {
    Invocation check = Invocation.of("check", board, SAMPLE);

    assertThat(check.err()).isEmpty();
    assertThat(check.out())
        .contains("│Hi ", "E was high for 440 ns; it needs 450 ns", "lcd.c:41 (lcd_strobe)")
        .contains("1 more cycle at 50 MHz", "FAIL: 1 error and 0 warnings", "over 150 ms");
    assertThat(check.status()).isOne();
  }

  @Test
  void aCutOffRecordingKeepsItsFindingsAndNeverPasses() throws IOException {
    Invocation afterTheH = replay(entries.subList(0, 8));
    assertRefused(afterTheH, "standard input: the recording is cut off");
    assertThat(afterTheH.out()).contains("error[tW]");
    assertThat(directory.resolve("report.json")).content().contains("cut off", "\"tW\"");

    entries.remove(7);
    assertThat(replay(entries).status()).isZero();
    assertRefused(replay(entries.subList(0, entries.size() - 1)), "cut off");
  }

  @Test
  void aRunThatStoppedShortDoesSoAgain() throws IOException {
    RecordingEntry lost =
        RecordingEntry.newBuilder().setEnd(RecordingEnd.newBuilder().setIncomplete("lost")).build();
    RecordingEntry.Builder fatal = entries.get(9).toBuilder();
    fatal.getFinishBuilder().setIncomplete("watchdog bit");

    assertRefused(replay(List.of(lost)), "the recorded run never began: lost");
    assertRefused(replay(List.of(entries.get(0), entries.get(1), lost)), "did not finish: lost");
    assertRefused(replay(List.of(entries.get(0), fatal.build(), lost)), "watchdog bit");
  }

  @Test
  void theBoardThatIsNamedJudges() throws IOException {
    editBoard("bus:", "expect: {text: [Ho, '']}, bus:");

    Invocation check = replay(entries);

    assertThat(check.err()).contains("the board has changed since the recording");
    assertThat(check.out()).contains("error[expectation]");
  }

  @Test
  void aBoardThatNeedsWhatWasNotRecordedIsRefused() throws IOException {
    editBoard("RW: 0", "RW: spare");
    assertRefused(replay(entries), "lines of spare that were not recorded");

    editBoard("lcd:", "other:");
    RecordingEntry.Builder transaction = RecordingEntry.newBuilder();
    transaction
        .getBatchBuilder()
        .addActivitiesBuilder()
        .getTransactionBuilder()
        .setData(ByteString.copyFromUtf8("a"));
    entries.add(1, transaction.build());
    assertRefused(replay(entries), "its transactions are for the chips [lcd (ml9044, parallel)]");
  }

  @Test
  void whatCannotUseARecordingSaysSo() throws IOException {
    assertRefused(Invocation.of("sweep", board, SAMPLE), "only lcdsim check replays");
    assertRefused(Invocation.of("init", SAMPLE), "only lcdsim check replays");
    assertRefused(Invocation.of("check", board, SAMPLE, "--sample-rate", "1MHz"), "for a trace");
    byte[] later =
        Files.readString(SAMPLE, ISO_8859_1).replace("g 1\n", "g 2\n").getBytes(ISO_8859_1);
    assertRefused(
        Invocation.piped(later, "check", board, "-"), "has version 2, and this lcdsim reads");
  }

  @Test
  void recordingReplacesOnlyARecording() throws IOException {
    Mcu mcu = new RecordedMcu(new ByteArrayInputStream(Files.readAllBytes(SAMPLE)), "sample");
    Path old = Files.copy(SAMPLE, directory.resolve("old"));

    assertThatThrownBy(() -> new RecordingFile(board, mcu)).hasMessageEndingWith("no recording");
    new RecordingFile(old, mcu).close();

    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("board.yaml", "old");
    assertThat(old).hasSameBinaryContentAs(SAMPLE);
  }

  /** The checksums are right here, so the damage reaches the kernel and the report. */
  @Test
  void hostileEntriesAreNeverAnInternalError() throws IOException {
    Random random = new Random(1);
    Set<Integer> statuses = new HashSet<>();
    for (int round = 0; round < 60 * Integer.getInteger("lcdsim.fuzz", 1); round++) {
      List<RecordingEntry> mutant = RecordedGreeting.entries();
      int victim = random.nextInt(3) == 0 ? 0 : random.nextInt(mutant.size());
      if (random.nextInt(8) == 0) {
        Collections.swap(mutant, victim, random.nextInt(mutant.size()));
      } else {
        mutant.set(victim, mutate(mutant.get(victim), random));
      }

      Invocation check = Invocation.piped(RecordedGreeting.bytes(mutant), "check", board, "-");

      assertThat(check.err()).as("round %d", round).doesNotContain("Exception", "kernel failed");
      statuses.add(check.status());
    }
    assertThat(statuses).contains(1, 2).doesNotContain(3);
  }

  private static RecordingEntry mutate(RecordingEntry entry, Random random) {
    byte[] bytes = entry.toByteArray();
    bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
    try {
      return RecordingEntry.parseFrom(bytes);
    } catch (InvalidProtocolBufferException e) {
      return mutate(entry, random);
    }
  }
}
