// One run: steps the design through time, records what it drives and feeds it what the chips do.
#ifndef LCDSIM_SESSION_H_
#define LCDSIM_SESSION_H_

#include <cstdint>
#include <memory>
#include <vector>

#include "channel.h"
#include "ending.h"
#include "forecast_player.h"
#include "model.h"

namespace lcdsim {

// One signal: up to 64 bits of a port, within one of the wrapper's words. Masks are over its bits.
struct Lane {
  uint32_t word = 0;
  uint32_t shift = 0;
  uint64_t bits = 0;
  uint64_t wired = 0;
  uint64_t chip_driven = 0;
  // What the design reads where no chip drives: `idle` on the `held` bits, and else its own pulls.
  uint64_t idle = 0;
  uint64_t held = 0;
  // Bits that the kernel is told are `idle`, not Z, where the design does not drive them.
  uint64_t shown = 0;
  // Which of the program counters speaks for it.
  uint32_t counter = 0;
};

struct Setup {
  static constexpr int64_t kNoLane = -1;

  std::vector<Lane> lanes;
  size_t words = 0;
  Clock clock;
  int64_t clock_lane = kNoLane;
  int64_t reset_lane = kNoLane;  // Its idle level is the inactive one.
  int64_t reset_ps = 0;
  int64_t duration_ps = 0;
  size_t batch_size = 1;
};

class Session {
 public:
  Session(Setup setup, ForecastPlayer player);

  // Runs the initial blocks, after which the firmware may be loaded.
  void Start();
  // Adds to the slice until a batch is full, the steps are used up or the kernel is needed.
  Pause Run(int64_t steps);
  // Runs the final blocks.
  void Finish() { model_->Finish(); }
  void SetForecast(size_t chip, Forecast forecast);
  int64_t sync_ps() const { return sync_ps_; }
  bool CanRun() const { return !finishing && channel.change_count() < setup_.batch_size; }

 private:
  enum class Phase { kLoading, kReset, kReleasing, kRunning };

  void BeginReset();
  void ToggleReset();
  bool SendFirstValues();
  void RunInstant(int64_t time_ps, int64_t& steps);
  bool UpdateInput(uint32_t id);
  bool Observe();
  void Record(uint32_t id, int64_t time_ps);
  void CountRepeat(int64_t time_ps);

  Setup setup_;
  ForecastPlayer player_;
  std::unique_ptr<Model> model_;
  const uint64_t* value_;
  const uint64_t* released_;
  const uint64_t* counters_;
  std::vector<Watch> watches_;
  std::vector<std::vector<uint32_t>> wired_lanes_;  // By word.
  std::vector<uint32_t> driven_lanes_;
  std::vector<Change> recorded_;  // The last of each lane.
  Position& position_ = channel.header().position;
  Phase phase_ = Phase::kLoading;
  bool clock_wired_ = false;
  bool has_forecasts_ = false;
  int64_t sync_ps_ = 0;
  int repeats_ = 0;
};

}  // namespace lcdsim

#endif  // LCDSIM_SESSION_H_
