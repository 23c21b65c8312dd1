// The same line of text over I2C at 400 kHz. Both chips answer one slave address.
#include "hal.h"
#include "ml9489.h"
#include "scene.h"

enum { LOW_NS = 1500, HIGH_NS = 1000 };

// With CO set, a control byte covers one byte, so commands and data can share a message.
enum { CO = 0x80 };

static uint32_t unanswered;

static void write_with_control(enum lcd_register target, uint8_t value) {
  unanswered += !i2c_write(CO | (target == LCD_DATA ? ML9489_I2C_DATA : ML9489_I2C_COMMANDS));
  unanswered += !i2c_write(value);
}

// The power-on circuit resets the chips.
static const struct lcd_port port = {.write = write_with_control, .delay_us = delay_us};

int main(void) {
  I2C->low = NS_TO_CYCLES(LOW_NS);
  I2C->high = NS_TO_CYCLES(HIGH_NS);

  i2c_start();
  unanswered += !i2c_write(ML9489_I2C_ADDRESS << 1);
  scene_show(&port);
  i2c_stop();
  return unanswered != 0;
}
