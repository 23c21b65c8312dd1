// The chips as modules for a Verilator bench, one for each chip and bus. See docs/benches.md.
//
// There is no timescale here, since a finer precision than the bench's would change its time.
// verilator lint_save
// verilator lint_off TIMESCALEMOD
// verilator lint_off DECLFILENAME
// verilator lint_off UNUSED
// verilator lint_off UNDRIVEN
// verilator lint_off BLKSEQ
// verilator lint_off SYNCASYNCNET

// Values are written as in a board file; "" keeps the default. SETTINGS takes any other keys of the
// chip, and FILES the paths of the files that they name, both with commas between.
`define LCDSIM_PARAMETERS \
    parameter string VDD = "", parameter string TEMPERATURE = "", parameter string CORNER = "", \
    parameter string POWERED_AT = "", parameter string SETTINGS = "", parameter string FILES = "", \
    parameter string FAIL_ON = "error"

// The data bus is the lowest eight bits wherever there is one.
`define LCDSIM_DRIVE_DB \
    for (genvar line = 0; line < 8; line++) begin : g_data \
      assign DB[line] = driven[line] ? value[line] : 1'bz; \
    end

// DB has no pull-ups on the graphic chips. During a read strobe, 0 is taken as Z.
`define LCDSIM_FLOATING_IF(reading) (!CS1 && CS2 && (reading) ? 32'hff : '0)

module lcdsim_ml9044_parallel #(`LCDSIM_PARAMETERS) (
    input tri1 RS0, RS1, RW,
    input wire E,
    inout wire [7:0] DB
);
  localparam string CHIP = "model: ml9044, bus: parallel";
  localparam string PINS = "DB RS0 RS1 RW E";
  localparam int OUTPUTS = 'hff;
  wire [31:0] levels = 32'({E, RW, RS1, RS0, DB});
  wire [31:0] floating = '0;
  `include "lcdsim_chip.svh"
  `LCDSIM_DRIVE_DB
  pullup data_pull_up[7:0] (DB);
endmodule

