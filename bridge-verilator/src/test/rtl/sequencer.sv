// Runs the script in script.hex, one word a cycle, so that one library serves many tests.
// Script.java writes it. There is no `timescale.
// verilator lint_off LITENDIAN
// verilator lint_off UNOPTFLAT
module sequencer (
    input logic clk,
    input logic rst_n,
    inout wire [15:0] io,
    input logic serial_in,
    input logic [0:69] straps,
    output logic sampled
);
  typedef enum logic [7:0] {
    IDLE, LEVELS, ENABLES, WAIT, SAMPLE, SHIFT_IN, PRINT, JUMP_IF_BUSY, FINISH, STOP, FATAL, ERROR,
    ASSERT, OSCILLATE, PRINT_TIME, PRINT_RANDOM, PRINT_STRAPS, PRINT_WORD, PRINT_FALLS
  } operation_e;

  logic [31:0] script[4096];
  logic [3:0][7:0] words[4:67];
  initial begin
    foreach (words[i]) words[i] = '1;
    $readmemh("script.hex", script);
  end

  logic [11:0] at;
  logic [23:0] waited, falls;
  logic [15:0] levels, enables, latched;
  logic oscillating, ring;
  wire [23:0] argument = script[at][23:0];

  for (genvar i = 0; i < 16; i++) begin : pad
    assign io[i] = enables[i] ? levels[i] : 1'bz;
  end
  assign ring = oscillating & !ring;

  // Until the third edge of the reset, every line is driven high.
  logic [1:0] resetting;
  initial {levels, enables} = '1;
  always @(posedge clk) resetting <= {resetting[0], !rst_n};
  always @(negedge clk) falls <= falls + 1;

  always @(posedge clk)
    if (!rst_n) begin
      if (resetting[1]) {levels, enables} <= {16'h0000, 16'h0700};
    end else begin
      at <= at + 1;
      sampled <= 0;
      case (operation_e'(script[at][31:24]))
        LEVELS: levels <= argument[15:0];
        ENABLES: enables <= argument[15:0];
        WAIT: begin
          waited <= waited + 1 == argument ? 0 : waited + 1;
          if (waited + 1 != argument) at <= at;
        end
        SAMPLE: {sampled, latched} <= {1'b1, io};
        SHIFT_IN: {sampled, latched} <= {1'b1, 8'h00, serial_in, latched[7:1]};
        PRINT: $display("%h", latched & argument[15:0]);
        JUMP_IF_BUSY: if (latched[7]) at <= argument[11:0];
        FINISH: $finish;
        STOP: $stop;
        FATAL: $fatal(1, "gave up with %0d", argument);
        ERROR: $error("went wrong");
        ASSERT: assert (argument == 0);
        OSCILLATE: oscillating <= !ring;
        PRINT_TIME: $display("%m at %.3f ns", $realtime);
        PRINT_RANDOM: $display("%h", $urandom);
        PRINT_STRAPS: $display("%h", straps);
        PRINT_WORD: $display("%h", words[argument[6:0]]);
        PRINT_FALLS: $display("%0d", falls);
        default: at <= at;
      endcase
    end
endmodule
