// An SPI master that shifts one byte while the core runs on. Chip selects are GPIO pins.
// A store during a transfer holds the core until the transfer ends.
module mcu_spi (
    input logic clk,
    input logic rst_n,

    input  logic        request,
    input  logic        write,
    input  logic [ 2:0] index,
    input  logic [15:0] write_data,
    output logic        done,
    output logic [15:0] read_data,
    output logic        busy,

    output logic spi_sck,
    output logic spi_mosi,
    input  logic spi_miso,
    output logic spi_sampled
);
  localparam logic [2:0] CONFIG = 0, HALF_PERIOD = 1, SEND = 2, EXCHANGE = 3, BUSY = 4;
  localparam logic [3:0] LAST_EDGE = 15;

  logic lsb_first, cpol, cpha;
  logic [15:0] half_period, elapsed;
  logic pending, receiving;
  logic [3:0] edges;  // clock edges made so far in this byte
  logic [7:0] outgoing, incoming;

  assign spi_sck = cpol ^ edges[0];

  function automatic logic [2:0] position(logic [2:0] nth);
    return lsb_first ? nth : 3'd7 - nth;
  endfunction

  always_ff @(posedge clk) begin
    done <= 0;
    spi_sampled <= 0;
    if (!rst_n) begin
      {lsb_first, cpol, cpha, pending, busy, spi_mosi} <= 0;
      half_period <= 1;
      edges <= 0;
      incoming <= 0;
    end else begin
      if (busy) begin
        elapsed <= elapsed + 1;
        if (elapsed >= half_period) begin
          elapsed <= 1;
          edges <= edges + 1;
          busy <= edges != LAST_EDGE;
          if (edges[0] != cpha) begin
            if (edges != LAST_EDGE) spi_mosi <= outgoing[position(edges[3:1]+3'(edges[0]))];
          end else if (receiving) begin
            incoming[position(edges[3:1])] <= spi_miso;
            spi_sampled <= 1;
          end
        end
      end

      if (request || pending) begin
        pending <= write && busy;
        done <= !(write && busy);
        if (!write)
          case (index)
            CONFIG: read_data <= 16'({lsb_first, cpol, cpha});
            HALF_PERIOD: read_data <= half_period;
            BUSY: read_data <= 16'(busy);
            default: read_data <= 16'(incoming);
          endcase
        else if (!busy)
          case (index)
            CONFIG: {lsb_first, cpol, cpha} <= write_data[2:0];
            HALF_PERIOD: half_period <= write_data;
            SEND, EXCHANGE: begin
              outgoing <= write_data[7:0];
              if (!cpha) spi_mosi <= write_data[{1'b0, position(0)}];
              receiving <= index == EXCHANGE;
              elapsed <= 1;
              busy <= 1;
            end
            default: ;
          endcase
      end
    end
  end
endmodule
