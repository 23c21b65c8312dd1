// A clock face on an ML9475, over SPI just under the chip's 2 MHz.
#include "scene.h"
#include "three_wire.h"

enum { PERIOD_NS = 500 };

int main(void) {
  struct lcd_port port = three_wire_open(PERIOD_NS);
  scene_show(&port);
  return 0;
}
