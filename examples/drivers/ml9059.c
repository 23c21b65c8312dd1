#include "ml9059.h"

enum {
  COLUMN_LOW = 0x00,
  COLUMN_HIGH = 0x10,
  V1_RATIO_3_5 = 0x21,
  POWER_ALL_ON = 0x2F,
  START_LINE_0 = 0x40,
  POTENTIOMETER = 0x81,
  ADC_FORWARD = 0xA0,
  BIAS_ONE_EIGHTH = 0xA2,
  DISPLAY_ON = 0xAF,
  PAGE = 0xB0,
  COM_FORWARD = 0xC0,
  READ_MODIFY_WRITE = 0xE0,
  END = 0xEE,
};

enum {
  INDICATOR_PAGE = 8,
  RESET_US = 2,  // twice tRW and tR at the lowest supply
  // V1 = 3.5 * (1 - 31 / 324) * 3 V = 9.49 V, over 3 V below three times any VIN from 4.2 V.
  POTENTIOMETER_MIDDLE = 32,
};

static void command(const struct lcd_port* port, uint8_t code) { port->write(LCD_COMMAND, code); }

static void move_to(const struct lcd_port* port, int page, int column) {
  command(port, PAGE + page);
  command(port, COLUMN_HIGH + (column >> 4));
  command(port, COLUMN_LOW + (column & 0x0F));
}

void ml9059_init(const struct lcd_port* port) {
  port->hold_in_reset(true);
  port->delay_us(RESET_US);
  port->hold_in_reset(false);
  port->delay_us(RESET_US);

  // Power control is due within 5 ms of the reset, so it comes before any drawing.
  command(port, BIAS_ONE_EIGHTH);
  command(port, ADC_FORWARD);
  command(port, COM_FORWARD);
  command(port, V1_RATIO_3_5);
  command(port, POTENTIOMETER);
  command(port, POTENTIOMETER_MIDDLE);
  command(port, POWER_ALL_ON);
  command(port, START_LINE_0);
}

void ml9059_show(const struct lcd_port* port, const struct gfx_canvas* canvas) {
  const uint8_t* next = canvas->pages;
  for (int page = 0; page < ML9059_HEIGHT / GFX_PAGE_ROWS; page++) {
    move_to(port, page, 0);
    for (int column = 0; column < ML9059_WIDTH; column++) port->write(LCD_DATA, *next++);
  }
  move_to(port, INDICATOR_PAGE, 0);
  for (int column = 0; column < ML9059_WIDTH; column++) port->write(LCD_DATA, 0);
  command(port, DISPLAY_ON);
}

static uint8_t rows_in_page(struct gfx_rect area, int page) {
  uint8_t rows = 0;
  for (int bit = 0; bit < GFX_PAGE_ROWS; bit++) {
    int y = page * GFX_PAGE_ROWS + bit;
    if (y >= area.y && y < area.y + area.height) rows |= 1 << bit;
  }
  return rows;
}

bool ml9059_invert(const struct lcd_port* port, struct gfx_rect area) {
  if (!port->read || area.x < 0 || area.y < 0 || area.x + area.width > ML9059_WIDTH ||
      area.y + area.height > ML9059_HEIGHT) {
    return false;
  }
  for (int page = 0; page < ML9059_HEIGHT / GFX_PAGE_ROWS; page++) {
    uint8_t rows = rows_in_page(area, page);
    if (rows == 0 || area.width <= 0) continue;
    move_to(port, page, area.x);
    command(port, READ_MODIFY_WRITE);
    for (int i = 0; i < area.width; i++) {
      port->read(LCD_DATA);  // the first read after an address or a write only fills the latch
      port->write(LCD_DATA, port->read(LCD_DATA) ^ rows);
    }
    command(port, END);
  }
  return true;
}
