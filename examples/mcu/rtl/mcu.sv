// The reference MCU: an RV32I core, RAM and peripherals. See docs/reference-mcu.md.
//
// The core raises `request` for one cycle and holds the address and data until the addressed
// device raises `done` for one cycle.
module mcu #(
    parameter int RAM_BYTES = 65536  // a power of two
) (
    input logic clk,
    input logic rst_n,

    inout  wire  [15:0] gpio,
    output logic        gpio_sampled,

    output logic spi_sck,
    output logic spi_mosi,
    input  logic spi_miso,
    output logic spi_sampled,

    output logic       bus_cs_n,
    output logic [1:0] bus_addr,
    output logic       bus_rd_n,
    output logic       bus_wr_n,
    output logic       bus_e,
    output logic       bus_rw,
    inout  wire  [7:0] bus_data,
    output logic       bus_sampled,

    inout  wire  scl,
    inout  wire  sda,
    output logic i2c_sampled,

    // The instruction behind the latest change of the pins.
    output logic [31:0] pc
);
  localparam logic [19:0] PERIPHERAL_PAGE = 20'h10000;
  localparam logic [1:0] SIZE_WORD = 2;

  typedef enum logic [2:0] {HALT, TIMER, GPIO, SPI, BUS, I2C, RAM, NONE} device_e;

  logic [31:0] core_pc, instruction, address, write_data, read_data;
  logic [1:0] size;
  logic request, write, done;

  // Each peripheral has 256 bytes, of which only its registers answer.
  function automatic device_e decode(logic [31:2] word);
    if (word < 30'(RAM_BYTES / 4)) return RAM;
    if (word[31:12] != PERIPHERAL_PAGE) return NONE;
    case (word[11:8])
      4'(HALT): return word[7:2] < 1 ? HALT : NONE;
      4'(TIMER): return word[7:2] < 2 ? TIMER : NONE;
      4'(GPIO): return word[7:2] < 5 ? GPIO : NONE;
      4'(SPI): return word[7:2] < 5 ? SPI : NONE;
      4'(BUS): return word[7:2] < 8 ? BUS : NONE;
      4'(I2C): return word[7:2] < 5 ? I2C : NONE;
      default: return NONE;
    endcase
  endfunction

  device_e device;
  assign device = decode(address[31:2]);

  wire [2:0] index = address[4:2];
  logic ram_done, timer_done, gpio_done, spi_done, bus_done, i2c_done;
  logic [31:0] ram_read, timer_read;
  logic spi_busy, i2c_busy;
  logic [15:0] gpio_read, spi_read, bus_read, i2c_read;

  assign done = ram_done | timer_done | gpio_done | spi_done | bus_done | i2c_done;
  always_comb
    case (device)
      TIMER: read_data = timer_read;
      GPIO: read_data = 32'(gpio_read);
      SPI: read_data = 32'(spi_read);
      BUS: read_data = 32'(bus_read);
      I2C: read_data = 32'(i2c_read);
      default: read_data = ram_read;
    endcase

  mcu_core #(.RAM_BYTES(RAM_BYTES)) core (.pc(core_pc), .*);

  mcu_ram #(.BYTES(RAM_BYTES)) ram (
      .fetch_word(core_pc[$clog2(RAM_BYTES)-1:2]), .address(address[$clog2(RAM_BYTES)-1:0]),
      .request(request && device == RAM), .done(ram_done), .read_data(ram_read), .*);

  mcu_timer timer (
      .request(request && device == TIMER), .done(timer_done), .read_data(timer_read), .*);

  mcu_gpio port (
      .request(request && device == GPIO), .write_data(write_data[15:0]),
      .done(gpio_done), .read_data(gpio_read), .*);

  mcu_spi spi (
      .request(request && device == SPI), .write_data(write_data[15:0]),
      .done(spi_done), .read_data(spi_read), .busy(spi_busy), .*);

  mcu_bus bus (
      .request(request && device == BUS), .write_data(write_data[15:0]),
      .done(bus_done), .read_data(bus_read), .*);

  mcu_i2c i2c (
      .request(request && device == I2C), .write_data(write_data[15:0]),
      .done(i2c_done), .read_data(i2c_read), .busy(i2c_busy), .*);

  // The serial masters go on while the core does, so each keeps the store that started it.
  logic [31:0] spi_pc, i2c_pc;
  always_ff @(posedge clk) begin
    if (!spi_busy) spi_pc <= core_pc;
    if (!i2c_busy) i2c_pc <= core_pc;
    if (!bus_cs_n || (request && device inside {GPIO, BUS})) pc <= core_pc;
    else pc <= spi_busy ? spi_pc : i2c_busy ? i2c_pc : core_pc;
  end

  always_ff @(posedge clk)
    if (rst_n && request && device != RAM) begin
      if (device == NONE || (device == HALT && !write))
        $fatal(1, "bad address 0x%h at pc 0x%h", address, core_pc);
      else if (size != SIZE_WORD)
        $fatal(1, "register 0x%h needs a 32-bit access, at pc 0x%h", address, core_pc);
      else if (device == HALT && write_data != 0)
        $fatal(1, "firmware halted with code %0d at pc 0x%h", $signed(write_data), core_pc);
      else if (device == HALT) $finish;
    end
endmodule
