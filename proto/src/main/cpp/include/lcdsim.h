/* The C client of an lcdsim kernel. docs/benches.md shows it in use.
 *
 * Make a run with lcdsim_new, add its signals, and lcdsim_open it. Then tell it what the MCU does,
 * in order of time, and lcdsim_finish it. Times are picoseconds from the start of the run.
 *
 * A run keeps its first failure: every later call returns it and does nothing, so it is enough to
 * check the last. Use a run from one thread at a time. Only calls marked "Waits" make a round trip;
 * the others fill a batch, and block only while the kernel is far behind.
 *
 * What a call returns by pointer belongs to the run. Those structures may grow at their ends. */
#ifndef LCDSIM_H_
#define LCDSIM_H_

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define LCDSIM_NEVER INT64_MAX

typedef struct lcdsim_run lcdsim_run;

/* From 1 to 7 these are the kernel's own errors, which docs/protocol.md lists. */
typedef enum lcdsim_status {
  LCDSIM_OK = 0,
  LCDSIM_ERROR_VERSION = 1,
  LCDSIM_ERROR_BOARD = 2,
  LCDSIM_ERROR_PROTOCOL = 3,
  LCDSIM_ERROR_INTERNAL = 4,
  LCDSIM_ERROR_LIMIT = 5,
  LCDSIM_ERROR_UNAUTHENTICATED = 6,
  LCDSIM_ERROR_UNAVAILABLE = 7,
  LCDSIM_ERROR_USAGE = 100,     /* a bad argument, or a call out of order */
  LCDSIM_ERROR_CONNECTION = 101 /* no kernel is named, or it is out of reach, silent or lost */
} lcdsim_status;

typedef struct lcdsim_finding {
  const char* chip;
  const char* rule;
  const char* text; /* all of it, as lines for a log */
  bool is_error;    /* else a warning */
  bool is_waived;
  int64_t time_ps;
  bool has_interval;
  int64_t measured_ps;
  int64_t limit_ps;
} lcdsim_finding;

typedef struct lcdsim_frame {
  const char* chip;
  size_t rows;
  const char* const* pixels; /* a row for each COM pin: # on, . off, ? unknown */
  size_t lines;
  const char* const* text; /* the lines of a character display, in UTF-8 */
  double frame_hz;
  double vlcd;
} lcdsim_frame;

typedef struct lcdsim_report {
  bool passed;
  const char* incomplete; /* why the run stopped short, or "" */
  const char* text;       /* the displays and the verdict, as lines for a log */
  int64_t end_ps;
  uint64_t checks;
  uint64_t errors; /* these counts are exact, though the list of findings is capped */
  uint64_t warnings;
  uint64_t undecided;
  size_t finding_count;
  const lcdsim_finding* const* findings;
  size_t frame_count;
  const lcdsim_frame* const* frames;
} lcdsim_report;

/* What the chips put on a signal, as masks over its bits. */
typedef struct lcdsim_lines {
  uint64_t driven;
  uint64_t value;     /* for two states: the data inverted while it is not valid */
  uint64_t unknown;   /* what four states show as X */
  uint64_t pulled_up; /* high when nobody drives them */
} lcdsim_lines;

/* The waveform of a transaction. lcdsim.proto defines each field. */
typedef struct lcdsim_parallel_timing {
  int64_t address_setup_ps, strobe_ps, address_hold_ps, data_setup_ps, data_hold_ps, sample_ps;
  bool drives_select;
} lcdsim_parallel_timing;

typedef struct lcdsim_serial_timing {
  int64_t high_ps, low_ps, lead_ps, trail_ps, data_delay_ps, byte_gap_ps;
  uint32_t mode;
  bool lsb_first, drives_select, drives_address;
} lcdsim_serial_timing;

typedef struct lcdsim_i2c_timing {
  int64_t high_ps, low_ps, data_delay_ps, start_hold_ps, stop_setup_ps, rest_ps;
  bool stop;
} lcdsim_i2c_timing;

/* Exactly one is not NULL. */
typedef struct lcdsim_timing {
  const lcdsim_parallel_timing* parallel;
  const lcdsim_serial_timing* serial;
  const lcdsim_i2c_timing* i2c;
} lcdsim_timing;

/* Returns NULL only for want of memory, and every call takes that as a failed run. */
lcdsim_run* lcdsim_new(void);
/* Abandons the run, unless it has finished. */
void lcdsim_free(lcdsim_run* run);
/* The cause of the run's failure, for people, or "". */
const char* lcdsim_error(const lcdsim_run* run);

