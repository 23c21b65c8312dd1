// As much of the nRF52840 as the examples use.
#ifndef NRF52840_H
#define NRF52840_H

#include <stdbool.h>
#include <stdint.h>

#define CPU_MHZ 64

#include "delay.h"

#define REGISTER(address) (*(volatile uint32_t*)(address))

#define P0_OUTSET REGISTER(0x50000508)
#define P0_OUTCLR REGISTER(0x5000050C)
#define P0_DIRSET REGISTER(0x50000518)

#define SPI2_READY REGISTER(0x40023108)
#define SPI2_ENABLE REGISTER(0x40023500)
#define SPI2_PSEL_SCK REGISTER(0x40023508)
#define SPI2_PSEL_MOSI REGISTER(0x4002350C)
#define SPI2_RXD REGISTER(0x40023518)
#define SPI2_TXD REGISTER(0x4002351C)
#define SPI2_FREQUENCY REGISTER(0x40023524)
#define SPI2_CONFIG REGISTER(0x40023554)

#define TWI0_STARTTX REGISTER(0x40003008)
#define TWI0_STOP REGISTER(0x40003014)
#define TWI0_STOPPED REGISTER(0x40003104)
#define TWI0_TXDSENT REGISTER(0x4000311C)
#define TWI0_ERROR REGISTER(0x40003124)
#define TWI0_ENABLE REGISTER(0x40003500)
#define TWI0_PSEL_SCL REGISTER(0x40003508)
#define TWI0_PSEL_SDA REGISTER(0x4000350C)
#define TWI0_TXD REGISTER(0x4000351C)
#define TWI0_FREQUENCY REGISTER(0x40003524)
#define TWI0_ADDRESS REGISTER(0x40003588)

// Values of FREQUENCY.
#define SPI_4_MBPS 0x40000000u
#define SPI_8_MBPS 0x80000000u
#define TWI_250_KBPS 0x04000000u
#define TWI_400_KBPS 0x06680000u  // in truth 410.256 kHz

enum { SPI_LSB_FIRST = 1 << 0, SPI_CPHA = 1 << 1, SPI_CPOL = 1 << 2 };
enum { SPI_ENABLED = 1, TWI_ENABLED = 5 };

static inline void gpio_put(uint32_t pins, bool high) {
  if (high) {
    P0_OUTSET = pins;
  } else {
    P0_OUTCLR = pins;
  }
}

static inline void spi_init(int sck_pin, int mosi_pin, uint32_t frequency, uint32_t config) {
  SPI2_PSEL_SCK = sck_pin;
  SPI2_PSEL_MOSI = mosi_pin;
  SPI2_FREQUENCY = frequency;
  SPI2_CONFIG = config;
  SPI2_ENABLE = SPI_ENABLED;
}

// Returns what came in, once the byte has left.
static inline uint8_t spi_exchange(uint8_t value) {
  SPI2_TXD = value;
  while (!SPI2_READY) {
  }
  SPI2_READY = 0;
  return SPI2_RXD;
}

static inline void twi_init(int scl_pin, int sda_pin, uint32_t frequency) {
  TWI0_PSEL_SCL = scl_pin;
  TWI0_PSEL_SDA = sda_pin;
  TWI0_FREQUENCY = frequency;
  TWI0_ENABLE = TWI_ENABLED;
}

// Sends START and an address to write to.
static inline void twi_start(uint8_t address) {
  TWI0_ERROR = 0;
  TWI0_ADDRESS = address;
  TWI0_STARTTX = 1;
}

static inline void twi_send(uint8_t value) {
  TWI0_TXDSENT = 0;
  TWI0_TXD = value;
  while (!TWI0_TXDSENT && !TWI0_ERROR) {
  }
}

static inline void twi_stop(void) {
  TWI0_STOPPED = 0;
  TWI0_STOP = 1;
  while (!TWI0_STOPPED) {
  }
}

#endif
