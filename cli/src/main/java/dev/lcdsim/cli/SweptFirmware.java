package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.input.InputException;
import dev.lcdsim.proto.client.StreamTap;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Opened;
import dev.lcdsim.report.Report;
import dev.lcdsim.server.ConditionsMessages;
import dev.lcdsim.verilator.DesignException;
import dev.lcdsim.verilator.ElfImage;

/** Firmware that runs again in each corner, since what it reads from a chip may change its way. */
final class SweptFirmware implements SweepSubject {
  private final Mcu mcu;
  private final KernelConnection kernel;
  private final Interruption interruption;
  private volatile String obstacle = "";

  SweptFirmware(Mcu mcu, KernelConnection kernel, Interruption interruption) {
    this.mcu = mcu;
    this.kernel = kernel;
    this.interruption = interruption;
  }

  @Override
  public void prepare(Progress progress, Fingerprint fingerprint) {
    mcu.designFiles().forEach(fingerprint::add);
    FirmwareSection firmware = mcu.firmware();
    if (firmware == null) {
      return;
    }
    firmware.prepare(progress);
    try {
      // Only what is loaded: the rest of an ELF file has paths and names of temporary files.
      for (ElfImage.Segment segment : ElfImage.read(firmware.elf()).segments()) {
        fingerprint.add(Long.toString(segment.address()));
        fingerprint.add(segment.bytes());
      }
    } catch (DesignException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Report run(Board board, Terminal terminal, Outputs outputs) {
    Open open =
        McuRun.open(board, new OutputOptions()).toBuilder()
            .addAllConditions(ConditionsMessages.of(board))
            .build();
    Opening opening = new Opening();
    Report report =
        new McuRun(terminal, interruption, () -> 0)
            .simulate(mcu, kernel.client().tapped(opening), open, outputs);
    // A run that dies on the way may be the corner's doing, or that of one server among several.
    if (!opening.accepted) {
      obstacle = "not run, since an earlier corner could not start";
    }
    return report;
  }

  @Override
  public String obstacle() {
    return obstacle;
  }

  @Override
  public ExitStatus ifIncomplete() {
    return ExitStatus.SIMULATOR_FAILED;
  }

  @Override
  public void close() {
    kernel.close();
  }

  private static final class Opening implements StreamTap {
    private volatile boolean accepted;

    @Override
    public void opened(Open open, Opened opened) {
      accepted = true;
    }
  }
}
