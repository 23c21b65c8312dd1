// Plays a BusScript on an STM32F4's GPIO, and prints what it reads. The core runs at 1 GHz, so a
// cycle is a nanosecond. The test defines SCRIPT, SETUP_NS and HOLD_NS.
#include "stm32f4.h"

#define USART1_DR (*(volatile uint32_t*)0x40011004)
#define USART1_CR1 (*(volatile uint32_t*)0x4001100C)

enum { USART_TRANSMITS = 1 << 13 | 1 << 3 };
enum { PIN_RS0 = 1 << 0, PIN_RW = 1 << 1, PIN_E = 1 << 2, PINS_DATA = 0xFF00, DATA_SHIFT = 8 };

// The instructions of a strobe that are not its delay loop.
enum { STROBE_OVERHEAD_NS = 6 };

static const struct access { uint32_t pause_ns, strobe_ns, read, rs, data; } script[] = {SCRIPT};

static void print_read(uint8_t value) {
  for (const char* c = "read "; *c; c++) USART1_DR = *c;
  USART1_DR = "0123456789abcdef"[value >> 4];
  USART1_DR = "0123456789abcdef"[value & 0xF];
  USART1_DR = '\n';
}

__attribute__((noinline)) static uint8_t strobe(uint32_t cycles, bool read) {
  GPIOD->bsrr = PIN_E;
  delay_cycles(cycles);
  uint32_t lines = read ? GPIOD->idr : 0;
  GPIOD->bsrr = PIN_E << 16;
  return lines >> DATA_SHIFT;
}

int main(void) {
  USART1_CR1 = USART_TRANSMITS;
  gpio_set_mode(GPIOD, PIN_RS0 | PIN_RW | PIN_E, GPIO_OUTPUT);
  for (uint32_t i = 0; i < sizeof script / sizeof *script; i++) {
    struct access next = script[i];
    delay_cycles(next.pause_ns);
    GPIOD->odr = (next.rs ? PIN_RS0 : 0) | (next.read ? PIN_RW : 0) | next.data << DATA_SHIFT;
    if (!next.read) gpio_set_mode(GPIOD, PINS_DATA, GPIO_OUTPUT);
    delay_cycles(SETUP_NS);
    uint8_t value = strobe(next.strobe_ns - STROBE_OVERHEAD_NS, next.read);
    delay_cycles(HOLD_NS);
    gpio_set_mode(GPIOD, PINS_DATA, GPIO_INPUT);
    if (next.read) print_read(value);
  }
  return 0;
}
