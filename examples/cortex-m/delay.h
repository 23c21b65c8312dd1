// Busy waits. The header of an MCU defines CPU_MHZ and then includes this.
#ifndef DELAY_H
#define DELAY_H

#include <stdint.h>

// A turn of the loop is two instructions. Renode gives each one cycle; silicon takes longer.
static inline void delay_cycles(uint32_t cycles) {
  uint32_t turns = cycles / 2 + 1;
  __asm__ volatile("1: subs %0, #1\n bne 1b" : "+r"(turns) : : "cc", "memory");
}

static inline void delay_ns(uint32_t ns) { delay_cycles((ns * CPU_MHZ + 999) / 1000); }
static inline void delay_us(uint32_t us) { delay_cycles(us * CPU_MHZ); }

#endif
