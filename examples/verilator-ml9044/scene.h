// What the ML9044 examples show, on any MCU.
#ifndef SCENE_H
#define SCENE_H

#include "ml9044.h"

// Returns false if the chip stayed busy.
bool scene_print(const struct ml9044* lcd);

#endif
