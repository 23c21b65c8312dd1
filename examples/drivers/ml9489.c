#include "ml9489.h"

#include "segments.h"

// C7..C0. The bit SA1 of F3 is always 1.
enum { F1_FRAME_RATE = 0x40, F2_DISPLAY_OFF = 0xA0, F2_DISPLAY_ON = 0xB0, F3_ADDRESS = 0xE0 };

enum { RATE_SHIFT = 4, ADDRESS_SHIFT = 2, ADDRESS_MASK = 7, BYTE_BITS = 8, RESET_US = 1 };

static void command(const struct lcd_port* port, uint8_t value) {
  if (port->pulse_load) {
    port->write(LCD_COMMAND, segments_reverse(value));
    port->pulse_load();
  } else {
    port->write(LCD_COMMAND, value);
  }
}

void ml9489_init(const struct lcd_port* port, enum ml9489_rate rate) {
  if (port->hold_in_reset) {
    port->hold_in_reset(true);
    port->delay_us(RESET_US);
    port->hold_in_reset(false);
  }
  command(port, F1_FRAME_RATE | rate << RATE_SHIFT);
}

// Three wires take the address after the data, and I2C before it, with each byte turned round.
void ml9489_load(const struct lcd_port* port, uint8_t address,
                 const uint8_t picture[ML9489_SEGMENTS]) {
  for (unsigned common = 0; common < SEGMENTS_COMMONS; common++) {
    uint8_t target = F3_ADDRESS | (address & ADDRESS_MASK) << ADDRESS_SHIFT | common;
    if (!port->pulse_load) command(port, target);
    for (int pin = ML9489_SEGMENTS - BYTE_BITS; pin >= 0; pin -= BYTE_BITS) {
      uint8_t dots = segments_gather(picture + pin, common);
      port->write(LCD_DATA, port->pulse_load ? dots : segments_reverse(dots));
    }
    if (port->pulse_load) command(port, target);
  }
}

void ml9489_display(const struct lcd_port* port, bool on) {
  command(port, on ? F2_DISPLAY_ON : F2_DISPLAY_OFF);
}
