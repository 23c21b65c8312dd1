// The three-wire bus of the segment drivers: SPI for CLOCK and data, and GPIO for LOAD and reset.
#ifndef THREE_WIRE_H
#define THREE_WIRE_H

#include "hal.h"
#include "lcd_port.h"

enum { THREE_WIRE_LOAD = 1 << 0, THREE_WIRE_RESET = 1 << 1 };

// tCL, tWLD and tLC are all this long, on both chips.
enum { THREE_WIRE_LOAD_NS = 100 };

static inline void three_wire_write(enum lcd_register target, uint8_t value) {
  (void)target;
  spi_send(value);
}

static inline void three_wire_pulse_load(void) {
  spi_wait();
  delay_ns(THREE_WIRE_LOAD_NS);
  GPIO->set = THREE_WIRE_LOAD;
  delay_ns(THREE_WIRE_LOAD_NS);
  GPIO->clear = THREE_WIRE_LOAD;
  delay_ns(THREE_WIRE_LOAD_NS);
}

static inline void three_wire_hold_in_reset(bool held) { GPIO->out = held ? 0 : THREE_WIRE_RESET; }

static inline struct lcd_port three_wire_open(uint32_t period_ns) {
  SPI->half_period = NS_TO_CYCLES(period_ns / 2);
  GPIO->direction = THREE_WIRE_LOAD | THREE_WIRE_RESET;
  return (struct lcd_port){.write = three_wire_write,
                           .hold_in_reset = three_wire_hold_in_reset,
                           .pulse_load = three_wire_pulse_load,
                           .delay_us = delay_us};
}

#endif
