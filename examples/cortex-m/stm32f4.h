// As much of the STM32F4 as the examples use.
#ifndef STM32F4_H
#define STM32F4_H

#include <stdbool.h>
#include <stdint.h>

// After clock_init(). APB1 runs at a quarter of this and APB2 at half.
#define CPU_MHZ 100
#define APB1_MHZ (CPU_MHZ / 4)

#include "delay.h"

struct rcc {
  uint32_t cr, pllcfgr, cfgr, unused[9], ahb1enr, ahb2enr, ahb3enr, reserved, apb1enr, apb2enr;
};
struct gpio {
  uint32_t moder, otyper, ospeedr, pupdr, idr, odr, bsrr, lckr, afr[2];
};
struct spi {
  uint32_t cr1, cr2, sr, dr;
};
struct i2c {
  uint32_t cr1, cr2, oar1, oar2, dr, sr1, sr2, ccr, trise;
};

#define RCC ((volatile struct rcc*)0x40023800)
#define FLASH_ACR (*(volatile uint32_t*)0x40023C00)
#define GPIOA ((volatile struct gpio*)0x40020000)
#define GPIOB ((volatile struct gpio*)0x40020400)
#define GPIOD ((volatile struct gpio*)0x40020C00)
#define SPI1 ((volatile struct spi*)0x40013000)
#define I2C1 ((volatile struct i2c*)0x40005400)

enum { AHB1_GPIOA = 1 << 0, AHB1_GPIOB = 1 << 1, AHB1_GPIOD = 1 << 3 };
enum { APB1_I2C1 = 1 << 21, APB2_SPI1 = 1 << 12 };
enum gpio_mode { GPIO_INPUT, GPIO_OUTPUT, GPIO_ALTERNATE };

enum {
  SPI_CPHA = 1 << 0,
  SPI_CPOL = 1 << 1,
  SPI_MASTER = 1 << 2 | 1 << 8 | 1 << 9,  // with chip select left to software
  SPI_BAUD_SHIFT = 3,                     // the clock is APB / (2 << this field)
  SPI_ENABLE = 1 << 6,
  SPI_RXNE = 1 << 0,
};

enum {
  I2C_ENABLE = 1 << 0,
  I2C_START = 1 << 8,
  I2C_STOP = 1 << 9,
  I2C_START_SENT = 1 << 0,
  I2C_ADDRESS_SENT = 1 << 1,
  I2C_BYTE_SENT = 1 << 2,
  I2C_READY_FOR_BYTE = 1 << 7,
  I2C_NACK = 1 << 10,
  I2C_FAST = 1 << 15,  // the clock is high for CCR cycles of APB1 and low for twice as many
};

// Runs the core from the PLL: 16 MHz / M * N / 2.
static inline void clock_init(void) {
  enum { M = 8, N = CPU_MHZ, Q = 5, N_SHIFT = 6, Q_SHIFT = 24, FLASH_WAIT_STATES = 3 };
  enum { PLL_ON = 1 << 24, PLL_READY = 1 << 25, RESERVED = 1 << 29 };
  enum { USE_PLL = 2, APB1_BY_4 = 5 << 10, APB2_BY_2 = 4 << 13 };
  RCC->pllcfgr = RESERVED | M | N << N_SHIFT | Q << Q_SHIFT;
  RCC->cr |= PLL_ON;
  while (!(RCC->cr & PLL_READY)) {
  }
  FLASH_ACR = FLASH_WAIT_STATES;
  RCC->cfgr = USE_PLL | APB1_BY_4 | APB2_BY_2;
}

// Repeats a two-bit field for each of some pins.
static inline uint32_t gpio_fields(uint32_t pins, uint32_t field) {
  uint32_t fields = 0;
  for (int pin = 0; pins >> pin; pin++) fields |= (pins >> pin & 1) * field << 2 * pin;
  return fields;
}

static inline void gpio_set_mode(volatile struct gpio* port, uint32_t pins, enum gpio_mode mode) {
  port->moder = (port->moder & ~gpio_fields(pins, 3)) | gpio_fields(pins, mode);
}

// Hands a pin, 0 to 7, to a peripheral.
static inline void gpio_set_function(volatile struct gpio* port, int pin, uint32_t function) {
  port->afr[0] |= function << 4 * pin;
  gpio_set_mode(port, 1u << pin, GPIO_ALTERNATE);
}

// Sets some pins to their bits of `levels`, in one store.
static inline void gpio_write(volatile struct gpio* port, uint32_t pins, uint32_t levels) {
  port->bsrr = (pins & ~levels) << 16 | (pins & levels);
}

// Returns once the byte has left.
static inline void spi_send(volatile struct spi* spi, uint8_t value) {
  spi->dr = value;
  while (!(spi->sr & SPI_RXNE)) {
  }
  (void)spi->dr;
}

// Waits for a flag of SR1. Returns false on a NACK.
static inline bool i2c_await(const volatile struct i2c* i2c, uint32_t flag) {
  uint32_t status;
  do status = i2c->sr1;
  while (!(status & (flag | I2C_NACK)));
  return !(status & I2C_NACK);
}

// Sends START, or a repeated one, and an address to write to. Returns whether it was acknowledged.
static inline bool i2c_start(volatile struct i2c* i2c, uint8_t address) {
  i2c->cr1 = I2C_ENABLE | I2C_START;
  i2c_await(i2c, I2C_START_SENT);
  i2c->dr = address << 1;
  bool acknowledged = i2c_await(i2c, I2C_ADDRESS_SENT);
  (void)i2c->sr2;
  return acknowledged;
}

static inline bool i2c_send(volatile struct i2c* i2c, uint8_t value) {
  i2c->dr = value;
  return i2c_await(i2c, I2C_READY_FOR_BYTE);
}

// Ends a message that has been acknowledged so far, once its last byte has left.
static inline bool i2c_stop(volatile struct i2c* i2c) {
  bool acknowledged = i2c_await(i2c, I2C_BYTE_SENT);
  i2c->cr1 = I2C_ENABLE | I2C_STOP;
  return acknowledged;
}

#endif
