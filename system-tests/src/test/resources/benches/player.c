// Plays script.hex through the C library. Usage: player pins|transactions BOARD
#include <string.h>

#include "script.h"

enum { RS, RW, E, DB };
enum { ALL = 0xff };

static void by_pins(lcdsim_run* run, int64_t now_ps, const Access* access) {
  lcdsim_change(run, now_ps, RS, access->rs, 0);
  lcdsim_change(run, now_ps, RW, access->read, 0);
  if (!access->read) lcdsim_change(run, now_ps, DB, access->data, 0);
  lcdsim_change(run, now_ps += SETUP_PS, E, 1, 0);
  now_ps += access->strobe_ps;
  if (access->read) {
    lcdsim_lines lines;
    lcdsim_sample(run, now_ps, DB, ALL);
    lcdsim_drive(run, now_ps, DB, &lines);
    printf("read %02x\n", (unsigned)lines.value);
  }
  lcdsim_change(run, now_ps, E, 0, 0);
  lcdsim_change(run, now_ps + HOLD_PS, DB, 0, ALL);
}

static void by_transaction(lcdsim_run* run, int64_t now_ps, Access* access) {
  const lcdsim_parallel_timing cycle = timing_of(access);
  const lcdsim_timing timing = {.parallel = &cycle};
  if (access->read) {
    lcdsim_read(run, now_ps, 0, address_of(access), &access->data, 1, timing);
    printf("read %02x\n", access->data);
  } else {
    lcdsim_write(run, now_ps, 0, address_of(access), &access->data, 1, timing, NULL);
  }
}

static void print_finding(const lcdsim_finding* finding, void* log) {
  fprintf(log, "%s\n", finding->text);
}

int main(int count, char** arguments) {
  FILE* script = count == 3 ? fopen("script.hex", "r") : NULL;
  if (!script) return 2;
  const bool pins = strcmp(arguments[1], "pins") == 0;
  lcdsim_run* run = lcdsim_new();
  lcdsim_on_finding(run, print_finding, stdout);
  lcdsim_add_signal(run, "rs", 1, NULL);
  lcdsim_add_signal(run, "rw", 1, NULL);
  lcdsim_add_signal(run, "e", 1, NULL);
  lcdsim_add_signal(run, "db", 8, NULL);
  lcdsim_open(run, arguments[2], "board");
  for (uint32_t signal = RS; pins && signal <= DB; ++signal) {
    lcdsim_change(run, 0, signal, 0, signal == DB ? ALL : 0);
  }
  int64_t now_ps = 0;
  for (Access access; next_access(script, &access);) {
    now_ps += access.pause_ps;
    if (pins) {
      by_pins(run, now_ps, &access);
    } else {
      by_transaction(run, now_ps, &access);
    }
    now_ps += SETUP_PS + access.strobe_ps + HOLD_PS;
  }
  fclose(script);
  const bool finished = lcdsim_finish(run, now_ps, NULL) == LCDSIM_OK;
  const bool passed = finished && lcdsim_get_report(run)->passed;
  puts(finished ? lcdsim_get_report(run)->text : lcdsim_error(run));
  printf("round trips %" PRIu64 "\n", lcdsim_round_trips(run));
  lcdsim_free(run);
  return !passed;
}
