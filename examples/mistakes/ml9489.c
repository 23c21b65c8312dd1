// Lights every other segment of an ML9489, over I2C that is bit-banged on GPIO.
#include "hal.h"
#include "mistakes.h"

enum { PIN_SCL = 1 << 0, PIN_SDA = 1 << 1 };
enum { ADDRESS_WRITE = 0x32 << 1, ONE_COMMAND = 0x80, DATA_TO_THE_END = 0x40 };
enum { DISPLAY_ON = 0xB0, WRITE_COMMON = 0xE0, COMMONS = 4, BYTES_OF_A_COMMON = 20 };
enum { PATTERN = 0xAA, POWER_ON_US = 1000, FRAME_US = 20000 };

static uint32_t edge_cycle;

// The lines are open drain: an output is low, and an input floats high. Each call lasts half a
// period from the one before, however long the code between them took.
static void set_lines(uint32_t high) {
  edge_cycle += chosen == FAST_I2C ? NS_TO_CYCLES(714) : NS_TO_CYCLES(1400);
  TIMER->sleep_until = edge_cycle;
  GPIO->direction = ~high & (PIN_SCL | PIN_SDA);
}

static void clock_out(bool one) {
  set_lines(one ? PIN_SDA : 0);
  set_lines((one ? PIN_SDA : 0) | PIN_SCL);
}

static void send(uint8_t value) {
  for (int bit = 7; bit >= 0; bit--) clock_out(value >> bit & 1);
  clock_out(true);  // the chip's ACK
}

static void start_command(uint8_t command) {
  set_lines(PIN_SCL);
  send(ADDRESS_WRITE);
  send(ONE_COMMAND);
  send(command);
}

static void stop(void) {
  clock_out(false);
  set_lines(PIN_SCL | PIN_SDA);
}

int main(void) {
  delay_us(POWER_ON_US);
  edge_cycle = TIMER->cycles;
  for (int common = 0; common < COMMONS; common++) {
    start_command(WRITE_COMMON + common);
    send(DATA_TO_THE_END);
    for (int i = 0; i < BYTES_OF_A_COMMON; i++) send(PATTERN);
    stop();
  }
  start_command(DISPLAY_ON);
  stop();
  delay_us(FRAME_US);
  return 0;
}
