// An 8-bit external bus that holds the core through each access. It drives the 8080 strobes
// (bus_rd_n, bus_wr_n) and the 6800 ones (bus_e, bus_rw) together; a board wires one pair.
module mcu_bus (
    input logic clk,
    input logic rst_n,

    input  logic        request,
    input  logic        write,
    input  logic [ 2:0] index,
    input  logic [15:0] write_data,
    output logic        done,
    output logic [15:0] read_data,

    output logic       bus_cs_n,
    output logic [1:0] bus_addr,
    output logic       bus_rd_n,
    output logic       bus_wr_n,
    output logic       bus_e,
    output logic       bus_rw,
    inout  wire  [7:0] bus_data,
    output logic       bus_sampled
);
  // Registers 0 to 3 are the lengths of these phases; 4 to 7 are the external addresses.
  localparam logic [1:0] SETUP = 0, WRITE_STROBE = 1, READ_STROBE = 2, HOLD = 3;
  localparam logic [2:0] WINDOW = 4;

  logic [15:0] length[4];
  logic [15:0] elapsed;
  logic [1:0] phase;
  logic [7:0] outgoing;
  logic selected;

  assign bus_cs_n = !selected;
  assign bus_rd_n = phase != READ_STROBE;
  assign bus_wr_n = phase != WRITE_STROBE;
  assign bus_e = phase inside {READ_STROBE, WRITE_STROBE};
  assign bus_data = selected && !bus_rw ? outgoing : 8'bz;

  always_ff @(posedge clk) begin
    done <= 0;
    bus_sampled <= 0;
    if (!rst_n) begin
      length <= '{default: 1};
      phase <= SETUP;
      {selected, bus_addr, bus_rw} <= 0;
    end else if (selected) begin
      elapsed <= elapsed + 1;
      if (elapsed >= length[phase]) begin
        elapsed <= 1;
        case (phase)
          SETUP: phase <= bus_rw ? READ_STROBE : WRITE_STROBE;
          WRITE_STROBE: phase <= HOLD;
          READ_STROBE: begin
            phase <= HOLD;
            read_data <= 16'(bus_data);
            bus_sampled <= 1;
          end
          HOLD: begin
            phase <= SETUP;
            selected <= 0;
            done <= 1;
          end
        endcase
      end
    end else if (request) begin
      if (index >= WINDOW) begin
        selected <= 1;
        bus_addr <= index[1:0];
        bus_rw <= !write;
        outgoing <= write_data[7:0];
        elapsed <= 1;
      end else begin
        if (write) length[index[1:0]] <= write_data;
        else read_data <= length[index[1:0]];
        done <= 1;
      end
    end
  end
endmodule
