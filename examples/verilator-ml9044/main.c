// Drives an ML9044 through GPIO: four data lines, with the busy flag read back over them.
#include "hal.h"
#include "ml9044.h"
#include "scene.h"

enum {
  PIN_RS0 = 1 << 0,
  PIN_RW = 1 << 1,
  PIN_E = 1 << 2,
  PINS_CONTROL = PIN_RS0 | PIN_RW | PIN_E,
  PINS_DATA = 0xF0,  // DB4..7 are on the GPIO pins of the same numbers
};

// The datasheet asks for 40 ns of setup, 450 ns high, 430 ns low and 1000 ns in all.
enum { SETUP_NS = 40, E_HIGH_NS = 450, E_LOW_NS = 550 };

static void raise_e(void) {
  delay_ns(SETUP_NS);
  GPIO->set = PIN_E;
  delay_ns(E_HIGH_NS);
}

static void lower_e(void) {
  GPIO->clear = PIN_E;
  delay_ns(E_LOW_NS);
}

static void write_nibble(enum lcd_register target, uint8_t value) {
  GPIO->out = (target == LCD_DATA ? PIN_RS0 : 0) | (value & PINS_DATA);
  GPIO->direction = PINS_CONTROL | PINS_DATA;
  raise_e();
  lower_e();
}

static uint8_t read_nibble(enum lcd_register source) {
  GPIO->direction = PINS_CONTROL;  // let go of the data lines before the chip drives them
  GPIO->out = (source == LCD_DATA ? PIN_RS0 : 0) | PIN_RW;
  raise_e();
  uint8_t value = GPIO->in & PINS_DATA;  // valid only while E is high
  lower_e();
  return value;
}

static const struct lcd_port port = {
    .write = write_nibble, .read = read_nibble, .delay_us = delay_us};
static const struct ml9044 lcd = {.port = &port, .four_bit = true};

int main(void) {
  GPIO->direction = PINS_CONTROL;

  bool ok = ml9044_init(&lcd) && scene_print(&lcd);

  delay_us(ML9044_FRAME_US);
  return ok ? 0 : 1;
}
