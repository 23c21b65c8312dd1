// Draws on an ML9059 over the 8080 bus. The banner is sent dark on light and then inverted by
// reading it back from the chip, so the picture is right only if the reads are.
#include "hal.h"
#include "ml9059.h"
#include "scene.h"

enum { PIN_RES = 1 << 0 };

// From the datasheet's table for 3.7 to 4.5 V, which also satisfies the one for 5 V.
enum {
  SETUP_NS = 20,
  WRITE_STROBE_NS = 80,  // tCCLW is 60 ns
  READ_STROBE_NS = 160,  // tACC8 is 140 ns
  HOLD_NS = 200,         // makes up the 300 ns of tCYC8, and outlasts tOH8
};

static void bus_write(enum lcd_register target, uint8_t value) { BUS->window[target] = value; }

static uint8_t bus_read(enum lcd_register source) { return (uint8_t)BUS->window[source]; }

static void hold_in_reset(bool held) { GPIO->out = held ? 0 : PIN_RES; }

static const struct lcd_port port = {
    .write = bus_write, .read = bus_read, .hold_in_reset = hold_in_reset, .delay_us = delay_us};

static uint8_t pages[ML9059_WIDTH * ML9059_HEIGHT / GFX_PAGE_ROWS];
static const struct gfx_canvas canvas = {pages, ML9059_WIDTH, ML9059_HEIGHT};

int main(void) {
  GPIO->direction = PIN_RES;
  BUS->setup = NS_TO_CYCLES(SETUP_NS);
  BUS->write_strobe = NS_TO_CYCLES(WRITE_STROBE_NS);
  BUS->read_strobe = NS_TO_CYCLES(READ_STROBE_NS);
  BUS->hold = NS_TO_CYCLES(HOLD_NS);

  ml9059_init(&port);
  scene_draw(&canvas);
  ml9059_show(&port, &canvas);
  if (!ml9059_invert(&port, scene_banner)) return 1;

  delay_us(ML9059_POWER_UP_US + ML9059_FRAME_US);
  return 0;
}
