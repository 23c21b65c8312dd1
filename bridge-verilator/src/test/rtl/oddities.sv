// What a design may have that the sequencer lacks: its own clock, femtoseconds, parameters, DPI,
// unusual ports, a pull-up of its own, and a wide memory that is never written.
`timescale 1us / 1fs
// verilator lint_off DECLFILENAME
// verilator lint_off LITENDIAN
// verilator lint_off UNDRIVEN
// verilator lint_off UNUSEDSIGNAL

package odd_types;
  typedef enum logic [1:0] {NONE, ONE, TWO} count_e;
  typedef struct packed {
    logic [3:0] high;
    logic low;
  } pair_t;
endpackage

module oddities #(
    parameter int WIDTH = 8,
    parameter string GREETING = "none",
    parameter real HALF_PERIOD = 1.0
) (
    input logic reset,
    input odd_types::count_e count,
    input real voltage,
    output odd_types::pair_t pair,
    output logic [0:WIDTH-1] wide,
    output logic [3:-4] \odd.name ,
    output logic [1:0][3:0] nibbles,
    output wire floating,
    inout wire pulled,
    inout wire [1:0] mixed
);
  import "DPI-C" function int triple(input int value);

  for (genvar i = 0; i < 2; i++) begin : bank
    logic [127:0] rom[2];
  end
  wire [127:0] first_word = bank[1].rom[0];

  logic clock = 0, stopped_clock = 0, cleared = 0;
  initial forever #(HALF_PERIOD) clock = !clock;
  always @(posedge stopped_clock or posedge reset) if (reset) cleared <= 1;

  pullup (pulled);
  assign pulled = count == odd_types::ONE ? 1'b0 : 1'bz;
  assign floating = count == odd_types::ONE ? 1'b0 : 1'bz;
  assign mixed[0] = clock;
  assign pair = 5'b00001;
  assign nibbles = 8'h0c;
  assign \odd.name = 8'h41;

  // Writes to an ML9044 on `wide`.
  task automatic write(logic rs, logic [7:0] data);
    {wide[30], wide[32:39]} = {rs, data};
    @(posedge clock) wide[0] = 1;
    @(negedge clock) wide[0] = 0;
    #100;
  endtask

  initial begin
    wide = 0;
    #20;
    $display("%s %0d %0d %b %b \033", GREETING, triple(`FACTOR), count, pulled, cleared);
    $display("%h", first_word);
    @(posedge clock) $display("%.9f", $realtime);
    write(0, nibbles);
    write(1, \odd.name );
    if (count == odd_types::NONE) $fatal(1, "no count at %.1f V", voltage);
    if (count == 3) void'(triple(-1));
    $finish;
  end

  final $write("no line end");
endmodule
