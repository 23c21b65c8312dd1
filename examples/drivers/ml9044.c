#include "ml9044.h"

enum {
  CLEAR = 0x01,
  ENTRY_INCREMENT = 0x06,
  DISPLAY_OFF = 0x08,
  DISPLAY_ON = 0x0C,
  FUNCTION_4_BIT = 0x20,
  FUNCTION_8_BIT = 0x30,
  TWO_LINES = 0x08,
  CGRAM_ADDRESS = 0x40,
  DDRAM_ADDRESS = 0x80,
  LINE_STRIDE = 0x40,
  BUSY_FLAG = 0x80,
  HIGH_NIBBLE = 0xF0,
};

enum {
  POWER_ON_US = 30000,  // 15 ms, and as much again for VDD to rise
  FIRST_START_UP_US = 4100,
  START_UP_US = 100,
  POLL_INTERVAL_US = 10,
  // A clear, the longest instruction, takes 2.9 ms with the slowest oscillator.
  MAX_POLLS = 5000 / POLL_INTERVAL_US,
};

static uint8_t read_status(const struct ml9044* lcd) {
  uint8_t first = lcd->port->read(LCD_COMMAND);
  if (!lcd->four_bit) return first;
  // The second half must be read even when only the flag matters.
  return (first & HIGH_NIBBLE) | lcd->port->read(LCD_COMMAND) >> 4;
}

static bool wait_until_ready(const struct ml9044* lcd) {
  if (!lcd->port->read) return false;
  for (int poll = 0; poll < MAX_POLLS; poll++) {
    if (!(read_status(lcd) & BUSY_FLAG)) return true;
    lcd->port->delay_us(POLL_INTERVAL_US);
  }
  return false;
}

static bool send(const struct ml9044* lcd, enum lcd_register target, uint8_t value) {
  if (!wait_until_ready(lcd)) return false;
  lcd->port->write(target, value);
  if (lcd->four_bit) lcd->port->write(target, (uint8_t)(value << 4));
  return true;
}

// Until the bus width is set, an instruction is one strobe and is followed by a fixed wait.
static void start_up_step(const struct lcd_port* port, uint8_t function, uint32_t wait_us) {
  port->write(LCD_COMMAND, function);
  port->delay_us(wait_us);
}

bool ml9044_init(const struct ml9044* lcd) {
  lcd->port->delay_us(POWER_ON_US);
  start_up_step(lcd->port, FUNCTION_8_BIT, FIRST_START_UP_US);
  start_up_step(lcd->port, FUNCTION_8_BIT, START_UP_US);
  start_up_step(lcd->port, FUNCTION_8_BIT, START_UP_US);
  if (lcd->four_bit) start_up_step(lcd->port, FUNCTION_4_BIT, START_UP_US);

  uint8_t width = lcd->four_bit ? FUNCTION_4_BIT : FUNCTION_8_BIT;
  return send(lcd, LCD_COMMAND, width | TWO_LINES) && send(lcd, LCD_COMMAND, DISPLAY_OFF) &&
         send(lcd, LCD_COMMAND, CLEAR) && send(lcd, LCD_COMMAND, ENTRY_INCREMENT) &&
         send(lcd, LCD_COMMAND, DISPLAY_ON);
}

bool ml9044_define(const struct ml9044* lcd, uint8_t code, const uint8_t rows[ML9044_GLYPH_ROWS]) {
  bool ok = send(lcd, LCD_COMMAND, CGRAM_ADDRESS | code * ML9044_GLYPH_ROWS);
  for (int row = 0; ok && row < ML9044_GLYPH_ROWS; row++) ok = send(lcd, LCD_DATA, rows[row]);
  return ok;
}

bool ml9044_print(const struct ml9044* lcd, uint8_t line, uint8_t column, const char* text) {
  bool ok = send(lcd, LCD_COMMAND, DDRAM_ADDRESS | (line * LINE_STRIDE + column));
  while (ok && *text) ok = send(lcd, LCD_DATA, (uint8_t)*text++);
  return ok;
}
