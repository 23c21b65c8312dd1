#include "scene.h"

enum { CHIP_CODE = 1 };  // "\1" in a string
static const uint8_t chip_glyph[ML9044_GLYPH_ROWS] = {
    0x0E,  // .###.
    0x1B,  // ##.##
    0x0A,  // .#.#.
    0x1B,  // ##.##
    0x0A,  // .#.#.
    0x1B,  // ##.##
    0x0E,  // .###.
    0x00,  // .....
};

bool scene_print(const struct ml9044* lcd) {
  return ml9044_define(lcd, CHIP_CODE, chip_glyph) &&
         ml9044_print(lcd, 0, 0, "\1 lcdsim on the ML9044 \1") &&
         ml9044_print(lcd, 1, 0, "4-bit bus with busy flag");
}
