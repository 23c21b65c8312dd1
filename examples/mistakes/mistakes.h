// Each firmware in this folder is correct until the build chooses a mistake, as with
// -DMISTAKE=NO_WAIT. docs/mistakes.md shows what lcdsim says of each.
#ifndef MISTAKES_H
#define MISTAKES_H

enum mistake {
  NONE,
  // ml9044.c
  DELAY_LOOP,
  RS_WITH_E,
  NO_WAIT,
  NO_START_UP_WAITS,
  RW_LEFT_HIGH,
  LATE_SAMPLE,
  // ml9059.c
  SPI_MODE_1,
  EARLY_A0,
  EARLY_CS,
  NO_COLUMN_OFFSET,
  LOW_RATIO,
  // ml9489.c
  FAST_I2C,
};

#ifndef MISTAKE
#define MISTAKE NONE
#endif

static const enum mistake chosen = MISTAKE;

#endif
