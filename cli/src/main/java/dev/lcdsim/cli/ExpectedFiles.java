package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.Expectation;
import dev.lcdsim.board.ExpectationUpdate;
import dev.lcdsim.board.GlassSpec;
import dev.lcdsim.glass.View;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.TextFiles;
import dev.lcdsim.report.Report;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** {@code --update-expected}. Nothing is written until all of it is known to read back right. */
record ExpectedFiles(Path boardFile, Board board, Report report, RunFrames frames) {

  void update(Terminal terminal) {
    if (!report.incomplete().isEmpty()) {
      terminal.err().println("lcdsim: the run is incomplete, so no expectation was updated");
      return;
    }
    try {
      Map<Path, byte[]> changes = changes();
      for (Map.Entry<Path, byte[]> change : changes.entrySet()) {
        write(change.getKey(), change.getValue());
        terminal.out().println("updated " + change.getKey());
      }
      if (changes.isEmpty()) {
        terminal.out().println("no expectation needed updating");
      }
      terminal.out().flush();
    } catch (IOException e) {
      throw Failure.io(ExitStatus.BAD_INPUT, "cannot update what " + boardFile + " expects", e);
    }
  }

  private Map<Path, byte[]> changes() throws IOException {
    byte[] bytes = Files.readAllBytes(boardFile);
    if (!TextFiles.decode(bytes, board.name()).equals(board.text())) {
      throw refusal(boardFile + " has changed since the run began");
    }
    Charset charset = TextFiles.charsetOf(bytes);
    // A Windows code page is no valid UTF-8, and goes through Latin-1 unchanged.
    boolean codePage = !Arrays.equals(new String(bytes, charset).getBytes(charset), bytes);
    charset = codePage ? ISO_8859_1 : charset;
    ExpectationUpdate update =
        new ExpectationUpdate(
            board,
            new String(bytes, charset),
            codePage,
            (glass, expectation) -> frames.view(glass, expectation, report));
    Map<Path, byte[]> changes = new LinkedHashMap<>();
    for (Map.Entry<String, String> picture : update.pictures().entrySet()) {
      Path file = boardFile.resolveSibling(picture.getKey()).normalize();
      if (!board.attachments().containsKey(picture.getKey()) && !Files.notExists(file)) {
        throw refusal(file + " is there, but could not be read as a picture");
      }
      changes.put(file, picture.getValue().getBytes(UTF_8));
    }
    byte[] edited = update.boardText().getBytes(charset);
    requireMet(TextFiles.decode(edited, board.name()), changes);
    if (!Arrays.equals(edited, bytes)) {
      changes.put(boardFile, edited);
    }
    return changes;
  }

  private void requireMet(String text, Map<Path, byte[]> pictures) {
    InputFiles unchanged = board.files();
    InputFiles files =
        (path, from) -> {
          byte[] picture = pictures.get(boardFile.resolveSibling(path).normalize());
          return picture == null ? unchanged.read(path, from) : picture;
        };
    Board updated =
        new BoardReader(ChipCatalog.installed()).forUpdate(true).read(text, board.name(), files);
    for (GlassSpec spec : updated.glasses()) {
      for (Expectation expectation : spec.expectations()) {
        View view = frames.view(spec.glass(), expectation, report);
        if (view != null && !expectation.unmet(view).isEmpty()) {
          throw refusal(
              "%s would still fail, as when two expectations share a picture: %s"
                  .formatted(spec.glass().name(), expectation.unmet(view).get(0).message()));
        }
      }
    }
  }

  /** A link stays a link, and a file keeps its permissions. */
  private static void write(Path file, byte[] bytes) throws IOException {
    if (!Files.exists(file)) {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      Outputs.writeFile(file, out -> out.write(bytes));
      return;
    }
    Path real = file.toRealPath();
    PosixFileAttributeView posix = Files.getFileAttributeView(real, PosixFileAttributeView.class);
    Set<PosixFilePermission> mode = posix == null ? null : posix.readAttributes().permissions();
    Outputs.writeFile(real, out -> out.write(bytes));
    if (mode != null) {
      Files.setPosixFilePermissions(real, mode);
    }
  }

  private static Failure refusal(String cause) {
    return new Failure(ExitStatus.BAD_INPUT, "no expectation was updated: " + cause);
  }
}
