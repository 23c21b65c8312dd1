// Prints expected.txt: the scene drawn on the host into plain memory, with no driver or chip.
//
//   cc -I../drivers expected.c scene.c ../drivers/gfx.c ../drivers/font.c && ./a.out >expected.txt
#include <stdio.h>

#include "scene.h"

enum { WIDTH = 180, HEIGHT = 64, INDICATOR_ROWS = 1 };

int main(void) {
  uint8_t pages[WIDTH * HEIGHT / GFX_PAGE_ROWS] = {0};
  const struct gfx_canvas canvas = {pages, WIDTH, HEIGHT};
  scene_draw(&canvas);
  for (int y = 0; y < HEIGHT + INDICATOR_ROWS; y++) {
    for (int x = 0; x < WIDTH; x++) putchar(gfx_is_on(&canvas, x, y) ? '#' : '.');
    putchar('\n');
  }
  return 0;
}
