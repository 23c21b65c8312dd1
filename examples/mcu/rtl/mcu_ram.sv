// Program and data memory at address 0. The simulator loads the firmware into `words`.
module mcu_ram #(
    parameter int BYTES = 65536
) (
    input logic clk,

    input  logic [$clog2(BYTES)-1:2] fetch_word,
    output logic [             31:0] instruction,

    input  logic                     request,
    input  logic                     write,
    input  logic [              1:0] size,
    input  logic [$clog2(BYTES)-1:0] address,
    input  logic [             31:0] write_data,
    output logic                     done,
    output logic [             31:0] read_data
);
  logic [31:0] words[BYTES/4];

  assign instruction = words[fetch_word];

  always_ff @(posedge clk) begin
    done <= request;
    if (request) begin : access
      automatic logic [4:0] shift = {address[1:0], 3'b0};
      automatic logic [31:0] lanes = (size == 0 ? 32'hff : size == 1 ? 32'hffff : '1) << shift;
      automatic logic [31:0] old = words[address[$clog2(BYTES)-1:2]];
      if (write) words[address[$clog2(BYTES)-1:2]] <= old & ~lanes | write_data << shift & lanes;
      else read_data <= old >> shift;
    end
  end
endmodule
