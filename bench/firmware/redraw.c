// Sends pictures to an ML9445 without a pause, on the 8080 bus or, with -DI2C_BUS, at 400 kHz.
#include "hal.h"
#include "ml9445.h"

enum { PIN_RES = 1 << 0, LONGEST_WAIT_US = 100 };

#ifdef I2C_BUS
enum { PICTURES = 16, NO_TARGET = -1 };

static int message_target = NO_TARGET;

static void set_up_bus(void) {
  I2C->low = NS_TO_CYCLES(1300);
  I2C->high = NS_TO_CYCLES(1200);
}

static void send(uint8_t value) {
  if (!i2c_write(value)) HALT = 1;
}

static void bus_write(enum lcd_register target, uint8_t value) {
  if ((int)target != message_target) {
    i2c_start();
    send(ML9445_I2C_ADDRESS << 1);
    send(target == LCD_DATA ? ML9445_I2C_DATA : ML9445_I2C_COMMANDS);
    message_target = target;
  }
  send(value);
}
#else
enum { PICTURES = 1000 };

static void set_up_bus(void) {
  BUS->write_strobe = NS_TO_CYCLES(60);
  BUS->hold = NS_TO_CYCLES(40);  // the driver's own instructions make up the rest of tCYC8
}

static void bus_write(enum lcd_register target, uint8_t value) { BUS->window[target] = value; }
#endif

// Idle cycles would flatter the result, so the supply is given no time to settle.
static void short_delay(uint32_t us) { delay_us(us < LONGEST_WAIT_US ? us : LONGEST_WAIT_US); }

static void hold_in_reset(bool held) { GPIO->out = held ? 0 : PIN_RES; }

static const struct lcd_port port = {
    .write = bus_write, .hold_in_reset = hold_in_reset, .delay_us = short_delay};

static uint8_t pages[ML9445_WIDTH * ML9445_HEIGHT / GFX_PAGE_ROWS];
static const struct gfx_canvas canvas = {pages, ML9445_WIDTH, ML9445_HEIGHT};

int main(void) {
  uint32_t noise = 1;
  for (unsigned i = 0; i < sizeof pages; i++) {
    noise ^= noise << 13;
    noise ^= noise >> 17;
    noise ^= noise << 5;
    pages[i] = (uint8_t)noise;
  }
  GPIO->direction = PIN_RES;
  set_up_bus();
  ml9445_init(&port);
  for (int picture = 0; picture < PICTURES; picture++) {
    ml9445_load(&port, picture & 1, &canvas);
    ml9445_show(&port, picture & 1);
  }
  return 0;
}
