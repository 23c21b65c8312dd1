// The picture, shared by the firmware and by expected.c.
#ifndef SCENE_H
#define SCENE_H

#include "gfx.h"

// The area that is inverted once the scene has been drawn.
extern const struct gfx_rect scene_banner;

// Draws onto an empty canvas of 132 by 48.
void scene_draw(const struct gfx_canvas* canvas);

#endif
