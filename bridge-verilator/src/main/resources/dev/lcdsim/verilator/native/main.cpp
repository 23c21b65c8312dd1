// The design's process. Requests come as flat arrays of 64-bit numbers, a list as its length and
// then its items; NativeEncoding.java writes what the Read functions here read.
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>

#include "channel.h"
#include "ending.h"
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

// The bridge hears from a quiet design this often. Results do not depend on it.
constexpr std::chrono::milliseconds kSliceTime(20);
constexpr int64_t kStepsBetweenLooks = 1024;
constexpr int kByteBits = 8;

// Ahead of the design's static constructors, which may crash or print.
__attribute__((constructor(101))) void Prepare() {
  channel.Attach();
  WatchProcess();
  dup2(STDERR_FILENO, STDOUT_FILENO);
  std::setvbuf(stdout, nullptr, _IOLBF, 0);
}

// Each number is an offset and a byte. An empty list ends the firmware.
void LoadFirmware() {
  for (bool more = true; more;) {
    channel.Publish(Pause::kLoad);
    Reader in(channel.request());
    const std::vector<uint64_t> stores = in.List(ReadMask);
    for (const uint64_t store : stores) {
      channel.header().memory.data[store >> kByteBits] = static_cast<char>(store);
    }
    more = !stores.empty();
  }
}

void TakeForecasts(Session& session, Reader in) {
  for (int64_t left = in.Long(); left > 0; --left) {
    const uint32_t chip = in.Int();
    session.SetForecast(chip, ReadForecast(in));
  }
}

Pause RunSlice(Session& session) {
  const auto until = std::chrono::steady_clock::now() + kSliceTime;
  Pause pause = Pause::kYield;
  do {
    pause = session.Run(kStepsBetweenLooks);
  } while (pause == Pause::kYield && session.CanRun() && std::chrono::steady_clock::now() < until);
  return pause;
}

void Run() {
  Reader in(channel.request());
  Setup setup = ReadSetup(in);
  const std::vector<WiredChip> chips = in.List(ReadChip);
  Session session(std::move(setup), ForecastPlayer(chips, in.List(ReadMask)));
  TakeForecasts(session, in);
  session.Start();
  LoadFirmware();
  while (!finishing) {
    const Pause pause = RunSlice(session);
    if (pause == Pause::kTimeUp) break;
    channel.Publish(pause, session.sync_ps());
    if (pause == Pause::kSync) TakeForecasts(session, Reader(channel.request()));
  }
  session.Finish();
}

}  // namespace
}  // namespace lcdsim

// By the linker's --wrap, so that a main() among the design's sources does no harm.
extern "C" int __wrap_main() {
  using lcdsim::Ending;
  lcdsim::Run();
  lcdsim::Leave(lcdsim::finishing ? Ending::kFinished : Ending::kTimeUp, lcdsim::finish_cause);
}
