package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.input.InputException;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.report.Report;
import dev.lcdsim.server.ConditionsMessages;
import dev.lcdsim.verilator.DesignException;
import dev.lcdsim.verilator.ElfImage;

/** Firmware that runs again in each corner, since what it reads from a chip may change its way. */
record SweptFirmware(Mcu mcu, KernelConnection kernel, Interruption interruption)
    implements SweepSubject {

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
    return new McuRun(terminal, interruption, () -> 0)
        .simulate(mcu, kernel.client(), open, outputs);
  }

  @Override
  public ExitStatus ifIncomplete() {
    return ExitStatus.SIMULATOR_FAILED;
  }

  @Override
  public void close() {
    kernel.close();
  }
}
