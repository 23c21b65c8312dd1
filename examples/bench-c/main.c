// Writes a line to an ML9044 in transactions, and polls its busy flag after each.
#include <lcdsim.h>
#include <stdio.h>

#define NS INT64_C(1000)
#define MS (1000000 * NS)

enum { CHIP = 0, INSTRUCTION = 2, DATA = 3, BUSY = 0x80 };
enum { TWO_LINES_8_BITS = 0x38, DISPLAY_ON = 0x0c };

static const char kBoard[] =
    "chips:\n"
    "  lcd:\n"
    "    model: ml9044\n"
    "    bus: parallel\n"
    "    expect: {text: [Hello from C]}\n";

static const lcdsim_parallel_timing kCycle = {.address_setup_ps = 50 * NS,
                                              .strobe_ps = 500 * NS,
                                              .address_hold_ps = 450 * NS,
                                              .data_setup_ps = 500 * NS,
                                              .data_hold_ps = 20 * NS};
static const lcdsim_timing kTiming = {.parallel = &kCycle};

static int64_t now_ps = 15 * MS;  // The chip is busy until then after power-on.

static void put(lcdsim_run* run, uint32_t address, uint8_t byte) {
  lcdsim_write(run, now_ps, CHIP, address, &byte, 1, kTiming, NULL);
  uint8_t status = BUSY;
  do {
    now_ps += lcdsim_duration_ps(kTiming, 1);
  } while (lcdsim_read(run, now_ps, CHIP, INSTRUCTION, &status, 1, kTiming) == LCDSIM_OK &&
           (status & BUSY));
  now_ps += lcdsim_duration_ps(kTiming, 1);
}

static void print_finding(const lcdsim_finding* finding, void* log) {
  fprintf(log, "%s\n", finding->text);
}

int main(void) {
  lcdsim_run* run = lcdsim_new();
  lcdsim_on_finding(run, print_finding, stdout);
  lcdsim_open(run, kBoard, "board");

  put(run, INSTRUCTION, TWO_LINES_8_BITS);
  put(run, INSTRUCTION, DISPLAY_ON);
  for (const char* letter = "Hello from C"; *letter; ++letter) put(run, DATA, *letter);

  // A run keeps its first failure, so one check covers all the calls above.
  bool passed = false;
  if (lcdsim_finish(run, now_ps, NULL) == LCDSIM_OK) {
    puts(lcdsim_get_report(run)->text);
    passed = lcdsim_get_report(run)->passed;
  } else {
    fprintf(stderr, "%s\n", lcdsim_error(run));
  }
  lcdsim_free(run);
  return passed ? 0 : 1;
}
