package dev.lcdsim.cli;

import dev.lcdsim.report.Report;

/** What the process tells its caller. */
enum ExitStatus {
  PASSED(0),
  FAILED(1),
  BAD_INPUT(2),
  SIMULATOR_FAILED(3);

  final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  /** The status for a report. Stopping short outranks any finding, since more may be unseen. */
  static ExitStatus of(Report report, ExitStatus ifIncomplete) {
    if (!report.incomplete().isEmpty()) {
      return ifIncomplete;
    }
    return report.passed() ? PASSED : FAILED;
  }
}
