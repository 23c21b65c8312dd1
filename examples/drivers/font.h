// A proportional font for printable ASCII: seven rows, and one more for descenders.
#ifndef FONT_H
#define FONT_H

#include <stdint.h>

enum { FONT_ROWS = 8, FONT_MAX_WIDTH = 5 };

struct font_glyph {
  int width;
  uint8_t columns[FONT_MAX_WIDTH];  // bit 0 is the top row
};

// A character that the font lacks gets a box.
struct font_glyph font_lookup(char character);

#endif
