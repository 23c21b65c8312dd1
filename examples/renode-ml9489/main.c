// One line of text on two ML9489 in cascade, through an nRF52840's I2C. Its "400 kbps" is a little
// more than the chips' 400 kHz, so this takes the next rate down.
#include "ml9489.h"
#include "nrf52840.h"
#include "scene.h"

enum { PIN_RESET = 1 << 2, SCL_PIN = 27, SDA_PIN = 26 };

static bool in_message;
static enum lcd_register message_target;

static void end_message(void) {
  if (in_message) twi_stop();
  in_message = false;
}

// Bytes of one kind share a message, so the address and control byte are sent once for all.
static void bus_write(enum lcd_register target, uint8_t value) {
  if (!in_message || target != message_target) {
    end_message();
    twi_start(ML9489_I2C_ADDRESS);
    twi_send(target == LCD_DATA ? ML9489_I2C_DATA : ML9489_I2C_COMMANDS);
    in_message = true;
    message_target = target;
  }
  twi_send(value);
}

static void free_bus_and_wait(uint32_t us) {
  end_message();
  delay_us(us);
}

static void hold_in_reset(bool held) { gpio_put(PIN_RESET, !held); }

static const struct lcd_port port = {
    .write = bus_write, .hold_in_reset = hold_in_reset, .delay_us = free_bus_and_wait};

int main(void) {
  P0_DIRSET = PIN_RESET;
  twi_init(SCL_PIN, SDA_PIN, TWI_250_KBPS);
  scene_show(&port);
  return 0;
}
