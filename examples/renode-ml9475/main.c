// A clock face on an ML9475, with every edge made by a store to an nRF52840's GPIO.
#include "nrf52840.h"
#include "scene.h"

enum { PIN_CLOCK = 1 << 2, PIN_DATA = 1 << 3, PIN_LOAD = 1 << 4, PIN_RESET = 1 << 5 };

// Half a period of the chip's 2 MHz, which outlasts its other limits, and a step of Renode's time.
enum { LEVEL_NS = 250 + 125 };

static void pulse(uint32_t pin) {
  delay_ns(LEVEL_NS);
  gpio_put(pin, true);
  delay_ns(LEVEL_NS);
  gpio_put(pin, false);
}

static void shift_out(enum lcd_register target, uint8_t value) {
  (void)target;
  for (uint8_t bit = 0x80; bit; bit >>= 1) {
    gpio_put(PIN_DATA, value & bit);
    pulse(PIN_CLOCK);
  }
}

static void pulse_load(void) { pulse(PIN_LOAD); }

static void hold_in_reset(bool held) { gpio_put(PIN_RESET, !held); }

static const struct lcd_port port = {.write = shift_out,
                                     .hold_in_reset = hold_in_reset,
                                     .pulse_load = pulse_load,
                                     .delay_us = delay_us};

int main(void) {
  P0_DIRSET = PIN_CLOCK | PIN_DATA | PIN_LOAD | PIN_RESET;
  scene_show(&port);
  return 0;
}
