package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Section;
import dev.lcdsim.renode.RenodeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the files that {@code lcdsim run} gives Renode, for a user to load. */
final class RenodeExport {
  private RenodeExport() {}

  static void write(Path boardFile, Path directory, Terminal terminal) {
    Board board = new BoardReader(ChipCatalog.installed()).read(boardFile);
    Section section = board.mcu();
    if (section == null || !section.text("simulator").equalsIgnoreCase(RenodeMcu.NAME)) {
      throw new InputException(
          new Location(boardFile.toString(), 0), "there is no mcu section with simulator: renode");
    }
    try (ScratchDirectory scratch = ScratchDirectory.create();
        Progress progress = new Progress(terminal, System::nanoTime)) {
      RenodeMcu mcu =
          RenodeMcu.read(section, board.chips(), BoardPaths.beside(boardFile), scratch.path());
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      mcu.writeFiles(McuRun.open(board, new OutputOptions()), directory, progress);
    } catch (IOException e) {
      throw Failure.io(ExitStatus.BAD_INPUT, "cannot make the directory " + directory, e);
    }
    terminal
        .out()
        .println(
            "Start 'lcdsim serve', then include "
                + directory.resolve(RenodeFiles.SCRIPT)
                + " in Renode.");
  }
}