/* Before lcdsim_open. The first three replace LCDSIM_KERNEL, LCDSIM_TLS_TRUST and
 * LCDSIM_TOKEN_FILE of the environment. `trust` is the path of a PEM file, or "system". */
lcdsim_status lcdsim_set_kernel(lcdsim_run* run, const char* host_and_port);
lcdsim_status lcdsim_set_tls(lcdsim_run* run, const char* trust);
lcdsim_status lcdsim_set_token(lcdsim_run* run, const char* token);
/* How long the kernel may be silent while a call waits; 10 s by default. */
lcdsim_status lcdsim_set_patience(lcdsim_run* run, uint32_t milliseconds);
/* The step of the caller's time: an interval within one step of its limit is undecided. */
lcdsim_status lcdsim_set_resolution(lcdsim_run* run, int64_t step_ps, bool exact_zero);
/* Called from within later calls as findings arrive. It must not use the run. */
lcdsim_status lcdsim_on_finding(lcdsim_run* run, void (*listener)(const lcdsim_finding*, void*),
                                void* context);
/* Adds name[width-1:0], of 1 to 64 bits. Signals are numbered from 0; `id` may be NULL. */
lcdsim_status lcdsim_add_signal(lcdsim_run* run, const char* name, uint32_t width, uint32_t* id);
/* Reads a file that the board names, such as a ROM, by the path as the board has it. */
lcdsim_status lcdsim_add_file(lcdsim_run* run, const char* path);

/* Waits. `board` is the text of a board file, and `name` what messages call it. */
lcdsim_status lcdsim_open(lcdsim_run* run, const char* board, const char* name);

/* What the MCU drives. Where a bit of `unknown` is set, 0 is Z and 1 is X. Changes with one
 * timestamp happen together, and the last for a signal counts. */
lcdsim_status lcdsim_change(lcdsim_run* run, int64_t time_ps, uint32_t signal, uint64_t value,
                            uint64_t unknown);
/* The same for a simulator that sees only the resolved net, which includes what lcdsim_drive last
 * returned. A line that holds the chips' level, or its pull-up's, counts as not driven. */
lcdsim_status lcdsim_observe(lcdsim_run* run, int64_t time_ps, uint32_t signal, uint64_t value,
                             uint64_t unknown);
/* The MCU latches these bits, so that a read made too early or too late is found. */
lcdsim_status lcdsim_sample(lcdsim_run* run, int64_t time_ps, uint32_t signal, uint64_t bits);
/* What the chips drive at a time, given the changes before it. This call and the three above wait
 * only after a change that the kernel's forecast did not cover. */
lcdsim_status lcdsim_drive(lcdsim_run* run, int64_t time_ps, uint32_t signal, lcdsim_lines* lines);
/* When lcdsim_drive may next give something else if no pin changes, or LCDSIM_NEVER. */
int64_t lcdsim_next_drive_ps(const lcdsim_run* run);

/* Transactions with a chip, by its place in the board. `address` is the register select pins, or
 * the I2C address. With `acks`, a write waits and gives the number of bytes that were acknowledged,
 * the address included. A read waits; on a serial bus it shifts out what `data` held. */
lcdsim_status lcdsim_write(lcdsim_run* run, int64_t time_ps, uint32_t chip, uint32_t address,
                           const uint8_t* data, size_t size, lcdsim_timing timing, uint32_t* acks);
lcdsim_status lcdsim_read(lcdsim_run* run, int64_t time_ps, uint32_t chip, uint32_t address,
                          uint8_t* data, size_t size, lcdsim_timing timing);
/* How long a transaction lasts, or -1 if a size or time is out of range. The chip's next may not
 * start sooner. */
int64_t lcdsim_duration_ps(lcdsim_timing timing, size_t size);

/* Waits, and so brings in all findings up to that time. The frame lasts until the next such call.
 */
lcdsim_status lcdsim_get_frame(lcdsim_run* run, int64_t time_ps, uint32_t chip,
                               const lcdsim_frame** frame);
/* Waits, and ends the run. `incomplete` says why it stopped short, or is NULL. A run that breaks a
 * rule gives LCDSIM_OK and a report that has not passed. */
lcdsim_status lcdsim_finish(lcdsim_run* run, int64_t time_ps, const char* incomplete);
/* After lcdsim_finish, or after a failure that came with the report so far; else NULL. */
const lcdsim_report* lcdsim_get_report(const lcdsim_run* run);
/* How often the run has waited for the kernel between its opening and its end. */
uint64_t lcdsim_round_trips(const lcdsim_run* run);

#ifdef __cplusplus
}
#endif

#endif /* LCDSIM_H_ */
