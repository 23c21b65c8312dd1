package dev.lcdsim.server;

import dev.lcdsim.board.Signal;
import dev.lcdsim.proto.v1.Open;
import java.util.List;

/** The boards that the tests run, all on one set of signals. */
enum Bench {
  ML9059_8080(
      "{model: ml9059, bus: 8080, pins: {CS1: cs, CS2: 1, A0: a0, RES: res, RD: rd, WR: wr,"
          + " DB: db}}"),
  ML9059_SERIAL(
      "{model: ml9059, bus: serial, pins: {CS1: cs, CS2: 1, A0: a0, RES: res, SCL: scl, SI: si}}"),
  ML9044_PARALLEL(
      "{model: ml9044, bus: parallel, powered_at: -1 s, pins: {RS0: a0, RS1: rs1, RW: rw, E: e,"
          + " DB: db}}");

  static final int CS = 0;
  static final int A0 = 1;
  static final int RES = 2;
  static final int RD = 3;
  static final int WR = 4;
  static final int DB = 5;
  static final int SCL = 6;
  static final int SI = 7;
  static final int RW = 8;
  static final int E = 9;
  static final int RS1 = 10;

  static final List<Signal> SIGNALS =
      List.of(
          Signal.of(CS, "mcu.cs", 1),
          Signal.of(A0, "mcu.a0", 1),
          Signal.of(RES, "mcu.res", 1),
          Signal.of(RD, "mcu.rd", 1),
          Signal.of(WR, "mcu.wr", 1),
          Signal.of(DB, "mcu.db", 8),
          Signal.of(SCL, "mcu.scl", 1),
          Signal.of(SI, "mcu.si", 1),
          Signal.of(RW, "mcu.rw", 1),
          Signal.of(E, "mcu.e", 1),
          Signal.of(RS1, "mcu.rs1", 1));

  final String board;

  Bench(String chip) {
    board = "version: 1\nchips:\n  lcd: " + chip + "\n";
  }

  Open.Builder open() {
    Open.Builder open =
        Open.newBuilder()
            .setProtocolVersion(1)
            .setBoard(board)
            .setBoardName("board.yaml")
            .setExactZero(true);
    for (Signal signal : SIGNALS) {
      open.addSignalsBuilder().setId(signal.id()).setName(signal.name()).setLeft(signal.left());
    }
    return open;
  }
}
