package dev.lcdsim.cli;

import dev.lcdsim.input.InputException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcdsim merge}. A verdict comes only from every shard of one sweep, each given once. */
@Command(name = "merge", description = "Join the shards of a sweep into one table and verdict.")
final class MergeCommand implements Callable<Integer> {
  private static final int MISSING_NAMED = 20;

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "SHARD",
      description = "A shard's file, or a directory that holds some.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write sweep.json into this directory.")
  private @Nullable Path directory;

  MergeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    SweepResult whole = merge(paths.stream().flatMap(path -> files(path).stream()).toList());
    SweepText.print(whole, terminal);
    if (directory != null) {
      Outputs.makeDirectory(directory);
      SweepJson.write(whole, directory);
    }
    return whole.status().code;
  }

  private static List<Path> files(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> shards = Files.newDirectoryStream(path, Shard.FILES)) {
      shards.forEach(files::add);
    } catch (IOException e) {
      throw Failure.io(ExitStatus.BAD_INPUT, "cannot list " + path, e);
    }
    if (files.isEmpty()) {
      throw new InputException(path + ": it holds no file named " + Shard.FILES);
    }
    files.sort(Comparator.naturalOrder());
    return files;
  }

  private static SweepResult merge(List<Path> files) {
    List<SweepResult> shards = files.stream().map(SweepJson::read).toList();
    SweepResult first = shards.get(0);
    int count = first.shard().count();
    Map<Integer, Path> seen = new HashMap<>();
    List<CornerResult> corners = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      SweepResult part = shards.get(i);
      Path file = files.get(i);
      if (!part.inputs().equals(first.inputs()) || part.total() != first.total()) {
        throw new InputException(
            (file + " is of another sweep than " + files.get(0))
                + ": the board, the corners, the trace, the firmware, the MCU or lcdsim differed");
      } else if (part.shard().count() != count) {
        throw new InputException(
            file + " is shard " + part.shard() + ", but " + files.get(0) + " is one of " + count);
      }
      Path twin = seen.put(part.shard().index(), file);
      if (twin != null) {
        throw new InputException(
            "shard " + part.shard() + " is given twice: in " + twin + " and in " + file);
      }
      corners.addAll(part.corners());
    }
    int missing = count - seen.size();
    if (missing > 0) {
      throw new InputException(
          IntStream.rangeClosed(1, count)
              .filter(index -> !seen.containsKey(index))
              .limit(MISSING_NAMED)
              .mapToObj(index -> new Shard(index, count).toString())
              .collect(
                  Collectors.joining(
                      ", ",
                      Words.count(missing, "shard") + " missing: ",
                      missing > MISSING_NAMED ? ", ..." : "")));
    }
    corners.sort(Comparator.comparingInt(result -> result.corner().number()));
    return new SweepResult(first.inputs(), Shard.WHOLE, first.total(), first.rails(), corners);
  }
}
