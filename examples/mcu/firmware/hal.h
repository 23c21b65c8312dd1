// The registers of the reference MCU, and helpers over them. See docs/reference-mcu.md.
#ifndef HAL_H
#define HAL_H

#include <stdbool.h>
#include <stdint.h>

#include "memory_map.h"

// Must match the clock in the board file; override it with -DCPU_MHZ=...
#ifndef CPU_MHZ
#define CPU_MHZ 50
#endif

// The fewest cycles that last at least `ns`.
#define NS_TO_CYCLES(ns) ((CPU_MHZ * (ns) + 999) / 1000)

struct timer_registers {
  uint32_t cycles;
  uint32_t sleep_until;
};

struct gpio_registers {
  uint32_t out;
  uint32_t set;
  uint32_t clear;
  uint32_t direction;  // 1 = output
  uint32_t in;
};

struct spi_registers {
  uint32_t config;  // the mode, 0 to 3, and SPI_LSB_FIRST
  uint32_t half_period;
  uint32_t send;
  uint32_t exchange;
  uint32_t busy;
};

struct bus_registers {
  uint32_t setup;
  uint32_t write_strobe;
  uint32_t read_strobe;
  uint32_t hold;
  uint32_t window[4];  // the index appears on bus_addr
};

struct i2c_registers {
  uint32_t low;
  uint32_t high;
  uint32_t data_delay;
  uint32_t command;  // reads as the last byte received
  uint32_t status;
};

#define HALT (*(volatile uint32_t*)HALT_BASE)
#define TIMER ((volatile struct timer_registers*)TIMER_BASE)
#define GPIO ((volatile struct gpio_registers*)GPIO_BASE)
#define SPI ((volatile struct spi_registers*)SPI_BASE)
#define BUS ((volatile struct bus_registers*)BUS_BASE)
#define I2C ((volatile struct i2c_registers*)I2C_BASE)

enum { SPI_LSB_FIRST = 1 << 2 };
enum { I2C_STATUS_BUSY = 1 << 0, I2C_STATUS_NACK = 1 << 1 };
enum {
  I2C_START = 1 << 8,
  I2C_STOP = 2 << 8,
  I2C_WRITE = 3 << 8,
  I2C_READ_ACK = 4 << 8,
  I2C_READ_NACK = 5 << 8,
};

// Each delay lasts at least as long as asked, up to 2^31 cycles.
static inline void delay_cycles(uint32_t cycles) { TIMER->sleep_until = TIMER->cycles + cycles; }
static inline void delay_ns(uint32_t ns) { delay_cycles(NS_TO_CYCLES(ns)); }
static inline void delay_us(uint32_t us) { delay_cycles(us * CPU_MHZ); }

static inline void spi_wait(void) {
  while (SPI->busy) {
  }
}

// Returns while the byte is still being shifted: call spi_wait() before moving CS or A0.
static inline void spi_send(uint8_t value) { SPI->send = value; }

static inline uint8_t spi_exchange(uint8_t value) {
  SPI->exchange = value;
  spi_wait();
  return (uint8_t)SPI->exchange;
}

static inline void i2c_run(uint32_t command) {
  I2C->command = command;
  while (I2C->status & I2C_STATUS_BUSY) {
  }
}

// Inside a transfer this is a repeated START.
static inline void i2c_start(void) { i2c_run(I2C_START); }
static inline void i2c_stop(void) { i2c_run(I2C_STOP); }

// Returns whether the target acknowledged the byte.
static inline bool i2c_write(uint8_t value) {
  i2c_run(I2C_WRITE | value);
  return !(I2C->status & I2C_STATUS_NACK);
}

static inline uint8_t i2c_read(bool acknowledge) {
  i2c_run(acknowledge ? I2C_READ_ACK : I2C_READ_NACK);
  return (uint8_t)I2C->command;
}

#endif
