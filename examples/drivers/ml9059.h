// A driver for the ML9059 on its internal power supply, over any of its buses.
#ifndef ML9059_H
#define ML9059_H

#include "gfx.h"
#include "lcd_port.h"

enum {
  ML9059_WIDTH = 132,
  ML9059_HEIGHT = 48,
  // The glass stays dark for this long after ml9059_init(), while the supply settles.
  ML9059_POWER_UP_US = 300000,
  // One frame with the slowest oscillator, by when the glass shows what was written.
  ML9059_FRAME_US = 19000,
};

// Resets the chip and starts its supply. The display is off and its RAM holds noise.
void ml9059_init(const struct lcd_port* port);

// Sends a canvas of ML9059_WIDTH by ML9059_HEIGHT, clears the indicators and turns the display on.
void ml9059_show(const struct lcd_port* port, const struct gfx_canvas* canvas);

// Inverts an area of the display in the chip's own RAM, by read-modify-write.
// Returns false, having done nothing, if the port cannot read or the area leaves the display.
bool ml9059_invert(const struct lcd_port* port, struct gfx_rect area);

#endif
