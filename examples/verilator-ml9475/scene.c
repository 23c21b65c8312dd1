#include "scene.h"

#include "ml9475.h"
#include "segments.h"

// The dots of SEG9.
enum { MARKS_PIN = 8, COLON = 1 << 0, ALARM = 1 << 1, PM = 1 << 3 };

static const struct segments_row time_digits = {.wiring = "fgedabc.", .first_pin = 0, .digits = 4};

void scene_show(const struct lcd_port* port) {
  uint8_t picture[ML9475_SEGMENTS] = {0};
  segments_print(picture, &time_digits, "1245");
  picture[MARKS_PIN] = COLON | ALARM | PM;

  ml9475_init(port);
  ml9475_show(port, picture);
  port->delay_us(ML9475_FRAME_US);
}
