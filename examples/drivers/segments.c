#include "segments.h"

#include <stdbool.h>

enum { BYTE_BITS = 8 };

static const char* const figures[] = {"abcdef", "bc",      "abde12", "abcd12",   "bcf12",
                                      "acdf12", "acdef12", "abc",    "abcdef12", "abcdf12"};

static const char* const capitals[] = {
    "abcef12", "abcd2jm", "adef",  "abcdjm", "adef12", "aef12",  "acdef2", "bcef12",  "adjm",
    "bcde",    "ef1kn",   "def",   "bcefhk", "bcefhn", "abcdef", "abef12", "abcdefn", "abef12n",
    "acd2h",   "ajm",     "bcdef", "efkl",   "bcefln", "hkln",   "hkm",    "adkl"};

static const char* bars_of(char character) {
  if (character >= '0' && character <= '9') return figures[character - '0'];
  if (character >= 'A' && character <= 'Z') return capitals[character - 'A'];
  if (character == '-') return "12";
  return character == '/' ? "kl" : "";
}

static bool has_bar(const char* bars, char bar) {
  for (; *bars; bars++) {
    if (*bars == bar || (*bars == '1' && bar == 'g')) return true;
  }
  return false;
}

void segments_print(uint8_t* picture, const struct segments_row* row, const char* text) {
  uint8_t* pins = picture + row->first_pin;
  for (size_t digit = 0; digit < row->digits; digit++) {
    const char* bars = bars_of(*text ? *text++ : ' ');
    char mark = *text == '.' || *text == ':' ? *text++ : '\0';
    size_t dot = 0;
    for (; row->wiring[dot]; dot++) {
      uint8_t* pin = &pins[dot / SEGMENTS_COMMONS];
      uint8_t common = 1u << dot % SEGMENTS_COMMONS;
      bool on = row->wiring[dot] == mark || has_bar(bars, row->wiring[dot]);
      if (row->wiring[dot] != '_') *pin = on ? *pin | common : *pin & ~common;
    }
    pins += dot / SEGMENTS_COMMONS;
  }
}

uint8_t segments_gather(const uint8_t* pins, unsigned common) {
  uint8_t value = 0;
  for (unsigned bit = 0; bit < BYTE_BITS; bit++) value |= (pins[bit] >> common & 1) << bit;
  return value;
}

uint8_t segments_reverse(uint8_t value) {
  uint8_t reversed = 0;
  for (unsigned bit = 0; bit < BYTE_BITS; bit++) reversed = reversed << 1 | (value >> bit & 1);
  return reversed;
}
