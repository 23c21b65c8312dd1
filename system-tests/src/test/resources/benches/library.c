// Tries the calls that player.c does not, and prints what comes of them. Usage: library CASE
#include <string.h>

#include "script.h"

#define US (1000 * NS)

static const char kCharacters[] = "chips: {lcd: {model: ml9044, bus: parallel, powered_at: -1 s}}";
static const lcdsim_parallel_timing kCycle = {US, US, US, US, US, 0, false};
static const lcdsim_timing kParallel = {.parallel = &kCycle};
static const uint8_t kBytes[] = {0x00, 0xe3, 0xe3};  // A control byte on I2C, then no operation.

static lcdsim_run* opened(const char* board) {
  lcdsim_run* run = lcdsim_new();
  lcdsim_add_signal(run, "line", 1, NULL);
  lcdsim_open(run, board, "board");
  return run;
}

static void end(lcdsim_run* run) {
  const lcdsim_status status = lcdsim_finish(run, 0, NULL);
  printf("%d%s: %s\n", status, lcdsim_get_report(run) ? " with a report" : "", lcdsim_error(run));
  lcdsim_free(run);
}

// A run ends when its last transaction does, which is the kernel's word on the duration.
static void compare_duration(const char* board, uint32_t address, lcdsim_timing timing) {
  lcdsim_run* run = opened(board);
  lcdsim_write(run, 0, 0, address, kBytes, sizeof kBytes, timing, NULL);
  const int64_t end_ps = lcdsim_finish(run, 0, NULL) ? -2 : lcdsim_get_report(run)->end_ps;
  printf("%" PRId64 " %" PRId64 "\n", lcdsim_duration_ps(timing, sizeof kBytes), end_ps);
  lcdsim_free(run);
}

static void durations(void) {
  compare_duration(kCharacters, 2, kParallel);
  for (uint32_t mode = 0; mode < 4; ++mode) {
    const lcdsim_serial_timing spi = {1009, 2003, 307, 401, 53, 701, mode, false, true, true};
    compare_duration("chips: {lcd: {model: ml9059, bus: serial}}", 0,
                     (lcdsim_timing){.serial = &spi});
  }
  for (int stop = 0; stop < 2; ++stop) {
    const lcdsim_i2c_timing i2c = {1009, 2003, 53, 307, 401, 701, stop};
    compare_duration("chips: {lcd: {model: ml9445, bus: i2c}}", 0x33, (lcdsim_timing){.i2c = &i2c});
  }
}

static void misuse(void) {
  end(NULL);
  end(lcdsim_new());
  lcdsim_run* run = opened(kCharacters);
  lcdsim_change(run, 0, 1, 0, 0);
  end(run);
  run = opened(kCharacters);
  lcdsim_change(run, 7, 0, 0, 0);
  end(run);
  run = opened(kCharacters);
  lcdsim_write(run, 0, 0, 2, kBytes, 1, (lcdsim_timing){0}, NULL);
  end(run);
  run = opened(kCharacters);
  lcdsim_write(run, 0, 0, 4, kBytes, 1, kParallel, NULL);
  end(run);
  run = lcdsim_new();
  lcdsim_add_file(run, "missing.txt");
  end(run);
  run = lcdsim_new();
  lcdsim_set_kernel(run, "nowhere");
  lcdsim_open(run, kCharacters, NULL);
  end(run);
}

// Shows the ROM file's character, with a strobe of 449 ns.
static void results(void) {
  const lcdsim_parallel_timing short_cycle = {US, 449 * NS, US, US, US, 0, false};
  const uint8_t display_on = 0x0c, letter = 0x5c;
  lcdsim_run* run = lcdsim_new();
  lcdsim_add_file(run, "rom.txt");
  lcdsim_open(run, "chips: {a: {model: ml9044, bus: parallel, powered_at: -1 s, rom: rom.txt}}",
              NULL);
  lcdsim_write(run, 0, 0, 2, &display_on, 1, kParallel, NULL);
  lcdsim_write(run, 100 * US, 0, 3, &letter, 1, (lcdsim_timing){.parallel = &short_cycle}, NULL);
  const lcdsim_frame* frame = NULL;
  if (lcdsim_get_frame(run, 50000 * US, 0, &frame) || lcdsim_finish(run, 50000 * US, NULL)) {
    puts(lcdsim_error(run));
  } else {
    printf("%s %.1s %.5s %zu rows\n", frame->chip, frame->text[0], frame->pixels[0], frame->rows);
    const lcdsim_report* report = lcdsim_get_report(run);
    for (size_t i = 0; i < report->finding_count; ++i) {
      const lcdsim_finding* finding = report->findings[i];
      printf("%s at %" PRId64 ": %" PRId64 " of %" PRId64 "\n", finding->rule, finding->time_ps,
             finding->measured_ps, finding->limit_ps);
    }
  }
  lcdsim_free(run);
}

// A strobe of 445 ns, seen in steps of 10 ns.
static void coarse(void) {
  lcdsim_run* run = lcdsim_new();
  lcdsim_set_resolution(run, 10 * NS, true);
  lcdsim_add_signal(run, "e", 1, NULL);
  lcdsim_open(run,
              "chips: {a: {model: ml9044, bus: parallel, powered_at: -1 s, pins: {E: e, RW: 0}}}",
              NULL);
  lcdsim_change(run, 0, 0, 0, 0);
  lcdsim_change(run, US, 0, 1, 0);
  lcdsim_change(run, US + 445 * NS, 0, 0, 0);
  puts(lcdsim_finish(run, 2 * US, NULL) ? lcdsim_error(run) : lcdsim_get_report(run)->text);
  lcdsim_free(run);
}

static void impatient(void) {
  lcdsim_run* run = lcdsim_new();
  lcdsim_set_patience(run, 100);
  lcdsim_open(run, kCharacters, NULL);
  end(run);
}

int main(int count, char** arguments) {
  if (count != 2) return 2;
  if (strcmp(arguments[1], "open") == 0) end(opened(kCharacters));
  if (strcmp(arguments[1], "durations") == 0) durations();
  if (strcmp(arguments[1], "misuse") == 0) misuse();
  if (strcmp(arguments[1], "results") == 0) results();
  if (strcmp(arguments[1], "coarse") == 0) coarse();
  if (strcmp(arguments[1], "impatient") == 0) impatient();
  return 0;
}
