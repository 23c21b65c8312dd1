// The functions of lcdsim.h. No exception gets past them.
#include <limits>
#include <optional>

#include "failure.h"
#include "run.h"
#include "transaction.h"

using lcdsim::Failure;
using lcdsim::Require;

struct lcdsim_run {
  lcdsim::Access access;
  lcdsim::v1::Open open;
  lcdsim::Stream stream;
  std::optional<lcdsim::Run> run;
  lcdsim::Results frame;
  lcdsim_status status = LCDSIM_OK;
  std::string error;
};

namespace {

template <typename Action>
lcdsim_status Guarded(lcdsim_run* run, Action action) {
  if (!run) return LCDSIM_ERROR_USAGE;
  if (run->status != LCDSIM_OK) return run->status;
  try {
    action();
  } catch (const std::exception& problem) {
    const auto* failure = dynamic_cast<const Failure*>(&problem);
    run->status = failure ? failure->status : LCDSIM_ERROR_INTERNAL;
    run->error = problem.what();
    run->stream.Abandon();
  }
  return run->status;
}

template <typename Action>
lcdsim_status BeforeOpen(lcdsim_run* run, Action action) {
  return Guarded(run, [&] {
    Require(!run->run, "the run is already open");
    action();
  });
}

template <typename Action>
lcdsim_status WhileOpen(lcdsim_run* run, Action action) {
  return Guarded(run, [&] {
    Require(run->run.has_value(), "the run is not open: call lcdsim_open first");
    Require(!run->stream.report(), "the run has finished");
    action(*run->run);
  });
}

template <typename Pointer>
Pointer Given(Pointer pointer) {
  Require(pointer != nullptr, "an argument is NULL");
  return pointer;
}

}  // namespace

lcdsim_run* lcdsim_new(void) { return new (std::nothrow) lcdsim_run; }

void lcdsim_free(lcdsim_run* run) { delete run; }

const char* lcdsim_error(const lcdsim_run* run) {
  return run ? run->error.c_str() : "the run is NULL";
}

lcdsim_status lcdsim_set_kernel(lcdsim_run* run, const char* host_and_port) {
  return BeforeOpen(run, [&] { run->access.kernel = Given(host_and_port); });
}

lcdsim_status lcdsim_set_tls(lcdsim_run* run, const char* trust) {
  return BeforeOpen(run, [&] { run->access.trust = Given(trust); });
}

lcdsim_status lcdsim_set_token(lcdsim_run* run, const char* token) {
  return BeforeOpen(run, [&] { run->access.token = Given(token); });
}

lcdsim_status lcdsim_set_patience(lcdsim_run* run, uint32_t milliseconds) {
  return BeforeOpen(run, [&] { run->access.patience = std::chrono::milliseconds(milliseconds); });
}

lcdsim_status lcdsim_set_resolution(lcdsim_run* run, int64_t step_ps, bool exact_zero) {
  return BeforeOpen(run, [&] {
    run->open.set_resolution_ps(step_ps);
    run->open.set_exact_zero(exact_zero);
  });
}

lcdsim_status lcdsim_on_finding(lcdsim_run* run, void (*listener)(const lcdsim_finding*, void*),
                                void* context) {
  return BeforeOpen(run, [&] {
    Given(listener);
    run->stream.listener = [=](const lcdsim_finding* finding) { listener(finding, context); };
  });
}

lcdsim_status lcdsim_add_signal(lcdsim_run* run, const char* name, uint32_t width, uint32_t* id) {
  return BeforeOpen(run, [&] {
    Require(width >= 1 && width <= std::numeric_limits<uint64_t>::digits,
            "a signal has 1 to 64 bits");
    lcdsim::v1::Signal* signal = run->open.add_signals();
    signal->set_id(run->open.signals_size() - 1);
    signal->set_name(Given(name));
    signal->set_left(width - 1);
    if (id) *id = signal->id();
  });
}

lcdsim_status lcdsim_add_file(lcdsim_run* run, const char* path) {
  return BeforeOpen(run, [&] {
    std::string content = lcdsim::ReadFile(Given(path));
    (*run->open.mutable_files())[path] = std::move(content);
  });
}

