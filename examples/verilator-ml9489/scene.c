#include "scene.h"

#include "ml9489.h"
#include "segments.h"

enum { CHIPS = 2, PINS_PER_DIGIT = 4, DIGITS_PER_CHIP = 8 };

// The last digits of the first chip run on into the first of the second.
static const struct segments_row line = {
    .wiring = "abc.jk2nh1lmfed:",
    .first_pin = ML9489_SEGMENTS - DIGITS_PER_CHIP * PINS_PER_DIGIT,
    .digits = CHIPS * DIGITS_PER_CHIP,
};

void scene_show(const struct lcd_port* port) {
  static uint8_t picture[CHIPS * ML9489_SEGMENTS];
  segments_print(picture, &line, "TANK 7.8M AT 12:45");

  ml9489_init(port, ML9489_150_HZ);
  for (uint8_t chip = 0; chip < CHIPS; chip++) {
    ml9489_load(port, chip, picture + chip * ML9489_SEGMENTS);
  }
  ml9489_display(port, true);
  port->delay_us(ML9489_FRAME_US);
}
