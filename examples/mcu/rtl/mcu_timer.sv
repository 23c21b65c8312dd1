// A cycle counter. A store to SLEEP_UNTIL holds the core until the counter reaches that value.
module mcu_timer (
    input logic clk,
    input logic rst_n,

    input  logic        request,
    input  logic        write,
    input  logic [ 2:0] index,
    input  logic [31:0] write_data,
    output logic        done,
    output logic [31:0] read_data
);
  localparam logic [2:0] SLEEP_UNTIL = 1;

  logic [31:0] cycles;
  logic sleeping;

  assign read_data = cycles;

  always_ff @(posedge clk)
    if (!rst_n) begin
      cycles <= 0;
      sleeping <= 0;
      done <= 0;
    end else begin
      cycles <= cycles + 1;
      done <= 0;
      if (request || sleeping) begin
        // The signed difference stays right when the counter wraps.
        if (write && index == SLEEP_UNTIL && $signed(cycles - write_data) < 0) sleeping <= 1;
        else begin
          sleeping <= 0;
          done <= 1;
        end
      end
    end
endmodule
