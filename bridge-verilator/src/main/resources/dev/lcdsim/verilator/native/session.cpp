#include "session.h"

#include <algorithm>

namespace lcdsim {
namespace {

constexpr int kMaxRepeats = 10000;

bool Deposit(uint64_t& word, const Lane& lane, uint64_t value) {
  const uint64_t before = word;
  word = (word & ~(lane.bits << lane.shift)) | (value << lane.shift);
  return word != before;
}

}  // namespace

Session::Session(Setup setup, ForecastPlayer player)
    : setup_(std::move(setup)),
      player_(std::move(player)),
      model_(NewModel()),
      value_(model_->value()),
      released_(model_->released()),
      counters_(model_->program_counters()),
      watches_(setup_.words),
      wired_lanes_(setup_.words),
      recorded_(setup_.lanes.size()) {
  for (uint32_t id = 0; id < setup_.lanes.size(); ++id) {
    const Lane& lane = setup_.lanes[id];
    if (lane.wired) wired_lanes_[lane.word].push_back(id);
    if (lane.chip_driven) driven_lanes_.push_back(id);
    recorded_[id].time_ps = kNeverPs;
    UpdateInput(id);
  }
  clock_wired_ = setup_.clock_lane != Setup::kNoLane && setup_.lanes[setup_.clock_lane].wired;
}

void Session::Start() {
  model_->EnableAssertions(setup_.reset_lane == Setup::kNoLane);
  model_->Start();
}

void Session::SetForecast(size_t chip, Forecast forecast) {
  has_forecasts_ = true;
  player_.SetForecast(chip, std::move(forecast), sync_ps_);
}

Pause Session::Run(int64_t steps) {
  if (phase_ == Phase::kLoading) BeginReset();
  while (steps > 0 && CanRun()) {
    const int64_t reset_ps = phase_ == Phase::kRunning ? kNeverPs : setup_.reset_ps;
    const int64_t event_ps = std::max(
        position_.time_ps, std::min({player_.NextDrivePs(), reset_ps, model_->NextDelayPs()}));
    const int64_t limit_ps = std::min(event_ps, setup_.duration_ps + 1);
    if (setup_.clock.next_ps < limit_ps) {
      model_->Tick(setup_.clock, clock_wired_ ? 0 : limit_ps, watches_.data(), steps, position_);
    } else if (event_ps > setup_.duration_ps) {
      position_.time_ps = setup_.duration_ps;
      return Pause::kTimeUp;
    } else if (phase_ == Phase::kReset && event_ps == reset_ps) {
      if (!SendFirstValues()) return Pause::kSync;
      continue;
    } else {
      RunInstant(event_ps, steps);
    }
    if (phase_ == Phase::kRunning && !Observe()) return Pause::kSync;
  }
  return Pause::kYield;
}

// The reset starts inactive and is asserted at once, so that an asynchronous one sees an edge.
void Session::BeginReset() {
  phase_ = Phase::kReset;
  model_->Settle();
  model_->Apply(0);  // With some flags, the inputs' initial values do not get through the wrapper.
  if (setup_.reset_lane == Setup::kNoLane) return;
  ToggleReset();
  model_->Apply(0);
}

void Session::ToggleReset() {
  setup_.lanes[setup_.reset_lane].idle ^= 1;
  UpdateInput(setup_.reset_lane);
}

// Ports mean nothing until reset has taken effect, which may need many cycles. So what they have
// come to by its end stands for the whole of it. Returns false if the kernel must be asked.
bool Session::SendFirstValues() {
  phase_ = Phase::kReleasing;
  for (size_t word = 0; word < watches_.size(); ++word) {
    Watch& watch = watches_[word];
    watch.value = value_[word];
    watch.released = released_[word];
    for (const uint32_t id : wired_lanes_[word]) {
      watch.mask |= setup_.lanes[id].wired << setup_.lanes[id].shift;
      Record(id, 0);
    }
  }
  return !has_forecasts_;
}

// Inputs change first, so that a clock edge at the same time sees them.
void Session::RunInstant(int64_t time_ps, int64_t& steps) {
  CountRepeat(time_ps);
  position_.time_ps = time_ps;
  --steps;
  bool inputs_changed = false;
  if (phase_ == Phase::kReleasing) {
    phase_ = Phase::kRunning;
    if (setup_.reset_lane != Setup::kNoLane) {
      ToggleReset();
      if (setup_.lanes[setup_.reset_lane].wired) Record(setup_.reset_lane, time_ps);
      inputs_changed = true;
    }
    model_->EnableAssertions(true);
  }
  if (player_.NextDrivePs() <= time_ps) {
    player_.Advance(time_ps);
    for (const uint32_t id : driven_lanes_) inputs_changed |= UpdateInput(id);
  }
  if (inputs_changed) model_->Apply(time_ps);
  if (model_->NextDelayPs() <= time_ps) model_->RunDelays(time_ps);
  if (setup_.clock.next_ps == time_ps) {
    model_->Tick(setup_.clock, time_ps, watches_.data(), steps, position_);
  }
}

void Session::CountRepeat(int64_t time_ps) {
  repeats_ = time_ps == position_.time_ps ? repeats_ + 1 : 0;
  if (repeats_ > kMaxRepeats) {
    Leave(Ending::kFailed, "time stands still: a loop with no delay does not converge");
  }
}

bool Session::UpdateInput(uint32_t id) {
  const Lane& lane = setup_.lanes[id];
  const LineDrive chips = player_.DriveOf(id);
  const bool value_changed =
      Deposit(model_->input()[lane.word], lane, chips.value | (lane.idle & ~chips.driven));
  const bool driven_changed =
      Deposit(model_->input_driven()[lane.word], lane, chips.driven | lane.held);
  return value_changed || driven_changed;
}

// Records the changes of this instant. Returns false if the kernel must be asked.
bool Session::Observe() {
  for (size_t word = 0; word < watches_.size(); ++word) {
    Watch& watch = watches_[word];
    const uint64_t changed =
        ((value_[word] ^ watch.value) | (released_[word] ^ watch.released)) & watch.mask;
    if (changed == 0) continue;
    watch.value = value_[word];
    watch.released = released_[word];
    for (const uint32_t id : wired_lanes_[word]) {
      if ((changed >> setup_.lanes[id].shift) & setup_.lanes[id].wired)
        Record(id, position_.time_ps);
    }
  }
  if (clock_wired_) Record(setup_.clock_lane, position_.time_ps);
  sync_ps_ = position_.time_ps;
  return player_.EndInstant(position_.time_ps);
}

void Session::Record(uint32_t id, int64_t time_ps) {
  const Lane& lane = setup_.lanes[id];
  const uint64_t idle = id == setup_.clock_lane ? setup_.clock.level() : lane.idle;
  const uint64_t released = (released_[lane.word] >> lane.shift) & lane.bits;
  const uint64_t driven = (value_[lane.word] >> lane.shift) & lane.bits;
  const uint64_t code = phase_ == Phase::kRunning ? counters_[lane.counter] : 0;
  const uint64_t value = driven | (released & lane.shown & idle);
  const uint64_t unknown = released & ~lane.shown;
  Change& last = recorded_[id];
  if (last.time_ps != kNeverPs && last.value == value && last.unknown == unknown) return;
  last = {time_ps, id, value, unknown, code};
  channel.Add({time_ps, id, value, unknown, code});
  player_.Change(id, value, unknown);
}

}  // namespace lcdsim
