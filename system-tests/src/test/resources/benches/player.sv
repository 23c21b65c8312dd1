// Plays script.hex, which BusScript.java writes and describes.
`timescale 1ns / 1ps

module player (
    output logic rs,
    output logic rw,
    output logic e,
    output logic sampled,
    inout wire [7:0] db
);
  localparam int SetupNs = 100, HoldNs = 500, MostAccesses = 4096;

  typedef struct packed {
    logic [31:0] pause_ns;
    logic [15:0] strobe_ns;
    logic [3:0]  read;
    logic [3:0]  rs;
    logic [7:0]  data;
  } access_t;

  logic [63:0] script[MostAccesses];
  access_t access;
  logic driving;
  assign db = driving ? access.data : 'z;

  initial begin
    {rs, rw, e, sampled, driving} = '0;
    $readmemh("script.hex", script);
    for (int i = 0; script[i] != 0; i++) begin
      access = script[i];
      #(64'(access.pause_ns));
      {rs, rw, driving} = {access.rs != 0, access.read != 0, access.read == 0};
      #(SetupNs) e = 1;
      #(64'(access.strobe_ns));
      if (rw) $display("read %h", db);
      {e, sampled} = {1'b0, rw};
      #(HoldNs) {sampled, driving} = '0;
    end
    $finish;
  end
endmodule
