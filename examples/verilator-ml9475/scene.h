#ifndef SCENE_H
#define SCENE_H

#include "lcd_port.h"

// Resets the chip, and shows 12:45 with the alarm set. board.yaml has the wiring of the glass.
void scene_show(const struct lcd_port* port);

#endif
