#include "scene.h"

enum { MARGIN = 4, WAVE_LEFT = 15, WAVE_CYCLES = 3, WAVE_PERIOD = 29 };

const struct gfx_rect scene_banner = {.x = 0, .y = 0, .width = 132, .height = 19};

static void draw_right_aligned(const struct gfx_canvas* canvas, int y, const char* text) {
  gfx_text(canvas, canvas->width - MARGIN - gfx_text_width(1, text), y, 1, text);
}

static void draw_title(const struct gfx_canvas* canvas) {
  gfx_text(canvas, MARGIN, 2, 2, "lcdsim");
  draw_right_aligned(canvas, 2, "ML9059");
  draw_right_aligned(canvas, 10, "on an 8080 bus");
}

static void draw_strobe(const struct gfx_canvas* canvas, int x) {
  enum { HIGH = 23, LOW = 29, FALL = 8, RISE = 20 };
  gfx_line(canvas, x, HIGH, x + FALL, HIGH);
  gfx_line(canvas, x + FALL, HIGH, x + FALL, LOW);
  gfx_line(canvas, x + FALL, LOW, x + RISE, LOW);
  gfx_line(canvas, x + RISE, LOW, x + RISE, HIGH);
  gfx_line(canvas, x + RISE, HIGH, x + WAVE_PERIOD, HIGH);
}

static void draw_bus_value(const struct gfx_canvas* canvas, int x, const char* value) {
  enum { MIDDLE = 40, HALF_HEIGHT = 6, SLOPE = 3 };
  int end = x + WAVE_PERIOD;
  for (int y = MIDDLE - HALF_HEIGHT; y <= MIDDLE + HALF_HEIGHT; y += 2 * HALF_HEIGHT) {
    gfx_line(canvas, x, MIDDLE, x + SLOPE, y);
    gfx_line(canvas, x + SLOPE, y, end - SLOPE, y);
    gfx_line(canvas, end, MIDDLE, end - SLOPE, y);
  }
  gfx_text(canvas, x + (WAVE_PERIOD + 1 - gfx_text_width(1, value)) / 2, MIDDLE - 3, 1, value);
}

static void draw_timing_diagram(const struct gfx_canvas* canvas) {
  static const char* const commands[WAVE_CYCLES] = {"2Fh", "40h", "AFh"};
  gfx_line(canvas, 1, 21, 10, 21);  // WR is active low
  gfx_text(canvas, 1, 23, 1, "WR");
  gfx_text(canvas, 1, 37, 1, "DB");
  for (int cycle = 0; cycle < WAVE_CYCLES; cycle++) {
    draw_strobe(canvas, WAVE_LEFT + cycle * WAVE_PERIOD);
    draw_bus_value(canvas, WAVE_LEFT + cycle * WAVE_PERIOD, commands[cycle]);
  }
}

static void draw_tick(const struct gfx_canvas* canvas, int x, int y) {
  enum { RADIUS = 12, STROKE = 3 };
  gfx_ring(canvas, x, y, RADIUS - 1, RADIUS);
  for (int down = y; down < y + STROKE; down++) {
    gfx_line(canvas, x - 6, down - 1, x - 2, down + 3);
    gfx_line(canvas, x - 2, down + 3, x + 6, down - 5);
  }
}

void scene_draw(const struct gfx_canvas* canvas) {
  draw_title(canvas);
  draw_timing_diagram(canvas);
  draw_tick(canvas, 118, 34);
}
