// The reference MCU with simple targets on its buses, and nothing of lcdsim.
//
// +image= is loaded into RAM. +memory= receives RAM at the end, and +pins= a line for each cycle
// in which a pin changed. +spi_mode= sets the SPI target's mode.
module bench (
    input logic clk
);
  localparam int RAM_BYTES = 131072, RESET_CYCLES = 2;
  localparam logic [7:0] GPIO_INPUT = 8'ha5;
  localparam logic [23:0] SPI_REPLY = 24'hc1_35_7e;
  localparam logic [6:0] I2C_ADDRESS = 7'h3c;
  localparam logic [15:0] I2C_REPLY = 16'hb2_4d;
  localparam int I2C_STRETCH_CYCLES = 400;
  localparam logic [7:0] BUS_REPLY = 8'h50;

  int cycle = 0;
  wire rst_n = cycle >= RESET_CYCLES;
  tri1 [15:0] gpio;
  wire [7:0] bus_data;
  wire scl, sda;
  logic gpio_sampled, spi_sck, spi_mosi, spi_miso, spi_sampled, i2c_sampled;
  logic bus_cs_n, bus_rd_n, bus_wr_n, bus_e, bus_rw, bus_sampled;
  logic [1:0] bus_addr;
  logic [31:0] pc;

  mcu #(.RAM_BYTES(RAM_BYTES)) dut (.*);

  // The low GPIO pins are pulled up and the high ones driven.
  assign gpio[15:8] = rst_n ? GPIO_INPUT : 8'bz;

  // The bus target counts the cycles of a read, so its reply shows when it was sampled.
  logic [7:0] read_cycles = 0;
  assign bus_data = bus_rd_n ? 8'bz : BUS_REPLY + read_cycles;
  always_ff @(posedge clk) read_cycles <= bus_rd_n ? 1 : read_cycles + 1;

  // The SPI target, selected by gpio[0], shifts on the edges on which the master does not sample.
  logic [1:0] spi_mode = 0;
  logic last_sck = 0;
  logic [24:0] spi_shift = 0;
  assign spi_miso = spi_shift[24];
  always_ff @(posedge clk) begin
    last_sck <= spi_sck;
    if (gpio[0]) spi_shift <= spi_mode[0] ? {1'b0, SPI_REPLY} : {SPI_REPLY, 1'b0};
    else if (spi_sck != last_sck && spi_sck == ^spi_mode) spi_shift <= spi_shift << 1;
  end

  // The I2C target stretches the clock after acknowledging a read.
  logic last_scl = 1, last_sda = 1, first_byte = 0, addressed = 0, reading = 0, pull_sda = 0;
  logic [7:0] received = 0;
  logic [15:0] i2c_shift = 0;
  int clocks = 0, stretch = 0;
  pullup (scl);
  pullup (sda);
  assign scl = stretch > 0 ? 1'b0 : 1'bz;
  assign sda = pull_sda ? 1'b0 : 1'bz;
  always_ff @(posedge clk) begin
    {last_scl, last_sda} <= {scl, sda};
    if (stretch > 0) stretch <= stretch - 1;
    if (scl && last_scl && sda != last_sda) begin
      {first_byte, addressed, reading} <= {!sda, 2'b0};
      clocks <= 0;
      i2c_shift <= I2C_REPLY;
    end else if (scl && !last_scl) begin
      received <= {received[6:0], sda};
      clocks <= clocks == 8 ? 0 : clocks + 1;
      if (clocks == 8 && sda) {addressed, reading} <= 0;
    end else if (!scl && last_scl) begin
      if (clocks == 8 && first_byte) begin
        {addressed, pull_sda} <= {2{received[7:1] == I2C_ADDRESS}};
        {first_byte, reading} <= {1'b0, received == {I2C_ADDRESS, 1'b1}};
      end else if (clocks == 8) pull_sda <= addressed && !reading;
      else begin
        pull_sda <= reading && !i2c_shift[15];
        if (reading) i2c_shift <= i2c_shift << 1;
        if (reading && i2c_shift == I2C_REPLY) stretch <= I2C_STRETCH_CYCLES;
      end
    end
  end

  // In the order of ReferenceMcuPins.Pin, from the low end.
  wire [22:0] pins = {
    bus_sampled, bus_rw, bus_e, bus_wr_n, bus_rd_n, bus_cs_n, bus_addr, bus_data[7], bus_data[0],
    gpio_sampled, gpio[3:0], i2c_sampled, sda, scl, spi_sampled, spi_miso, spi_mosi, spi_sck, rst_n
  };
  logic [22:0] last_pins = 0;
  string path;
  int pins_file;

  initial begin
    if ($value$plusargs("image=%s", path)) $readmemh(path, dut.ram.words);
    if ($value$plusargs("pins=%s", path)) pins_file = $fopen(path, "w");
    void'($value$plusargs("spi_mode=%d", spi_mode));
  end

  always_ff @(posedge clk) begin
    cycle <= cycle + 1;
    last_pins <= pins;
    if (rst_n && pins != last_pins) $fdisplay(pins_file, "%0d %0d %0d", cycle, pins, pc);
  end

  final begin
    $fclose(pins_file);
    if ($value$plusargs("memory=%s", path)) $writememh(path, dut.ram.words);
  end
endmodule
