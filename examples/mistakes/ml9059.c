// Draws a flag on an ML9059 over SPI. The glass has 128 of the chip's 132 columns, and is mounted
// so that it needs ADC reverse.
#include "hal.h"
#include "mistakes.h"

enum { PIN_RES = 1 << 0, PIN_CS = 1 << 1, PIN_A0 = 1 << 2 };
enum { COLUMN_LOW = 0x00, COLUMN_HIGH = 0x10, POWER_ALL_ON = 0x2F, POTENTIOMETER = 0x81 };
enum { RATIO_3 = 0x20, RATIO_3_5 = 0x21, ADC_REVERSE = 0xA1, DISPLAY_ON = 0xAF, PAGE = 0xB0 };
enum { CHIP_COLUMNS = 132, GLASS_COLUMNS = 128, PAGES = 9, POTENTIOMETER_MIDDLE = 32 };
enum { FLAG_X = 6, RESET_US = 2, SETTLING_US = 320000, HALF_PERIOD_CYCLES = 2 };

static const uint8_t flag[] = {0xFF, 0x11, 0x15, 0x11, 0x0A, 0x0A, 0x04, 0x04};

static void select_chip(void) { GPIO->clear = PIN_CS; }

static void deselect_chip(void) {
  if (chosen != EARLY_CS) spi_wait();
  GPIO->set = PIN_CS;
}

static void begin_data(void) {
  if (chosen != EARLY_A0) spi_wait();
  GPIO->set = PIN_A0;
}

static void draw_page(int page) {
  // With ADC reverse, column 0 is SEG131, which is not on the glass.
  int first = chosen == NO_COLUMN_OFFSET ? 0 : CHIP_COLUMNS - GLASS_COLUMNS;
  GPIO->clear = PIN_A0;
  select_chip();
  spi_send(PAGE + page);
  spi_send(COLUMN_HIGH);
  spi_send(COLUMN_LOW);
  begin_data();
  for (int column = 0; column < CHIP_COLUMNS; column++) {
    unsigned from_flag = column - first - FLAG_X;
    spi_send(page == 0 && from_flag < sizeof flag ? flag[from_flag] : 0);
  }
  deselect_chip();
}

static void command(uint8_t code) {
  GPIO->clear = PIN_A0;
  select_chip();
  spi_send(code);
  deselect_chip();
}

int main(void) {
  SPI->config = chosen == SPI_MODE_1 ? 1 : 0;
  SPI->half_period = HALF_PERIOD_CYCLES;
  GPIO->out = PIN_CS;
  GPIO->direction = PIN_RES | PIN_CS | PIN_A0;
  delay_us(RESET_US);
  GPIO->set = PIN_RES;
  delay_us(RESET_US);

  command(ADC_REVERSE);
  command(chosen == LOW_RATIO ? RATIO_3 : RATIO_3_5);
  command(POTENTIOMETER);
  command(POTENTIOMETER_MIDDLE);
  command(POWER_ALL_ON);
  for (int page = 0; page < PAGES; page++) draw_page(page);
  command(DISPLAY_ON);
  delay_us(SETTLING_US);
  return 0;
}
