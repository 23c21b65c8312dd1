// Draws on an ML9059 through an nRF52840's SPI. That bus cannot read, so the banner is inverted
// before it is sent.
#include "ml9059.h"
#include "nrf52840.h"
#include "scene.h"

enum { PIN_RES = 1 << 2, PIN_A0 = 1 << 3, PIN_CS = 1 << 4, SCK_PIN = 28, MOSI_PIN = 29 };

// What the datasheet asks around a byte, and a step of Renode's time to spare.
enum { SELECT_NS = 300 };

static void spi_write(enum lcd_register target, uint8_t value) {
  gpio_put(PIN_A0, target == LCD_DATA);
  gpio_put(PIN_CS, false);
  delay_ns(SELECT_NS);
  spi_exchange(value);
  delay_ns(SELECT_NS);
  gpio_put(PIN_CS, true);
}

static void hold_in_reset(bool held) { gpio_put(PIN_RES, !held); }

static const struct lcd_port port = {
    .write = spi_write, .hold_in_reset = hold_in_reset, .delay_us = delay_us};

static uint8_t pages[ML9059_WIDTH * ML9059_HEIGHT / GFX_PAGE_ROWS];
static const struct gfx_canvas canvas = {pages, ML9059_WIDTH, ML9059_HEIGHT};

int main(void) {
  gpio_put(PIN_CS, true);
  P0_DIRSET = PIN_RES | PIN_A0 | PIN_CS;
  spi_init(SCK_PIN, MOSI_PIN, SPI_4_MBPS, SPI_CPOL | SPI_CPHA);

  ml9059_init(&port);
  scene_draw(&canvas);
  gfx_invert(&canvas, scene_banner);
  ml9059_show(&port, &canvas);
  return 0;
}
