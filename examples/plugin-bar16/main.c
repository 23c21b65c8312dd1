// Fills a BAR16's bar to eleven segments over I2C at 400 kHz. Fails if an ACK is wrong.
#include "hal.h"

enum { BAR_ADDRESS = 0x20, ABSENT_ADDRESS = 0x21, LEVEL = 11, UPDATE_US = 100 };

static bool show(uint8_t address, uint16_t segments) {
  i2c_start();
  const bool acknowledged =
      i2c_write((uint8_t)(address << 1)) && i2c_write(segments >> 8) && i2c_write(segments & 0xff);
  i2c_stop();
  return acknowledged;
}

int main(void) {
  I2C->low = NS_TO_CYCLES(1500);
  I2C->high = NS_TO_CYCLES(1000);
  for (int level = 1; level <= LEVEL; level++) {
    if (!show(BAR_ADDRESS, (uint16_t) ~(0xffff >> level))) return 1;
    delay_us(UPDATE_US);
  }
  return show(ABSENT_ADDRESS, 0) ? 2 : 0;
}
