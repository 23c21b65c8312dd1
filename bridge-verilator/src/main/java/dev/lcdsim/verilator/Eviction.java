package dev.lcdsim.verilator;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Bounds the cache. It needs no lock: a run works on its own links to the entries that it uses. */
final class Eviction {
  /** Nothing else in the directory is touched. */
  private static final Pattern ENTRY = Pattern.compile(".+-\\p{XDigit}{32}\\.\\w+");

  private static final Pattern LOCK = Pattern.compile(ENTRY + "\\.lock");
  private static final Pattern SCRATCH = Pattern.compile("lcdsim-\\d+");

  /** No build takes this long, and a design that is running no longer needs its files. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  private record Item(Path path, long bytes, Instant used) {}

  private Eviction() {}

  /** Deletes the least recently used entries beyond the limit, and what killed runs left. */
  static void trim(Cache cache, long limitBytes) {
    try {
      long bytes = 0;
      for (Item entry : newestFirst(cache.directory(), ENTRY)) {
        bytes += entry.bytes();
        // The newest stays even if it alone is too large.
        if (bytes > Math.max(limitBytes, entry.bytes())) {
          Files.deleteIfExists(entry.path());
        }
      }
      Instant longAgo = Instant.now().minus(ABANDONED);
      List<Item> litter = newestFirst(cache.directory(), LOCK);
      litter.addAll(newestFirst(cache.scratchRoot(), SCRATCH));
      litter.stream()
          .filter(item -> item.used().isBefore(longAgo))
          .forEach(item -> new Scratch(item.path()).close());
    } catch (IOException | UncheckedIOException expected) {
      // The next build tries again.
    }
  }

  private static List<Item> newestFirst(Path directory, Pattern names) throws IOException {
    List<Item> items = new ArrayList<>();
    try (Stream<Path> paths = Files.list(directory)) {
      for (Path path : paths.toList()) {
        try {
          if (names.matcher(path.getFileName().toString()).matches()) {
            var file = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
            items.add(new Item(path, file.size(), file.lastModifiedTime().toInstant()));
          }
        } catch (NoSuchFileException expected) {
          // Another run has just removed it.
        }
      }
    }
    items.sort(Comparator.comparing(Item::used).reversed());
    return items;
  }
}
