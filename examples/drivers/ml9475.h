// A driver for the ML9475, on a port that shifts bytes out top bit first and can pulse LOAD.
#ifndef ML9475_H
#define ML9475_H

#include "lcd_port.h"

enum {
  ML9475_SEGMENTS = 40,
  // One frame at the slow corner of 33 kohm and 22 nF, by when the glass shows what was written.
  ML9475_FRAME_US = 13000,
};

// Resets the chip, if the port has the pin. The display is off and the latches hold noise.
void ml9475_init(const struct lcd_port* port);

// Sends a picture, as segments.h describes it, and turns the display on.
void ml9475_show(const struct lcd_port* port, const uint8_t picture[ML9475_SEGMENTS]);

// Turns every segment off, and keeps the picture.
void ml9475_display_off(const struct lcd_port* port);

#endif
