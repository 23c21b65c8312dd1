package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.report.Report;

/** What drives the chips in every corner of a sweep: firmware or a trace. */
interface SweepSubject extends AutoCloseable {

  /** Does once what all corners need, and adds what tells this subject from another. */
  void prepare(Progress progress, Fingerprint fingerprint);

  /** Runs one corner. Several threads call it at once, so none shows its progress. */
  Report run(Board board, Terminal terminal, Outputs outputs);

  /** Why no further corner can run; empty while one may. */
  default String obstacle() {
    return "";
  }

  /** The status of a corner that stops short. */
  ExitStatus ifIncomplete();

  @Override
  void close();
}