lcdsim_status lcdsim_open(lcdsim_run* run, const char* board, const char* name) {
  return BeforeOpen(run, [&] {
    run->open.set_board(Given(board));
    run->open.set_board_name(name ? name : "");
    run->run.emplace(run->stream, run->open, run->stream.Open(run->access, run->open));
  });
}

lcdsim_status lcdsim_change(lcdsim_run* run, int64_t time_ps, uint32_t signal, uint64_t value,
                            uint64_t unknown) {
  return WhileOpen(run, [&](lcdsim::Run& open) { open.Change(time_ps, signal, value, unknown); });
}

lcdsim_status lcdsim_observe(lcdsim_run* run, int64_t time_ps, uint32_t signal, uint64_t value,
                             uint64_t unknown) {
  return WhileOpen(run, [&](lcdsim::Run& open) { open.Observe(time_ps, signal, value, unknown); });
}

lcdsim_status lcdsim_sample(lcdsim_run* run, int64_t time_ps, uint32_t signal, uint64_t bits) {
  return WhileOpen(run, [&](lcdsim::Run& open) { open.Sample(time_ps, signal, bits); });
}

lcdsim_status lcdsim_drive(lcdsim_run* run, int64_t time_ps, uint32_t signal, lcdsim_lines* lines) {
  if (lines) *lines = {};
  return WhileOpen(run, [&](lcdsim::Run& open) { *Given(lines) = open.Drive(time_ps, signal); });
}

int64_t lcdsim_next_drive_ps(const lcdsim_run* run) {
  const bool open = run && run->status == LCDSIM_OK && run->run && !run->stream.report();
  return open ? run->run->NextDrivePs() : LCDSIM_NEVER;
}

lcdsim_status lcdsim_write(lcdsim_run* run, int64_t time_ps, uint32_t chip, uint32_t address,
                           const uint8_t* data, size_t size, lcdsim_timing timing, uint32_t* acks) {
  if (acks) *acks = 0;
  return WhileOpen(run, [&](lcdsim::Run& open) {
    auto transaction = lcdsim::NewTransaction(time_ps, chip, address, data, size, timing);
    transaction.set_acks(acks != nullptr);
    const lcdsim::v1::Synced synced = open.Transact(std::move(transaction));
    if (!acks) return;
    if (synced.acks_size() != 1) throw Failure(LCDSIM_ERROR_PROTOCOL, "the kernel left out ACKs");
    *acks = synced.acks(0);
  });
}

lcdsim_status lcdsim_read(lcdsim_run* run, int64_t time_ps, uint32_t chip, uint32_t address,
                          uint8_t* data, size_t size, lcdsim_timing timing) {
  return WhileOpen(run, [&](lcdsim::Run& open) {
    auto transaction = lcdsim::NewTransaction(time_ps, chip, address, data, size, timing);
    transaction.set_read(true);
    const lcdsim::v1::Synced synced = open.Transact(std::move(transaction));
    if (synced.read_data_size() != 1 || synced.read_data(0).size() != size) {
      throw Failure(LCDSIM_ERROR_PROTOCOL, "the kernel left out the data of a read");
    }
    std::copy_n(synced.read_data(0).data(), size, data);
  });
}

lcdsim_status lcdsim_get_frame(lcdsim_run* run, int64_t time_ps, uint32_t chip,
                               const lcdsim_frame** frame) {
  if (frame) *frame = nullptr;
  return WhileOpen(run, [&](lcdsim::Run& open) {
    run->frame = {};
    *Given(frame) = run->frame.Add(open.Frame(time_ps, chip));
  });
}

lcdsim_status lcdsim_finish(lcdsim_run* run, int64_t time_ps, const char* incomplete) {
  return WhileOpen(run,
                   [&](lcdsim::Run& open) { open.Finish(time_ps, incomplete ? incomplete : ""); });
}

const lcdsim_report* lcdsim_get_report(const lcdsim_run* run) {
  return run ? run->stream.report() : nullptr;
}

uint64_t lcdsim_round_trips(const lcdsim_run* run) { return run ? run->stream.round_trips() : 0; }
