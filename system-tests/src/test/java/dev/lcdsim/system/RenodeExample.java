package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A copy of a Renode example to edit and run, in a directory whose name is no Monitor token. */
final class RenodeExample {
  private final Path home;
  private final Path directory;

  RenodeExample(Path scratch, String name) throws IOException {
    home = Files.createTempDirectory(scratch, "a b $x #`quit` ");
    directory = home.resolve("examples").resolve(name);
    try (Stream<Path> files = Files.walk(ExampleTools.EXAMPLES)) {
      for (Path file : files.toList()) {
        Files.copy(file, home.resolve(ExampleTools.ROOT.relativize(file)));
      }
    }
  }

  static List<String> names() throws IOException {
    try (Stream<Path> examples = Files.list(ExampleTools.EXAMPLES)) {
      return examples
          .map(example -> example.getFileName().toString())
          .filter(name -> name.startsWith("renode-"))
          .sorted()
          .toList();
    }
  }

  /** Replaces a text that must be there. */
  RenodeExample edit(String file, String text, String replacement) throws IOException {
    String content = Files.readString(file(file));
    assertThat(content).contains(text);
    Files.writeString(file(file), content.replace(text, replacement));
    return this;
  }

  Path file(String name) {
    return directory.resolve(name);
  }

  Path out() {
    return home.resolve("out");
  }

  /** A command of lcdsim for this board. */
  ProcessBuilder command(String name, Object... options) {
    Stream<Object> words = Stream.of(name, file("board.yaml"), "--out", out());
    return Lcdsim.command(home, Stream.concat(words, Stream.of(options)).toArray());
  }

  /** Returns the report of a run that must end with a status. */
  JsonNode run(int status, Object... options) throws IOException, InterruptedException {
    Lcdsim.Result result = Lcdsim.run(command("run", options));
    assertThat(result.status()).as(result.transcript()).isEqualTo(status);
    return Lcdsim.report(out());
  }

  /** Returns the directory of the files that {@code lcdsim renode} writes. */
  Path export() throws IOException, InterruptedException {
    Lcdsim.Result result = Lcdsim.run(command("renode"));
    assertThat(result.status()).as(result.transcript()).isZero();
    return out();
  }
}
