// A mistake, on purpose. The prescaler was chosen for the 25 MHz of APB1, but SPI1 is on APB2, at
// 50 MHz. So the clock is 6.25 MHz, and the ML9059 takes 5 MHz. A BAUD of 3 mends it.
#include "ml9059.h"
#include "scene.h"
#include "stm32f4.h"

enum { BAUD = 2 };  // divides by 8
enum { PIN_RES = 1 << 0, PIN_A0 = 1 << 1, PIN_CS = 1 << 2 };
enum { SCK_PIN = 5, MOSI_PIN = 7, SPI1_FUNCTION = 5, SELECT_NS = 150 };

static void spi_write(enum lcd_register target, uint8_t value) {
  gpio_write(GPIOB, PIN_A0 | PIN_CS, target == LCD_DATA ? PIN_A0 : 0);
  delay_ns(SELECT_NS);
  spi_send(SPI1, value);
  delay_ns(SELECT_NS);
  gpio_write(GPIOB, PIN_CS, PIN_CS);
}

static void hold_in_reset(bool held) { gpio_write(GPIOB, PIN_RES, held ? 0 : PIN_RES); }

static const struct lcd_port port = {
    .write = spi_write, .hold_in_reset = hold_in_reset, .delay_us = delay_us};

static uint8_t pages[ML9059_WIDTH * ML9059_HEIGHT / GFX_PAGE_ROWS];
static const struct gfx_canvas canvas = {pages, ML9059_WIDTH, ML9059_HEIGHT};

int main(void) {
  clock_init();
  RCC->ahb1enr |= AHB1_GPIOA | AHB1_GPIOB;
  RCC->apb2enr |= APB2_SPI1;
  gpio_write(GPIOB, PIN_CS, PIN_CS);
  gpio_set_mode(GPIOB, PIN_RES | PIN_A0 | PIN_CS, GPIO_OUTPUT);
  gpio_set_function(GPIOA, SCK_PIN, SPI1_FUNCTION);
  gpio_set_function(GPIOA, MOSI_PIN, SPI1_FUNCTION);
  SPI1->cr1 = SPI_MASTER | SPI_CPOL | SPI_CPHA | BAUD << SPI_BAUD_SHIFT | SPI_ENABLE;

  ml9059_init(&port);
  scene_draw(&canvas);
  gfx_invert(&canvas, scene_banner);
  ml9059_show(&port, &canvas);
  return 0;
}
