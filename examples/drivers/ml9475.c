#include "ml9475.h"

#include "segments.h"

// C5..C0.
enum { F1_DATA = 0x08, F4_DISPLAY_OFF = 0x28, F5_DISPLAY_ON = 0x2C };

enum { BYTE_BITS = 8, COMMAND_BITS = 6, DUMMY_BITS = BYTE_BITS - COMMAND_BITS, RESET_US = 1 };

// Sends a frame's last byte: two bits that are left over, then C0 to C5.
static void end_frame(const struct lcd_port* port, uint8_t left_over, uint8_t command) {
  port->write(LCD_COMMAND, left_over << COMMAND_BITS | segments_reverse(command) >> DUMMY_BITS);
  port->pulse_load();
}

void ml9475_init(const struct lcd_port* port) {
  if (!port->hold_in_reset) return;
  port->hold_in_reset(true);
  port->delay_us(RESET_US);
  port->hold_in_reset(false);
}

void ml9475_show(const struct lcd_port* port, const uint8_t picture[ML9475_SEGMENTS]) {
  for (unsigned common = 0; common < SEGMENTS_COMMONS; common++) {
    // Two dummy bits fill the 46 up to six bytes, so each byte straddles two groups of pins.
    uint8_t earlier = 0;
    for (int pin = ML9475_SEGMENTS - BYTE_BITS; pin >= 0; pin -= BYTE_BITS) {
      uint8_t dots = segments_gather(picture + pin, common);
      port->write(LCD_DATA, earlier << COMMAND_BITS | dots >> DUMMY_BITS);
      earlier = dots;
    }
    end_frame(port, earlier, F1_DATA | common);
  }
  end_frame(port, 0, F5_DISPLAY_ON);
}

void ml9475_display_off(const struct lcd_port* port) { end_frame(port, 0, F4_DISPLAY_OFF); }
