// Greets on an ML9044, over eight data lines on GPIO, and polls its busy flag.
#include "hal.h"
#include "mistakes.h"

enum { PIN_RS = 1 << 0, PIN_RW = 1 << 1, PIN_E = 1 << 2, DATA_SHIFT = 8 };
enum { PINS_CONTROL = PIN_RS | PIN_RW | PIN_E, PINS_DATA = 0xFF << DATA_SHIFT };
enum { COMMAND = 0, DATA = PIN_RS, BUSY_FLAG = 0x80 << DATA_SHIFT };
enum { CLEAR = 0x01, DISPLAY_ON = 0x0C, EIGHT_BITS = 0x30, TWO_LINES = 0x08 };
enum { SETUP_NS = 200, E_HIGH_NS = 450, E_LOW_NS = 1000, LOOPS_FOR_E = 4 };
enum { POWER_ON_US = 16000, FIRST_START_UP_US = 4100, START_UP_US = 100 };

static void wait_until_ready(void) {
  GPIO->direction = PINS_CONTROL;
  GPIO->out = PIN_RW;
  uint32_t status;
  do {
    delay_ns(SETUP_NS);
    GPIO->set = PIN_E;
    delay_ns(E_HIGH_NS);
    if (chosen == LATE_SAMPLE) GPIO->clear = PIN_E;
    status = GPIO->in;
    GPIO->clear = PIN_E;
    delay_ns(E_LOW_NS);
  } while (status & BUSY_FLAG);
  if (chosen != RW_LEFT_HIGH) GPIO->clear = PIN_RW;
}

static void strobe(uint32_t target, uint8_t value) {
  GPIO->out = (GPIO->out & (PIN_RW | PIN_RS)) | value << DATA_SHIFT;
  GPIO->direction = PINS_CONTROL | PINS_DATA;
  uint32_t lines = (GPIO->out & ~PIN_RS) | target;
  if (chosen != RS_WITH_E) GPIO->out = lines;
  delay_ns(SETUP_NS);
  GPIO->out = lines | PIN_E;
  if (chosen == DELAY_LOOP) {
    for (int i = 0; i < LOOPS_FOR_E; i++) {
    }
  } else {
    delay_ns(E_HIGH_NS);
  }
  GPIO->clear = PIN_E;
  delay_ns(E_LOW_NS);
}

static void start_up_step(uint32_t wait_us) {
  strobe(COMMAND, EIGHT_BITS);
  if (chosen != NO_START_UP_WAITS) delay_us(wait_us);
}

static void send(uint32_t target, uint8_t value) {
  if (chosen != NO_WAIT) wait_until_ready();
  strobe(target, value);
}

int main(void) {
  GPIO->direction = PINS_CONTROL;
  delay_us(POWER_ON_US);
  start_up_step(FIRST_START_UP_US);
  start_up_step(START_UP_US);
  start_up_step(START_UP_US);
  send(COMMAND, EIGHT_BITS | TWO_LINES);
  send(COMMAND, DISPLAY_ON);
  send(COMMAND, CLEAR);
  for (const char* text = "Hello"; *text; text++) send(DATA, (uint8_t)*text);
  return 0;
}
