// All that a driver needs from a board. The port owns the bus timing and the driver the longer
// waits, so the drivers build unchanged for any MCU.
#ifndef LCD_PORT_H
#define LCD_PORT_H

#include <stdbool.h>
#include <stdint.h>

// The level of A0 on the ML9059 and ML9445, and of RS0 on the ML9044.
enum lcd_register { LCD_COMMAND = 0, LCD_DATA = 1 };

struct lcd_port {
  // One bus cycle on DB7..DB0, or one byte of a serial bus. A 4-bit bus carries bits 7..4.
  // An I2C port may keep its message open for more bytes, but must have sent this one.
  void (*write)(enum lcd_register target, uint8_t value);
  // One read cycle. Null where the bus cannot read.
  uint8_t (*read)(enum lcd_register source);
  // Drives the reset pin. Null for a chip that has none.
  void (*hold_in_reset)(bool held);
  // Raises and lowers LOAD once the last bit written has left. Null except on a three-wire bus.
  void (*pulse_load)(void);
  void (*delay_us)(uint32_t us);
};

#endif
