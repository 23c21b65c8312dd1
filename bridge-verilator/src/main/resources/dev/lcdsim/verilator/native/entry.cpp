// The library's C interface. Structures cross it as flat arrays of 64-bit numbers, a list as its
// length and then its items; NativeEncoding.java writes what the Read functions here read.
#include <algorithm>
#include <cstdio>
#include <memory>

#include "change_encoder.h"
#include "host.h"
#include "session.h"

namespace lcdsim {
namespace {

class Reader {
 public:
  explicit Reader(const int64_t* numbers) : next_(numbers) {}

  int64_t Long() { return *next_++; }
  uint64_t Mask() { return static_cast<uint64_t>(Long()); }
  uint32_t Int() { return static_cast<uint32_t>(Long()); }

  template <typename Item>
  std::vector<Item> List(Item (*read)(Reader&)) {
    std::vector<Item> items(Long());
    std::generate(items.begin(), items.end(), [&] { return read(*this); });
    return items;
  }

 private:
  const int64_t* next_;
};

// The items of a braced list are evaluated in order.
uint64_t ReadMask(Reader& in) { return in.Mask(); }
WiredPin ReadPin(Reader& in) { return {in.Int(), in.Int(), in.Int()}; }
WiredChip ReadChip(Reader& in) { return {in.List(ReadPin), in.Int(), in.Int(), in.Int()}; }
Drive ReadDrive(Reader& in) { return {in.Long(), in.Long(), in.Int(), in.Int(), in.Int()}; }
Transition ReadTransition(Reader& in) {
  return {in.Int(), in.Int(), in.Long(), in.Int(), in.List(ReadDrive), in.Int(), in.Long()};
}
std::vector<Transition> ReadState(Reader& in) { return in.List(ReadTransition); }
Forecast ReadForecast(Reader& in) { return {in.List(ReadDrive), in.List(ReadState)}; }
Lane ReadLane(Reader& in) {
  return {in.Int(),  in.Int(),  in.Mask(), in.Mask(), in.Mask(),
          in.Mask(), in.Mask(), in.Mask(), in.Int()};
}

Clock ReadClock(Reader& in) {
  Clock clock{in.Long(), in.Long(), in.Long()};
  if (clock.whole_ps > 0) {
    clock.next_ps = 0;
    clock.Schedule();
  }
  return clock;
}

Setup ReadSetup(Reader& in) {
  return {in.List(ReadLane), in.Mask(), ReadClock(in), in.Long(),
          in.Long(),         in.Long(), in.Long(),     in.Mask()};
}

std::unique_ptr<Session> session;
ChangeEncoder encoder;

// As NativeRun.java reads it. What it points to stays valid until the next call.
struct Status {
  int64_t pause = 0;
  int64_t ending = 0;
  int64_t time_ps = 0;
  int64_t sync_ps = 0;
  uint64_t cycles = 0;
  const char* changes = nullptr;
  uint64_t changes_bytes = 0;
  uint64_t change_count = 0;
  const char* output = nullptr;
  uint64_t output_bytes = 0;
  const char* message = nullptr;
  Memory memory;
};

// Runs an action that returns a Pause, and says how things then stand.
template <typename Action>
void Perform(Status* status, const Action& action) {
  *status = {};
  host.output.clear();
  if (session) session->changes().clear();
  if (!host.abandoned) host.Guard([&] { status->pause = static_cast<int64_t>(action()); });
  status->ending = static_cast<int64_t>(host.ending);
  status->output = host.output.data();
  status->output_bytes = host.output.size();
  status->message = host.message.c_str();
  status->memory = host.memory;
  if (!session) return;
  status->time_ps = session->time_ps();
  status->sync_ps = session->sync_ps();
  status->cycles = session->cycles();
  const std::string_view encoded = encoder.Encode(session->changes());
  status->changes = encoded.data();
  status->changes_bytes = encoded.size();
  status->change_count = session->changes().size();
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

void lcdsim_start(const int64_t* numbers, const char* directory, Status* status) {
  Perform(status, [&] {
    host.directory = directory;
    Reader in(numbers);
    Setup setup = ReadSetup(in);
    const std::vector<WiredChip> chips = in.List(ReadChip);
    session = std::make_unique<Session>(std::move(setup), ForecastPlayer(chips, in.List(ReadMask)));
    session->Start();
    return Pause::kYield;
  });
}

// Takes the forecasts that have come since the last call, and runs on.
void lcdsim_run(const int64_t* forecasts, int64_t steps, Status* status) {
  Perform(status, [&] {
    Reader in(forecasts);
    for (int64_t left = in.Long(); left > 0; --left) {
      const uint32_t chip = in.Int();
      session->SetForecast(chip, ReadForecast(in));
    }
    return session->Run(steps);
  });
}

void lcdsim_finish(Status* status) {
  Perform(status, [] {
    session->Finish();
    return Pause::kTimeUp;
  });
}

void lcdsim_close() {
  host.Guard([] { session.reset(); });
  std::fflush(nullptr);  // For files that the design left open.
}
}
#pragma GCC visibility pop

}  // namespace lcdsim
