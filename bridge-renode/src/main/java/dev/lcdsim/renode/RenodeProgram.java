package dev.lcdsim.renode;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The command that starts Renode. */
public record RenodeProgram(Path path) {
  private static final String VARIABLE = "RENODE";

  /**
   * Finds the Renode that the variable {@code RENODE} names, or else the one on the PATH.
   *
   * @throws RenodeException if there is none
   */
  public static RenodeProgram find(Map<String, String> environment) {
    String named = environment.getOrDefault(VARIABLE, "");
    Optional<Path> found =
        named.contains(File.separator)
            ? Optional.of(Path.of(named)).filter(RenodeProgram::isProgram)
            : search(named.isEmpty() ? "renode" : named, environment.getOrDefault("PATH", ""));
    if (found.isPresent()) {
      return new RenodeProgram(found.get().toAbsolutePath());
    }
    throw new RenodeException(
        (named.isEmpty() ? "Renode is not on the PATH" : VARIABLE + "=" + named + " is no program")
            + "; get Renode 1.16.1 from https://renode.io, then put 'renode' on the PATH or set "
            + VARIABLE
            + " to it",
        false);
  }

  private static Optional<Path> search(String name, String directories) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(directories)
        .filter(directory -> !directory.isEmpty())
        .map(directory -> Path.of(directory, name))
        .filter(RenodeProgram::isProgram)
        .findFirst();
  }

  private static boolean isProgram(Path path) {
    return Files.isRegularFile(path) && Files.isExecutable(path);
  }
}
