#include "ml9445.h"

enum {
  COLUMN_LOW = 0x00,
  COLUMN_HIGH = 0x10,
  V1_RATIO_5_5 = 0x26,
  POWER_CONTROL = 0x28,
  BIAS = 0x50,
  FRAME_80_HZ = 0x77,
  POTENTIOMETER = 0x81,
  START_LINE = 0x8A,
  OSCILLATOR_ON = 0xAB,
  DISPLAY_ON = 0xAF,
  PAGE = 0xB0,
};

enum {
  ALL_CIRCUITS = 0x0F,
  BIAS_ONE_NINTH = 0x05,
  // V1 = 5.5 * (1 - 55 / 300) * 3 V = 13.475 V, from the 18 V of the two multipliers.
  ALPHA_55_OF_300 = 0xC8,
  SCREEN_PAGES = ML9445_HEIGHT / GFX_PAGE_ROWS,
  FIRST_INDICATOR_PAGE = 16,
  SECOND_INDICATOR_LINE = 0x80,
  RESET_US = 2,  // twice tRW1 and tR
  SETTLING_US = 300000,
};

static void command(const struct lcd_port* port, uint8_t code) { port->write(LCD_COMMAND, code); }

static void set(const struct lcd_port* port, uint8_t code, uint8_t value) {
  command(port, code);
  command(port, value);
}

static void move_to_page(const struct lcd_port* port, int page) {
  set(port, PAGE, page);
  command(port, COLUMN_HIGH);
  command(port, COLUMN_LOW);
}

void ml9445_init(const struct lcd_port* port) {
  port->hold_in_reset(true);
  port->delay_us(RESET_US);
  port->hold_in_reset(false);
  port->delay_us(RESET_US);

  // Power control is due within 5 ms of the reset. The oscillator is off until it is started.
  command(port, FRAME_80_HZ);
  command(port, OSCILLATOR_ON);
  set(port, BIAS, BIAS_ONE_NINTH);
  command(port, V1_RATIO_5_5);
  set(port, POTENTIOMETER, ALPHA_55_OF_300);
  set(port, POWER_CONTROL, ALL_CIRCUITS);
  port->delay_us(SETTLING_US);
}

void ml9445_load(const struct lcd_port* port, int screen, const struct gfx_canvas* canvas) {
  // The address runs on from the end of a page to the start of the next.
  move_to_page(port, screen * SCREEN_PAGES);
  for (int i = 0; i < ML9445_WIDTH * SCREEN_PAGES; i++) port->write(LCD_DATA, canvas->pages[i]);
  move_to_page(port, FIRST_INDICATOR_PAGE + screen);
  for (int column = 0; column < ML9445_WIDTH; column++) port->write(LCD_DATA, 0);
}

void ml9445_show(const struct lcd_port* port, int screen) {
  set(port, START_LINE, screen ? SECOND_INDICATOR_LINE | ML9445_HEIGHT : 0);
  command(port, DISPLAY_ON);
}
