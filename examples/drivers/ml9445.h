// A driver for the ML9445 on its internal oscillator and power supply, over any of its buses.
#ifndef ML9445_H
#define ML9445_H

#include "gfx.h"
#include "lcd_port.h"

enum {
  ML9445_WIDTH = 180,
  ML9445_HEIGHT = 64,
  // One frame with the slowest oscillator, by when the glass shows what was written.
  ML9445_FRAME_US = 16000,
};

// On I2C, add SA1 and SA0 to the address. A message begins with a control byte, which says
// whether the rest are commands or display data.
enum { ML9445_I2C_ADDRESS = 0x30, ML9445_I2C_COMMANDS = 0x00, ML9445_I2C_DATA = 0x40 };

// Resets the chip, starts its supply and waits 300 ms for that to settle. The display is off and
// its RAM holds noise.
void ml9445_init(const struct lcd_port* port);

// Sends a canvas of ML9445_WIDTH by ML9445_HEIGHT to screen 0 or 1, and clears its indicators.
// The RAM holds both, so one can be sent while the other is on display.
void ml9445_load(const struct lcd_port* port, int screen, const struct gfx_canvas* canvas);

// Puts screen 0 or 1 on display.
void ml9445_show(const struct lcd_port* port, int screen);

#endif