module lcdsim_ml9044_serial #(`LCDSIM_PARAMETERS) (
    input wire CS, SHT, SI,
    inout wire SO
);
  localparam string CHIP = "model: ml9044, bus: serial";
  localparam string PINS = "SO CS SHT SI";
  localparam int OUTPUTS = 1;
  wire [31:0] levels = 32'({SI, SHT, CS, SO});
  wire [31:0] floating = '0;
  `include "lcdsim_chip.svh"
  assign SO = driven[0] ? value[0] : 1'bz;
  pullup (SO);
endmodule

module lcdsim_ml9059_8080 #(`LCDSIM_PARAMETERS) (
    input wire RES, CS1, CS2, A0, RD, WR,
    inout wire [7:0] DB
);
  localparam string CHIP = "model: ml9059, bus: 8080";
  localparam string PINS = "DB RES CS1 CS2 A0 RD WR";
  localparam int OUTPUTS = 'hff;
  wire [31:0] levels = 32'({WR, RD, A0, CS2, CS1, RES, DB});
  wire [31:0] floating = `LCDSIM_FLOATING_IF(!RD);
  `include "lcdsim_chip.svh"
  `LCDSIM_DRIVE_DB
endmodule

module lcdsim_ml9059_6800 #(`LCDSIM_PARAMETERS) (
    input wire RES, CS1, CS2, A0, E, RW,
    inout wire [7:0] DB
);
  localparam string CHIP = "model: ml9059, bus: 6800";
  localparam string PINS = "DB RES CS1 CS2 A0 E RW";
  localparam int OUTPUTS = 'hff;
  wire [31:0] levels = 32'({RW, E, A0, CS2, CS1, RES, DB});
  wire [31:0] floating = `LCDSIM_FLOATING_IF(E && RW);
  `include "lcdsim_chip.svh"
  `LCDSIM_DRIVE_DB
endmodule

module lcdsim_ml9059_serial #(`LCDSIM_PARAMETERS) (
    input wire RES, CS1, CS2, A0, SCL, SI
);
  localparam string CHIP = "model: ml9059, bus: serial";
  localparam string PINS = "RES CS1 CS2 A0 SCL SI";
  localparam int OUTPUTS = 0;
  wire [31:0] levels = 32'({SI, SCL, A0, CS2, CS1, RES});
  wire [31:0] floating = '0;
  `include "lcdsim_chip.svh"
endmodule

module lcdsim_ml9445_8080 #(`LCDSIM_PARAMETERS) (
    input wire RES, CS1, CS2, A0, RD, WR,
    inout wire [7:0] DB
);
  localparam string CHIP = "model: ml9445, bus: 8080";
  localparam string PINS = "DB RES CS1 CS2 A0 RD WR";
  localparam int OUTPUTS = 'hff;
  wire [31:0] levels = 32'({WR, RD, A0, CS2, CS1, RES, DB});
  wire [31:0] floating = `LCDSIM_FLOATING_IF(!RD);
  `include "lcdsim_chip.svh"
  `LCDSIM_DRIVE_DB
endmodule

module lcdsim_ml9445_6800 #(`LCDSIM_PARAMETERS) (
    input wire RES, CS1, CS2, A0, E, RW,
    inout wire [7:0] DB
);
  localparam string CHIP = "model: ml9445, bus: 6800";
  localparam string PINS = "DB RES CS1 CS2 A0 E RW";
  localparam int OUTPUTS = 'hff;
  wire [31:0] levels = 32'({RW, E, A0, CS2, CS1, RES, DB});
  wire [31:0] floating = `LCDSIM_FLOATING_IF(E && RW);
  `include "lcdsim_chip.svh"
  `LCDSIM_DRIVE_DB
endmodule

module lcdsim_ml9445_serial #(`LCDSIM_PARAMETERS) (
    input wire RES, CS1, CS2, A0, SCL, SI
);
  localparam string CHIP = "model: ml9445, bus: serial";
  localparam string PINS = "RES CS1 CS2 A0 SCL SI";
  localparam int OUTPUTS = 0;
  wire [31:0] levels = 32'({SI, SCL, A0, CS2, CS1, RES});
  wire [31:0] floating = '0;
  `include "lcdsim_chip.svh"
endmodule

module lcdsim_ml9445_i2c #(`LCDSIM_PARAMETERS) (
    input wire RES, SA0, SA1, SCL,
    inout wire SDA
);
  localparam string CHIP = "model: ml9445, bus: i2c";
  localparam string PINS = "SDA RES SA0 SA1 SCL";
  localparam int OUTPUTS = 1;
  wire [31:0] levels = 32'({SCL, SA1, SA0, RES, SDA});
  wire [31:0] floating = '0;
  `include "lcdsim_chip.svh"
  assign SDA = driven[0] ? 1'b0 : 1'bz;
  pullup (SDA);
endmodule

module lcdsim_ml9475 #(
    `LCDSIM_PARAMETERS,
    parameter string DUTY = "1/4"
) (
    input tri1 RESET,
    input wire CLOCK, DATA_IN, LOAD
);
  localparam string CHIP = {"model: ml9475, bus: serial, duty: ", DUTY};
  localparam string PINS = "RESET CLOCK DATA_IN LOAD";
  localparam int OUTPUTS = 0;
  wire [31:0] levels = 32'({LOAD, DATA_IN, CLOCK, RESET});
  wire [31:0] floating = '0;
  `include "lcdsim_chip.svh"
endmodule

module lcdsim_ml9489_serial #(
    `LCDSIM_PARAMETERS,
    parameter string DUTY = "1/4",
    parameter string BIAS = "1/3"
) (
    input tri1 RESETB,
    input wire SA0, A0, A1, CLOCK, DATA, LOAD
);
  localparam string CHIP = {"model: ml9489, bus: serial, duty: ", DUTY, ", bias: ", BIAS};
  localparam string PINS = "RESETB SA0 A0 A1 CLOCK DATA LOAD";
  localparam int OUTPUTS = 0;
  wire [31:0] levels = 32'({LOAD, DATA, CLOCK, A1, A0, SA0, RESETB});
  wire [31:0] floating = '0;
  `include "lcdsim_chip.svh"
endmodule

module lcdsim_ml9489_i2c #(
    `LCDSIM_PARAMETERS,
    parameter string DUTY = "1/4",
    parameter string BIAS = "1/3"
) (
    input tri1 RESETB,
    input wire SA0, A0, A1, SCL,
    inout wire SDA
);
  localparam string CHIP = {"model: ml9489, bus: i2c, duty: ", DUTY, ", bias: ", BIAS};
  localparam string PINS = "SDA RESETB SA0 A0 A1 SCL";
  localparam int OUTPUTS = 1;
  wire [31:0] levels = 32'({SCL, A1, A0, SA0, RESETB, SDA});
  wire [31:0] floating = '0;
  `include "lcdsim_chip.svh"
  assign SDA = driven[0] ? 1'b0 : 1'bz;
  pullup (SDA);
endmodule

`undef LCDSIM_PARAMETERS
`undef LCDSIM_DRIVE_DB
`undef LCDSIM_FLOATING_IF
// verilator lint_restore
