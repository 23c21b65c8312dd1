// The picture, shared by the firmware and by expected.c.
#ifndef SCENE_H
#define SCENE_H

#include "gfx.h"

// Draws onto an empty canvas of 180 by 64.
void scene_draw(const struct gfx_canvas* canvas);

#endif
