// A driver for a cascade of ML9489. A port that can pulse LOAD is a three-wire bus, which shifts
// bytes out top bit first. Any other is I2C, and sends the slave address and control bytes itself.
#ifndef ML9489_H
#define ML9489_H

#include "lcd_port.h"

enum {
  ML9489_SEGMENTS = 160,
  // One frame with the slowest internal oscillator, by when the glass shows what was written.
  ML9489_FRAME_US = 13000,
  // For an I2C port: the address with SA0 low, and the control bytes.
  ML9489_I2C_ADDRESS = 0x32,
  ML9489_I2C_COMMANDS = 0x00,
  ML9489_I2C_DATA = 0x40,
};

enum ml9489_rate { ML9489_130_HZ, ML9489_150_HZ, ML9489_170_HZ, ML9489_190_HZ };

// Resets the chips, if the port has the pin, and sets the frame rate. The displays are off and the
// latches hold noise.
void ml9489_init(const struct lcd_port* port, enum ml9489_rate rate);

// Sends a picture, as segments.h describes it, to the chip whose pins SA0, A1 and A0 spell
// `address`, 0 to 7. On I2C the port's slave address stands for SA0.
void ml9489_load(const struct lcd_port* port, uint8_t address,
                 const uint8_t picture[ML9489_SEGMENTS]);

// Switches every chip on the port.
void ml9489_display(const struct lcd_port* port, bool on);

#endif
