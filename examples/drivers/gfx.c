#include "gfx.h"

#include "font.h"

static bool contains(const struct gfx_canvas* canvas, int x, int y) {
  return x >= 0 && x < canvas->width && y >= 0 && y < canvas->height;
}

static uint8_t* byte_at(const struct gfx_canvas* canvas, int x, int y) {
  return &canvas->pages[y / GFX_PAGE_ROWS * canvas->width + x];
}

bool gfx_is_on(const struct gfx_canvas* canvas, int x, int y) {
  return contains(canvas, x, y) && (*byte_at(canvas, x, y) & 1 << y % GFX_PAGE_ROWS);
}

void gfx_dot(const struct gfx_canvas* canvas, int x, int y) {
  if (contains(canvas, x, y)) *byte_at(canvas, x, y) |= 1 << y % GFX_PAGE_ROWS;
}

void gfx_fill(const struct gfx_canvas* canvas, struct gfx_rect area) {
  for (int y = area.y; y < area.y + area.height; y++) {
    for (int x = area.x; x < area.x + area.width; x++) gfx_dot(canvas, x, y);
  }
}

void gfx_invert(const struct gfx_canvas* canvas, struct gfx_rect area) {
  for (int y = area.y; y < area.y + area.height; y++) {
    for (int x = area.x; x < area.x + area.width; x++) {
      if (contains(canvas, x, y)) *byte_at(canvas, x, y) ^= 1 << y % GFX_PAGE_ROWS;
    }
  }
}

// Bresenham's algorithm.
void gfx_line(const struct gfx_canvas* canvas, int x0, int y0, int x1, int y1) {
  int step_x = x0 < x1 ? 1 : -1;
  int step_y = y0 < y1 ? 1 : -1;
  int run = (x1 - x0) * step_x;
  int rise = (y1 - y0) * step_y;
  int error = run - rise;
  gfx_dot(canvas, x0, y0);
  while (x0 != x1 || y0 != y1) {
    int doubled = 2 * error;
    if (doubled >= -rise) {
      error -= rise;
      x0 += step_x;
    }
    if (doubled <= run) {
      error += run;
      y0 += step_y;
    }
    gfx_dot(canvas, x0, y0);
  }
}

void gfx_ring(const struct gfx_canvas* canvas, int x, int y, int inner_radius, int outer_radius) {
  // r * (r +- 1) is the square of r +- 1/2, rounded down.
  int inside = inner_radius > 0 ? inner_radius * (inner_radius - 1) : -1;
  int outside = outer_radius * (outer_radius + 1);
  for (int dy = -outer_radius; dy <= outer_radius; dy++) {
    for (int dx = -outer_radius; dx <= outer_radius; dx++) {
      int squared = dx * dx + dy * dy;
      if (squared > inside && squared <= outside) gfx_dot(canvas, x + dx, y + dy);
    }
  }
}

void gfx_text(const struct gfx_canvas* canvas, int x, int y, int scale, const char* text) {
  for (; *text; text++) {
    struct font_glyph glyph = font_lookup(*text);
    for (int column = 0; column < glyph.width; column++, x += scale) {
      for (int row = 0; row < FONT_ROWS; row++) {
        if (glyph.columns[column] & 1 << row) {
          gfx_fill(canvas, (struct gfx_rect){x, y + row * scale, scale, scale});
        }
      }
    }
    x += scale;
  }
}

int gfx_text_width(int scale, const char* text) {
  int dots = 0;
  for (; *text; text++) dots += font_lookup(*text).width + 1;
  return dots > 0 ? (dots - 1) * scale : 0;
}
