// The player, with the chip as a module of the bench.
`timescale 1ns / 1ps

module dpi_player;
  wire rs, rw, e, sampled;
  wire [7:0] db;

  player player (.*);
  lcdsim_ml9044_parallel lcd (.RS0(rs), .RS1(1'b1), .RW(rw), .E(e), .DB(db));

  always @(posedge sampled) lcd.sample();
  always @(db) if (rw && e && $test$plusargs("edges")) $display("db %h at %0d ps", db, longint'($realtime * 1000));
endmodule
