package dev.lcdsim.renode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The plugin's gRPC client in a Mono process, behind the commands of {@code Probe.cs}. */
final class Probe implements AutoCloseable {
  static final Path MODULE = Path.of(System.getProperty("lcdsim.root"), "bridge-renode");

  private final Process process;
  private final Writer commands;
  private final BufferedReader answers;

  Probe(Path program) throws IOException {
    process = new ProcessBuilder("mono", program.toString()).redirectErrorStream(true).start();
    commands = process.outputWriter(UTF_8);
    answers = process.inputReader(UTF_8);
  }

  static Path compile(Path directory) throws IOException, InterruptedException {
    Path program = directory.resolve("probe.exe");
    List<String> command =
        new ArrayList<>(List.of("mcs", "-langversion:7", "-warnaserror", "-out:" + program));
    for (String sources : List.of("src/main/csharp/wire", "src/test/csharp")) {
      try (Stream<Path> files = Files.list(MODULE.resolve(sources))) {
        files.forEach(file -> command.add(file.toString()));
      }
    }
    Process mcs = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(mcs.getInputStream().readAllBytes(), UTF_8);
    assertThat(mcs.waitFor()).as(output).isZero();
    return program;
  }

  String ask(Object... words) throws IOException {
    commands.write(Stream.of(words).map(String::valueOf).collect(joining("\t", "", "\n")));
    commands.flush();
    String answer = answers.readLine();
    assertThat(answer).withFailMessage(() -> "the probe crashed:\n" + rest()).isNotEmpty();
    return answer;
  }

  private String rest() {
    return answers.lines().collect(joining("\n"));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
