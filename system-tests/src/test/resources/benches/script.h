// Reads script.hex, which BusScript.java writes and describes.
#ifndef SCRIPT_H_
#define SCRIPT_H_

#include <inttypes.h>
#include <stdio.h>

#include "lcdsim.h"

#define NS INT64_C(1000)
#define SETUP_PS (100 * NS)
#define HOLD_PS (500 * NS)

typedef struct {
  int64_t pause_ps, strobe_ps;
  bool read, rs;
  uint8_t data;
} Access;

static inline bool next_access(FILE* script, Access* access) {
  unsigned pause_ns = 0, strobe_ns = 0, read = 0, rs = 0, data = 0;
  if (fscanf(script, "%8x%4x%1x%1x%2x", &pause_ns, &strobe_ns, &read, &rs, &data) != 5)
    return false;
  access->pause_ps = pause_ns * NS;
  access->strobe_ps = strobe_ns * NS;
  access->read = read;
  access->rs = rs;
  access->data = (uint8_t)data;
  return strobe_ns != 0;
}

static inline lcdsim_parallel_timing timing_of(const Access* access) {
  const lcdsim_parallel_timing timing = {
      SETUP_PS, access->strobe_ps, HOLD_PS, SETUP_PS + access->strobe_ps, HOLD_PS, 0, false};
  return timing;
}

// RS1 is high.
static inline uint32_t address_of(const Access* access) { return 2 | access->rs; }

#endif  // SCRIPT_H_
