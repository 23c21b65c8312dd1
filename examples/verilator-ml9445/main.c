// Draws on an ML9445 over I2C at 1 MHz, into the second of its two screens.
#include "hal.h"
#include "ml9445.h"
#include "scene.h"

enum { PIN_RES = 1 << 0, SA0 = 1, SCREEN = 1 };

enum {
  LOW_NS = 500,        // outlasts the 240 ns of tVD_ACK
  HIGH_NS = 500,       // the pull-up takes 80 ns of it
  DATA_DELAY_NS = 40,  // tHD_DAT is 70 ns at most
};

static bool in_message;
static enum lcd_register message_target;
static bool all_acknowledged = true;

static void send(uint8_t value) { all_acknowledged &= i2c_write(value); }

static void end_message(void) {
  if (in_message) i2c_stop();
  in_message = false;
}

// Bytes of one kind share a message, so the address and control byte are sent once for all.
static void bus_write(enum lcd_register target, uint8_t value) {
  if (!in_message || target != message_target) {
    i2c_start();
    send((ML9445_I2C_ADDRESS | SA0) << 1);
    send(target == LCD_DATA ? ML9445_I2C_DATA : ML9445_I2C_COMMANDS);
    in_message = true;
    message_target = target;
  }
  send(value);
}

static void free_bus_and_wait(uint32_t us) {
  end_message();
  delay_us(us);
}

static void hold_in_reset(bool held) { GPIO->out = held ? 0 : PIN_RES; }

static const struct lcd_port port = {
    .write = bus_write, .hold_in_reset = hold_in_reset, .delay_us = free_bus_and_wait};

static uint8_t pages[ML9445_WIDTH * ML9445_HEIGHT / GFX_PAGE_ROWS];
static const struct gfx_canvas canvas = {pages, ML9445_WIDTH, ML9445_HEIGHT};

int main(void) {
  GPIO->direction = PIN_RES;
  I2C->low = NS_TO_CYCLES(LOW_NS);
  I2C->high = NS_TO_CYCLES(HIGH_NS);
  I2C->data_delay = NS_TO_CYCLES(DATA_DELAY_NS);

  ml9445_init(&port);
  scene_draw(&canvas);
  ml9445_load(&port, SCREEN, &canvas);
  ml9445_show(&port, SCREEN);

  free_bus_and_wait(ML9445_FRAME_US);
  return all_acknowledged ? 0 : 1;
}
