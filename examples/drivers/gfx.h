// One-bit graphics and text in memory. Whatever falls outside the canvas is clipped.
#ifndef GFX_H
#define GFX_H

#include <stdbool.h>
#include <stdint.h>

enum { GFX_PAGE_ROWS = 8 };

// Laid out as the graphic chips' RAM is: a byte is a column of eight rows with bit 0 on top, and
// a page is `width` such bytes.
struct gfx_canvas {
  uint8_t* pages;
  int width;
  int height;
};

struct gfx_rect {
  int x;
  int y;
  int width;
  int height;
};

bool gfx_is_on(const struct gfx_canvas* canvas, int x, int y);
void gfx_dot(const struct gfx_canvas* canvas, int x, int y);
void gfx_fill(const struct gfx_canvas* canvas, struct gfx_rect area);
void gfx_invert(const struct gfx_canvas* canvas, struct gfx_rect area);
void gfx_line(const struct gfx_canvas* canvas, int x0, int y0, int x1, int y1);
void gfx_ring(const struct gfx_canvas* canvas, int x, int y, int inner_radius, int outer_radius);

// Draws proportional text from its top left corner, with each dot `scale` pixels square.
void gfx_text(const struct gfx_canvas* canvas, int x, int y, int scale, const char* text);
int gfx_text_width(int scale, const char* text);

#endif
