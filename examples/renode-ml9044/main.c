// Drives an ML9044 through an STM32F4's GPIO: four data lines, in both directions.
#include "ml9044.h"
#include "scene.h"
#include "stm32f4.h"

enum {
  PIN_RS0 = 1 << 0,
  PIN_RW = 1 << 1,
  PIN_E = 1 << 2,
  PINS_DATA = 0xF0,  // DB4..7 are on the GPIO pins of the same numbers
};

// The datasheet asks for 40 ns of setup, 450 ns high, 430 ns low and 1000 ns in all.
enum { SETUP_NS = 60, E_HIGH_NS = 480, E_LOW_NS = 550 };

static void raise_e(void) {
  delay_ns(SETUP_NS);
  gpio_write(GPIOD, PIN_E, PIN_E);
  delay_ns(E_HIGH_NS);
}

static void lower_e(void) {
  gpio_write(GPIOD, PIN_E, 0);
  delay_ns(E_LOW_NS);
}

static void write_nibble(enum lcd_register target, uint8_t value) {
  gpio_write(GPIOD, PIN_RS0 | PIN_RW | PINS_DATA,
             (target == LCD_DATA ? PIN_RS0 : 0) | (value & PINS_DATA));
  gpio_set_mode(GPIOD, PINS_DATA, GPIO_OUTPUT);
  raise_e();
  lower_e();
}

static uint8_t read_nibble(enum lcd_register source) {
  gpio_set_mode(GPIOD, PINS_DATA, GPIO_INPUT);  // before the chip drives them
  gpio_write(GPIOD, PIN_RS0 | PIN_RW, (source == LCD_DATA ? PIN_RS0 : 0) | PIN_RW);
  raise_e();
  uint8_t value = GPIOD->idr & PINS_DATA;  // valid only while E is high
  lower_e();
  return value;
}

static const struct lcd_port port = {
    .write = write_nibble, .read = read_nibble, .delay_us = delay_us};
static const struct ml9044 lcd = {.port = &port, .four_bit = true};

int main(void) {
  clock_init();
  RCC->ahb1enr |= AHB1_GPIOD;
  gpio_set_mode(GPIOD, PIN_RS0 | PIN_RW | PIN_E, GPIO_OUTPUT);

  return ml9044_init(&lcd) && scene_print(&lcd) ? 0 : 1;
}
