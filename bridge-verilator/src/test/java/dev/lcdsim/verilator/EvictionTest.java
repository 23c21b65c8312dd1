package dev.lcdsim.verilator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvictionTest {
  private static final String SUFFIX = "-" + "0a".repeat(16) + ".bin";
  private static final int ENTRY_BYTES = 100;

  private Cache cache;

  @BeforeEach
  void setUp(@TempDir Path directory) throws IOException {
    cache = new Cache(directory);
    Files.createDirectories(cache.scratchRoot());
  }

  private Path file(String name, int hoursOld) throws IOException {
    return aged(Files.write(cache.entry(name), new byte[ENTRY_BYTES]), hoursOld);
  }

  private static Path aged(Path path, int hours) throws IOException {
    return Files.setLastModifiedTime(
        path, FileTime.from(Instant.now().minus(Duration.ofHours(hours))));
  }

  @Test
  void theEntriesThatWentUnusedLongestGo() throws IOException {
    Path reused = file("reused" + SUFFIX, 3);
    Path idle = file("idle" + SUFFIX, 2);
    Path fresh = file("fresh" + SUFFIX, 1);
    Path foreign = file("notes.txt", 1000);
    assertThat(Cache.take(reused, cache.scratchRoot().resolve("own"))).isTrue();

    Eviction.trim(cache, 2 * ENTRY_BYTES);

    assertThat(idle).doesNotExist();
    assertThat(new Path[] {reused, fresh, foreign}).allMatch(Files::exists);
  }

  @Test
  void aRunKeepsWhatItTookAndTheNewestEntryStaysWhateverItsSize() throws IOException {
    Path own = cache.scratchRoot().resolve("own");
    Path taken = file("taken" + SUFFIX, 0);
    assertThat(Cache.take(taken, own)).isTrue();
    aged(taken, 2);
    Path newest = file("newest" + SUFFIX, 1);

    Eviction.trim(cache, 1);

    assertThat(taken).doesNotExist();
    assertThat(own).hasSize(ENTRY_BYTES);
    assertThat(newest).exists();
  }

  @Test
  void whatAKilledRunLeftGoesAfterADay() throws IOException {
    Path abandoned = cache.scratch().path();
    Files.createFile(abandoned.resolve("unit0.cpp"));
    aged(abandoned, 25);
    Path inUse = aged(cache.scratch().path(), 23);
    Path oldLock = file("old" + SUFFIX + ".lock", 25);

    Eviction.trim(cache, Cache.LIMIT_BYTES);

    assertThat(abandoned).doesNotExist();
    assertThat(oldLock).doesNotExist();
    assertThat(inUse).exists();
  }
}
