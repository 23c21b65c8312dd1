// Text on seven- and fourteen-segment digits. A picture has a byte for each SEG pin, from SEG1, in
// which bit 0 is the dot on COM1 and bit 3 that on COM4.
#ifndef SEGMENTS_H
#define SEGMENTS_H

#include <stddef.h>
#include <stdint.h>

enum { SEGMENTS_COMMONS = 4 };

// A row of like digits.
struct segments_row {
  // What a digit's first SEG pin drives with each COM pin, then its second, and so on:
  // a to n as in a board file, 1 and 2 for the halves of g, '.' and ':', or '_' for nothing.
  const char* wiring;
  size_t first_pin;  // counted from 0
  size_t digits;
};

// Draws digits, capitals, '-' and '/', and blanks the rest of the row. '.' and ':' go with the
// digit before them. Most letters need fourteen segments.
void segments_print(uint8_t* picture, const struct segments_row* row, const char* text);

// The dots of eight neighbouring pins on one common, with the highest pin as the top bit.
uint8_t segments_gather(const uint8_t* pins, unsigned common);

// Turns a byte end for end.
uint8_t segments_reverse(uint8_t value);

#endif
