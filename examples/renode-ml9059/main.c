// Draws on an ML9059 through an STM32F4's external memory. The banner is inverted by reading it
// back from the chip, so the picture is right only if the reads are. Renode has no model of the
// memory controller: the board file gives the timing that its registers would.
#include "ml9059.h"
#include "scene.h"
#include "stm32f4.h"

#define BANK1 ((volatile uint8_t*)0x60000000)

enum { PIN_RES = 1 << 0, A0_ADDRESS_BIT = 16 };

static void bus_write(enum lcd_register target, uint8_t value) {
  BANK1[target << A0_ADDRESS_BIT] = value;
}

static uint8_t bus_read(enum lcd_register source) { return BANK1[source << A0_ADDRESS_BIT]; }

static void hold_in_reset(bool held) { gpio_write(GPIOB, PIN_RES, held ? 0 : PIN_RES); }

static const struct lcd_port port = {
    .write = bus_write, .read = bus_read, .hold_in_reset = hold_in_reset, .delay_us = delay_us};

static uint8_t pages[ML9059_WIDTH * ML9059_HEIGHT / GFX_PAGE_ROWS];
static const struct gfx_canvas canvas = {pages, ML9059_WIDTH, ML9059_HEIGHT};

int main(void) {
  clock_init();
  RCC->ahb1enr |= AHB1_GPIOB;
  gpio_set_mode(GPIOB, PIN_RES, GPIO_OUTPUT);

  ml9059_init(&port);
  scene_draw(&canvas);
  ml9059_show(&port, &canvas);
  return ml9059_invert(&port, scene_banner) ? 0 : 1;
}
