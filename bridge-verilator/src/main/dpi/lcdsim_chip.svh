// The body of every module of lcdsim.sv. Before it, a module declares:
//   CHIP      its model and bus, as keys of a board file
//   PINS      the names of the bits below, lowest first
//   OUTPUTS   the bits that the chip can drive
//   levels    the pins
//   floating  pins whose 0 stands for Z at this moment
// After it, the module drives those pins of `driven` with `value`.

// An inlined module would get its parent's time unit in Verilator 5.006.
/*verilator no_inline_module*/

import "DPI-C" function chandle lcdsim_dpi_open(string path, string settings, string files,
                                                string pins, int fail_on, int precision);
import "DPI-C" function string lcdsim_dpi_error(chandle chip);
import "DPI-C" function longint lcdsim_dpi_drive(chandle chip, longint unsigned ticks, bit trigger);
import "DPI-C" function void lcdsim_dpi_observe(chandle chip, longint unsigned ticks,
                                                int unsigned pins, int unsigned undriven);
import "DPI-C" function longint unsigned lcdsim_dpi_next(chandle chip);
import "DPI-C" function void lcdsim_dpi_sample(chandle chip, longint unsigned ticks,
                                               int unsigned pins);
import "DPI-C" function string lcdsim_dpi_text(chandle chip, longint unsigned ticks, int line);
import "DPI-C" function string lcdsim_dpi_pixels(chandle chip, longint unsigned ticks, int row);
import "DPI-C" function void lcdsim_dpi_finish(chandle chip, longint unsigned ticks);

localparam int FailOn = FAIL_ON == "warning" ? 0 : FAIL_ON == "error" ? 1 : 2;
localparam longint Failed = -1;

if (FailOn == 2 && FAIL_ON != "never") begin : g_bad_parameter
  $fatal(1, "lcdsim: FAIL_ON must be warning, error or never");
end

// $time is rounded to this module's unit, which is whatever the bench left in force.
function automatic longint unsigned now();
  return $c64("vlSymsp->_vm_contextp__->time()");
endfunction

function automatic string setting(string key, string given);
  return given == "" ? "" : {", ", key, given};
endfunction

function automatic string all_settings();
  string from_plusarg;
  if ($value$plusargs("lcdsim_settings=%s", from_plusarg) == 0) from_plusarg = "";
  return {
    CHIP,
    setting("vdd: ", VDD),
    setting("temperature: ", TEMPERATURE),
    setting("corner: ", CORNER),
    setting("powered_at: ", POWERED_AT),
    setting("", SETTINGS),
    setting("", from_plusarg)
  };
endfunction

chandle handle =
    lcdsim_dpi_open($sformatf("%m"), all_settings(), FILES, PINS, FailOn, $timeprecision);

// Logic that reads a writable public variable runs at the start of every eval(). So the outputs are
// those of the present time before any clock edge looks at them, with no need of --timing.
bit every_eval  /*verilator public_flat_rw*/;
longint outputs;
always_comb outputs = lcdsim_dpi_drive(handle, now(), every_eval);
wire [31:0] driven = outputs == Failed ? '0 : outputs[63:32];
wire [31:0] value = outputs[31:0];

// Keep this a process of its own, in the NBA region. While that region is empty, Verilator 5.006
// resumes delays after the logic that depends on them, and every pin is seen a time step late.
always @(outputs) if (outputs == Failed) $fatal(1, "lcdsim: %s", lcdsim_dpi_error(handle));

int alarms;
longint unsigned due, last_due;
real delay;
always @(levels, floating, outputs, alarms) begin
  lcdsim_dpi_observe(handle, now(), levels, floating);
`ifdef VERILATOR_TIMING
`ifndef LCDSIM_NO_TIMERS
  // A timer makes an eval() happen when an output changes, for a bench that waits for the edge.
  due = OUTPUTS == 0 ? 0 : lcdsim_dpi_next(handle);
  if (due != 0 && due != last_due) begin
    last_due = due;
    delay = real'(due - now()) * 10.0 ** ($timeprecision - $timeunit);
    fork
      #(delay) alarms++;
    join_none
  end
`endif
`endif
end

final lcdsim_dpi_finish(handle, now());

// A line of a character display.
function automatic string text(int line);
  return lcdsim_dpi_text(handle, now(), line);
endfunction

// The dots of a COM pin: # on, . off, ? unknown.
function automatic string pixels(int row);
  return lcdsim_dpi_pixels(handle, now(), row);
endfunction

// Call it as the MCU latches the chip's output, so that an early or late read is a finding.
function automatic void sample();
  lcdsim_dpi_sample(handle, now(), OUTPUTS);
endfunction
