// Sixteen tri-state pins, all inputs after reset.
module mcu_gpio (
    input logic clk,
    input logic rst_n,

    input  logic        request,
    input  logic        write,
    input  logic [ 2:0] index,
    input  logic [15:0] write_data,
    output logic        done,
    output logic [15:0] read_data,

    inout  wire  [15:0] gpio,
    output logic        gpio_sampled
);
  localparam logic [2:0] OUT = 0, SET = 1, CLEAR = 2, DIRECTION = 3, IN = 4;

  logic [15:0] out, direction;

  bufif1 drivers[15:0] (gpio, out, direction);

  always_ff @(posedge clk) begin
    done <= request;
    gpio_sampled <= 0;
    if (!rst_n) begin
      out <= 0;
      direction <= 0;
    end else if (request) begin
      if (write)
        case (index)
          OUT: out <= write_data;
          SET: out <= out | write_data;
          CLEAR: out <= out & ~write_data;
          DIRECTION: direction <= write_data;
          default: ;
        endcase
      else if (index == IN) begin
        read_data <= gpio;
        gpio_sampled <= 1;
      end else read_data <= index == DIRECTION ? direction : out;
    end
  end
endmodule
