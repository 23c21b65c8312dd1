// A mistake, on purpose. The datasheet's figures are right, but CYCLES() rounds down: 450 ns is
// 22.5 cycles at 50 MHz, so E is high for 22 cycles, or 440 ns. Using NS_TO_CYCLES() mends it.
#include "hal.h"
#include "ml9044.h"

#define CYCLES(ns) (CPU_MHZ * (ns) / 1000)

enum { SETUP_NS = 40, E_HIGH_NS = 450, E_LOW_NS = 550 };

static void bus_write(enum lcd_register target, uint8_t value) { BUS->window[target] = value; }

static uint8_t bus_read(enum lcd_register source) { return (uint8_t)BUS->window[source]; }

static const struct lcd_port port = {.write = bus_write, .read = bus_read, .delay_us = delay_us};
static const struct ml9044 lcd = {.port = &port, .four_bit = false};

int main(void) {
  BUS->setup = CYCLES(SETUP_NS);
  BUS->write_strobe = CYCLES(E_HIGH_NS);
  BUS->read_strobe = CYCLES(E_HIGH_NS);
  BUS->hold = CYCLES(E_LOW_NS);

  bool ok = ml9044_init(&lcd) && ml9044_print(&lcd, 0, 0, "Looks fine on the bench,") &&
            ml9044_print(&lcd, 1, 0, "but E is 10 ns too short");

  delay_us(ML9044_FRAME_US);
  return ok ? 0 : 1;
}
