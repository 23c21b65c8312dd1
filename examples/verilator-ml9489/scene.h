#ifndef SCENE_H
#define SCENE_H

#include "lcd_port.h"

// Resets the chips at addresses 0 and 1, and writes one line of text across both. board.yaml has
// the wiring of the glass.
void scene_show(const struct lcd_port* port);

#endif
