// Shifts bytes into an ML9059 on an STM32F4's GPIO pins, for ever and with no delay.
#include "stm32f4.h"

enum { PIN_SCL = 1 << 0, PIN_SI = 1 << 1 };

int main(void) {
  RCC->ahb1enr |= AHB1_GPIOD;
  gpio_set_mode(GPIOD, PIN_SCL | PIN_SI, GPIO_OUTPUT);
  for (uint32_t bits = 1;; bits = bits * 1664525 + 1) {
    gpio_write(GPIOD, PIN_SCL | PIN_SI, bits >> 31 ? PIN_SI : 0);
    __asm__ volatile("nop");  // keeps the low time to two cycles
    gpio_write(GPIOD, PIN_SCL, PIN_SCL);
  }
}
