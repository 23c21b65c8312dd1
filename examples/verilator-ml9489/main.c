// One line of text on two ML9489 in cascade, over SPI at the chips' full 1 MHz.
#include "scene.h"
#include "three_wire.h"

enum { PERIOD_NS = 1000 };

int main(void) {
  struct lcd_port port = three_wire_open(PERIOD_NS);
  scene_show(&port);
  return 0;
}
