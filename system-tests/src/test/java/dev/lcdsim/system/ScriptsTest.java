package dev.lcdsim.system;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the scripts build and install. They run in an empty project, with stand-ins for tools. */
class ScriptsTest {
  private static final List<String> REAL_TOOLS =
      List.of(
          "bash", "env", "readlink", "find", "flock", "touch", "rm", "mkdir", "cp", "mv", "cat");

  @TempDir Path home;
  private Path project;
  private Path tools;
  private Path source;

  @BeforeEach
  void makeProject() throws IOException {
    project = Files.createDirectories(home.resolve("a project/bin")).getParent();
    for (String script : List.of("bin/lcdsim", "bin/setup")) {
      Files.copy(Lcdsim.ROOT.resolve(script), project.resolve(script), COPY_ATTRIBUTES);
    }
    source = Files.createDirectories(project.resolve("cli/src/main")).resolve("Main.java");
    for (Path file : List.of(source, project.resolve("pom.xml"), project.resolve("cli/pom.xml"))) {
      Files.createFile(file);
    }
    Files.createSymbolicLink(home.resolve("link"), project.resolve("bin/lcdsim"));
    tools = Files.createDirectory(home.resolve("tools"));
    for (String tool : REAL_TOOLS) {
      Files.copy(Path.of("/usr/bin", tool), tools.resolve(tool), COPY_ATTRIBUTES);
    }
    tool("java", "printf '%s\\n' \"$@\"; cat");
    tool(
        "mvn",
        "echo mvn >>\"$CALLS\"; echo chatter; cat; mkdir -p cli/target/lib; touch cli/target/lcdsim.jar");
  }

  private void tool(String name, String script) throws IOException {
    Path file = Files.writeString(tools.resolve(name), "#!/usr/bin/env bash\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private ProcessBuilder command(Path script, String... arguments) {
    List<String> words = new ArrayList<>(List.of(script.toString()));
    words.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(words).directory(home.toFile());
    builder.environment().clear();
    builder.environment().putAll(Map.of("PATH", tools.toString(), "CALLS", home + "/calls"));
    return builder;
  }

  private Lcdsim.Result launch() throws Exception {
    return Lcdsim.run(command(home.resolve("link")));
  }

  private List<String> calls() throws IOException {
    Path calls = home.resolve("calls");
    return Files.exists(calls) ? Files.readAllLines(calls) : List.of();
  }

  /** Dates the build after the sources and both in the past, so that any change is newer. */
  private void age() throws IOException {
    try (Stream<Path> tree = Files.walk(project)) {
      for (Path path : tree.toList()) {
        Files.setLastModifiedTime(path, FileTime.fromMillis(path.endsWith("built") ? 2000 : 1000));
      }
    }
  }

  @Test
  void aBuildLeavesArgumentsInputAndOutputToTheProgram() throws Exception {
    Path input = Files.writeString(home.resolve("input"), "the trace\n");
    ProcessBuilder command = command(home.resolve("link"), "check", "my board.yaml", "*");
    command.environment().put("LCDSIM_CLASSPATH", "my chip.jar");
    Lcdsim.Result result = Lcdsim.run(command.redirectInput(input.toFile()));
    assertThat(result.out().lines().toList())
        .doesNotContain("chatter")
        .endsWith(
            project.toRealPath() + "/target/program/lcdsim.jar:my chip.jar",
            "dev.lcdsim.cli.Main",
            "check",
            "my board.yaml",
            "*",
            "the trace");
    assertThat(calls()).hasSize(1);
  }

  @Test
  void buildsAgainOnlyAfterASourceIsChangedOrDeleted() throws Exception {
    launch();
    age();
    assertThat(launch().err()).isEmpty();
    assertThat(calls()).hasSize(1);
    Files.writeString(source, "changed");
    launch();
    assertThat(calls()).hasSize(2);
    age();
    Files.delete(source);
    launch();
    assertThat(calls()).hasSize(3);
  }

  @Test
  void launchersStartedTogetherBuildOnce() throws Exception {
    List<Process> launchers = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      launchers.add(command(home.resolve("link")).start());
    }
    for (Process launcher : launchers) {
      launcher.getOutputStream().close();
      assertThat(launcher.waitFor()).isZero();
    }
    assertThat(calls()).hasSize(1);
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
    tool("mvn", "echo mvn >>\"$CALLS\"; echo 'Main.java:1: oops'; exit 1");
    Lcdsim.Result result = launch();
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("Main.java:1: oops");
    launch();
    assertThat(calls()).hasSize(2);
  }

  @Test
  void setupInstallsOnlyWhatIsMissingAndTestToolsOnlyOnRequest() throws Exception {
    for (String present : List.of("javac", "g++", "make", "riscv64-unknown-elf-gcc")) {
      tool(present, "");
    }
    tool("apt-get", "echo \"$*\" >>\"$CALLS\"");
    tool("sudo", "[[ $1 == -n ]] || \"$@\"");
    Path setup = project.resolve("bin/setup");

    assertThat(Lcdsim.run(command(setup)).status()).isZero();
    assertThat(calls())
        .containsExactly("update -qq", "install -y --no-install-recommends verilator -qq");

    tool("verilator", "");
    assertThat(Lcdsim.run(command(setup))).isEqualTo(new Lcdsim.Result(0, "", ""));
    assertThat(calls()).hasSize(2);

    Lcdsim.run(command(setup, "--test"));
    assertThat(calls()).last().asString().contains("cmake", "cppcheck").doesNotContain("verilator");

    Lcdsim.run(command(setup, "--benches"));
    assertThat(calls()).last().asString().contains("cmake").doesNotContain("cppcheck");
  }

  @Test
  void setupInstallsMavenOnlyInAClone() throws Exception {
    Files.delete(tools.resolve("mvn"));
    ProcessBuilder setup = command(project.resolve("bin/setup"));
    assertThat(Lcdsim.run(setup).err()).contains("verilator", "maven");

    Files.delete(project.resolve("pom.xml"));
    assertThat(Lcdsim.run(setup).err()).contains("verilator").doesNotContain("maven");
  }
}
