// Prints on an ML9044 over the 6800 bus, and polls its busy flag as fast as the datasheet allows.
#include "hal.h"
#include "ml9044.h"

enum { LINES = 600 };

static bool started;

static void bus_write(enum lcd_register target, uint8_t value) { BUS->window[target] = value; }

static uint8_t bus_read(enum lcd_register source) { return (uint8_t)BUS->window[source]; }

static void wait_at_start_only(uint32_t us) {
  if (!started) delay_us(us);
}

static const struct lcd_port port = {
    .write = bus_write, .read = bus_read, .delay_us = wait_at_start_only};
static const struct ml9044 lcd = {.port = &port};

int main(void) {
  BUS->setup = NS_TO_CYCLES(40);
  BUS->write_strobe = NS_TO_CYCLES(450);
  BUS->read_strobe = NS_TO_CYCLES(450);
  BUS->hold = NS_TO_CYCLES(300);
  bool ok = ml9044_init(&lcd);
  started = true;
  for (int line = 0; ok && line < LINES; line++) {
    ok = ml9044_print(&lcd, line & 1, 0, "Polled without any pause");
  }
  return ok ? 0 : 1;
}
