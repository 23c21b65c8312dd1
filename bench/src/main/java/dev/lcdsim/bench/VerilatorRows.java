package dev.lcdsim.bench;

import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.server.KernelServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The reference MCU with a chip over gRPC, beside the same model with none. */
final class VerilatorRows {
  private static final int WARM_UPS = 2;
  private static final int ROUNDS = 7;

  /**
   * One firmware on one board.
   *
   * @param answerSignal what the chip drives; empty if it is only written to
   */
  private record Row(
      String title, List<String> firmware, String chip, String answerSignal, double target) {}

  private static final List<Row> ROWS =
      List.of(
          new Row(
              "Verilated MCU redrawing an ML9445 on its 8080 bus",
              List.of("bench/firmware/redraw.c", "examples/drivers/ml9445.c"),
              """
              {model: ml9445, bus: 8080, read_strobe: bus_sampled, pins: {RES: "gpio[0]", CS2: 1,
                CS1: bus_cs_n, A0: "bus_addr[0]", RD: bus_rd_n, WR: bus_wr_n, DB: bus_data}}
              """,
              "",
              0.9),
          new Row(
              "The same MCU polling an ML9044's busy flag",
              List.of("bench/firmware/poll.c", "examples/drivers/ml9044.c"),
              """
              {model: ml9044, bus: parallel, read_strobe: bus_sampled,
                pins: {RS0: "bus_addr[0]", RW: bus_rw, E: bus_e, DB: bus_data}}
              """,
              "bus_data",
              0.6),
          new Row(
              "The same MCU redrawing an ML9445 on 400 kHz I²C",
              List.of("-DI2C_BUS", "bench/firmware/redraw.c", "examples/drivers/ml9445.c"),
              """
              {model: ml9445, bus: i2c, read_strobe: i2c_sampled,
                pins: {RES: "gpio[0]", SCL: scl, SDA: sda, SA0: 0, SA1: 0}}
              """,
              "sda",
              0.6));

  private VerilatorRows() {}

  static void measure(Programs programs, Scoreboard board) throws Exception {
    McuAlone alone = McuAlone.build(programs);
    try (KernelServer server = KernelServer.startOnLoopback();
        KernelClient client = KernelClient.connect(server.address())) {
      for (Row row : ROWS) {
        Path elf = compile(programs, row.firmware());
        McuWithChip ours = new McuWithChip(client, elf, row.chip());
        alone.load(elf);
        if (!row.answerSignal().isEmpty()) {
          alone.replay(ours.record(programs.file("answers.vcd")), row.answerSignal());
        }
        String peer = row.answerSignal().isEmpty() ? "the model alone" : "answers replayed";
        Comparison comparison = Comparison.of(WARM_UPS, ROUNDS, ours::run, alone::run);
        board.speed(row.title(), peer, comparison, row.target());
      }
    }
  }

  private static Path compile(Programs programs, List<String> firmware)
      throws IOException, InterruptedException {
    Path elf = programs.file("firmware.elf");
    Path hal = Path.of("examples/mcu/firmware");
    programs.run(
        List.of("riscv64-unknown-elf-gcc", "-march=rv32i", "-mabi=ilp32", "-O2", "-nostdlib"),
        List.of("-ffreestanding", "-Iexamples/drivers", "-I" + hal, "-T", hal.resolve("link.ld")),
        List.of(hal.resolve("start.S"), hal.resolve("string.c")),
        firmware,
        List.of("-lgcc", "-o", elf));
    return elf;
  }
}
