// A driver for the ML9044 as two lines of 24 characters on a parallel bus, with RS1 left high.
// It polls the busy flag; a function returns false if the chip stays busy or cannot be read.
#ifndef ML9044_H
#define ML9044_H

#include "lcd_port.h"

enum {
  ML9044_GLYPH_ROWS = 8,
  // One frame with the slowest oscillator, by when the glass shows what was written.
  ML9044_FRAME_US = 25000,
};

struct ml9044 {
  const struct lcd_port* port;
  bool four_bit;
};

// Waits out the power-on reset and leaves the display on and empty.
bool ml9044_init(const struct ml9044* lcd);

// Defines character `code`, 0 to 7, from rows of five dots, top row first.
bool ml9044_define(const struct ml9044* lcd, uint8_t code, const uint8_t rows[ML9044_GLYPH_ROWS]);

// Writes `text` from `column` of `line`, both counted from 0.
bool ml9044_print(const struct ml9044* lcd, uint8_t line, uint8_t column, const char* text);

#endif
