#include "scene.h"

enum { MARGIN = 3, RULE_Y = 20, SCL_TOP = 25, SDA_TOP = 39, SWING = 8, LABELS_Y = 53 };
enum { LEFT = 22, BIT_WIDTH = 14, BITS = 9, FIRST_BIT = LEFT + BIT_WIDTH };

// The address byte of a write to 31H, then the chip's ACK.
static const char bits[BITS + 1] = "011000100";

static void draw_title(const struct gfx_canvas* canvas) {
  static const char* const lines[] = {"ML9445 on I2C", "180 x 64 dots"};
  gfx_text(canvas, MARGIN, 2, 2, "lcdsim");
  for (int i = 0; i < 2; i++) {
    int x = canvas->width - MARGIN - gfx_text_width(1, lines[i]);
    gfx_text(canvas, x, 2 + i * GFX_PAGE_ROWS, 1, lines[i]);
  }
  gfx_line(canvas, 0, RULE_Y, canvas->width - 1, RULE_Y);
}

struct pen {
  const struct gfx_canvas* canvas;
  int top;
  int x;
  int y;
};

// Holds the trace's level up to x, and there takes a new one.
static void step(struct pen* pen, int x, bool high) {
  int y = pen->top + (high ? 0 : SWING);
  gfx_line(pen->canvas, pen->x, pen->y, x, pen->y);
  gfx_line(pen->canvas, x, pen->y, x, y);
  pen->x = x;
  pen->y = y;
}

static void draw_label(const struct gfx_canvas* canvas, int middle, const char* text) {
  gfx_text(canvas, middle - gfx_text_width(1, text) / 2, LABELS_Y, 1, text);
}

static void draw_message(const struct gfx_canvas* canvas) {
  enum { HALF = BIT_WIDTH / 2, DATA_DELAY = 2, END = FIRST_BIT + BITS * BIT_WIDTH };
  struct pen scl = {canvas, SCL_TOP, LEFT, SCL_TOP};
  struct pen sda = {canvas, SDA_TOP, LEFT, SDA_TOP};
  gfx_text(canvas, MARGIN, SCL_TOP + 1, 1, "SCL");
  gfx_text(canvas, MARGIN, SDA_TOP + 1, 1, "SDA");
  step(&sda, LEFT + HALF, false);
  draw_label(canvas, LEFT + HALF, "S");
  for (int bit = 0; bit < BITS; bit++) {
    int x = FIRST_BIT + bit * BIT_WIDTH;
    const char label[] = {bit == BITS - 1 ? 'A' : bits[bit], '\0'};
    step(&scl, x, false);
    step(&sda, x + DATA_DELAY, bits[bit] == '1');
    step(&scl, x + HALF, true);
    draw_label(canvas, x + HALF + HALF / 2, label);
  }
  step(&scl, END, false);
  step(&scl, END + HALF, true);
  step(&sda, END + HALF + HALF / 2 + 1, true);
  draw_label(canvas, sda.x, "P");
  step(&scl, canvas->width - MARGIN, true);
  step(&sda, canvas->width - MARGIN, true);
}

void scene_draw(const struct gfx_canvas* canvas) {
  draw_title(canvas);
  draw_message(canvas);
  gfx_line(canvas, 0, canvas->height - 1, canvas->width - 1, canvas->height - 1);
}
