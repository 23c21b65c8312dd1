// The modules that dpi_player.sv leaves out, on shared lines that all_chips.cpp drives.
`timescale 1us / 1fs

module all_chips (
    input  logic [3:0] chip,
    input  logic reset_n, a0, strobe, read, clock, serial_out, load, scl, sda_low, show,
    input  logic [7:0] data_out,
    output logic [7:0] data_in,
    output logic serial_in, sda_in
);
  wire [9:1] selected = 9'((10'b1 << chip) >> 1);
  wire rd = !(strobe && read), wr = !(strobe && !read);
  wire [7:0] db = read ? 'z : data_out;
  wire sda = sda_low ? 1'b0 : 1'bz;
  wire so;
  assign {data_in, serial_in, sda_in} = {db, so, sda};

  `define GRAPHIC(number) .RES(reset_n), .CS1(!selected[number]), .CS2(1'b1), .A0(a0)
  lcdsim_ml9059_8080 ml9059_8080 (`GRAPHIC(1), .RD(rd), .WR(wr), .DB(db));
  lcdsim_ml9059_6800 ml9059_6800 (`GRAPHIC(2), .E(strobe), .RW(read), .DB(db));
  lcdsim_ml9059_serial ml9059_serial (`GRAPHIC(3), .SCL(clock), .SI(serial_out));
  lcdsim_ml9445_8080 ml9445_8080 (`GRAPHIC(4), .RD(rd), .WR(wr), .DB(db));
  lcdsim_ml9445_6800 ml9445_6800 (`GRAPHIC(5), .E(strobe), .RW(read), .DB(db));
  lcdsim_ml9445_serial ml9445_serial (`GRAPHIC(6), .SCL(clock), .SI(serial_out));
  lcdsim_ml9445_i2c ml9445_i2c (.RES(reset_n), .SA0(1'b1), .SA1(1'b0), .SCL(scl), .SDA(sda));
  lcdsim_ml9044_serial #(.POWERED_AT("-1 s")) ml9044_serial (
      .CS(!selected[7]), .SHT(clock), .SI(serial_out), .SO(so));
  lcdsim_ml9475 #(.DUTY("1/3")) ml9475 (
      .RESET(reset_n), .CLOCK(clock && selected[8]), .DATA_IN(serial_out), .LOAD(load && selected[8]));
  lcdsim_ml9489_serial #(.DUTY("static"), .BIAS("1/2")) ml9489_serial (
      .RESETB(reset_n), .SA0(1'b0), .A0(1'b1), .A1(1'b0),
      .CLOCK(clock && selected[9]), .DATA(serial_out), .LOAD(load && selected[9]));
  lcdsim_ml9489_i2c #(.DUTY("static")) ml9489_i2c (
      .RESETB(1'b1), .SA0(1'b0), .A0(1'b0), .A1(1'b0), .SCL(scl), .SDA(sda));

  always @(posedge show) begin
    $display("ml9059_serial shows %s", ml9059_serial.pixels(0));
    $display("ml9445_serial shows %s", ml9445_serial.pixels(0));
    $display("ml9445_i2c shows %s", ml9445_i2c.pixels(0));
    $display("ml9044_serial shows %s", ml9044_serial.text(0));
    $display("ml9475 shows %s", ml9475.pixels(0));
    $display("ml9489_serial shows %s", ml9489_serial.pixels(3));
    $display("ml9489_i2c shows %s", ml9489_i2c.pixels(3));
  end
endmodule
