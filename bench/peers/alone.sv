// The reference MCU with no chip: `answer` stands in for what one drove.
module alone (
    input logic clk, rst_n,
    input logic [7:0] answer,
    output wire [15:0] gpio,
    output wire [7:0] bus_data,
    output wire scl, sda,
    output logic [1:0] bus_addr,
    output logic bus_cs_n, bus_rd_n, bus_wr_n, bus_e, bus_rw, spi_sck, spi_mosi,
    output logic gpio_sampled, spi_sampled, bus_sampled, i2c_sampled,
    output logic [31:0] pc
);
  pullup (scl);
  pullup (sda);
  assign sda = answer[0] ? 1'bz : 1'b0;
  assign bus_data = bus_rd_n ? 'z : answer;

  mcu mcu (.spi_miso(1'b0), .*);
endmodule
