#include "run.h"

#include "failure.h"

namespace lcdsim {
namespace {

// Reading the clock at each instant would cost more than the instant.
constexpr uint32_t kInstantsPerClockReading = 64;

ForecastPlayer NewPlayer(const v1::Open& open, const v1::Opened& opened) {
  std::vector<uint64_t> pulled_up(open.signals_size());
  for (const auto& signal : opened.signals()) pulled_up.at(signal.id()) = signal.pulled_up();
  std::vector<WiredChip> chips;
  for (const v1::WiredChip& chip : opened.chips()) {
    chips.push_back({{}, chip.tied_high(), chip.tied_low(), chip.open_drain()});
    for (const v1::WiredPin& pin : chip.pins()) {
      chips.back().pins.push_back({pin.index(), pin.signal(), pin.bit()});
    }
  }
  return ForecastPlayer(chips, pulled_up);
}

std::vector<Drive> Convert(const google::protobuf::RepeatedPtrField<v1::Drive>& drives) {
  std::vector<Drive> converted(drives.size());
  std::transform(drives.begin(), drives.end(), converted.begin(), [](const v1::Drive& drive) {
    return Drive{drive.delay_ps(), drive.not_before_ps(), drive.driven(), drive.value(),
                 drive.unknown()};
  });
  return converted;
}

Forecast Convert(const v1::Forecast& forecast) {
  Forecast converted{Convert(forecast.drives()), {}};
  for (const v1::ForecastState& state : forecast.states()) {
    std::vector<Transition>& transitions = converted.states.emplace_back();
    for (const v1::Transition& step : state.transitions()) {
      const int64_t before_ps = step.has_before_ps() ? step.before_ps() : kNeverPs;
      transitions.push_back({step.high(), step.low(), before_ps, step.next(),
                             Convert(step.drives()), step.steady(), step.steady_ps()});
    }
  }
  return converted;
}

}  // namespace

Run::Run(Stream& stream, const v1::Open& open, const v1::Opened& opened)
    : stream_(stream),
      player_(NewPlayer(open, opened)),
      signals_(open.signals_size()),
      chips_(opened.chips_size()),
      has_forecasts_(opened.forecasts_size() > 0) {
  for (const v1::WiredSignal& wired : opened.signals()) {
    signals_.at(wired.id()).wired = wired.wired();
    signals_.at(wired.id()).shown.pulled_up = wired.pulled_up();
  }
  Adopt(opened.forecasts());
}

void Run::Change(int64_t time_ps, uint32_t signal, uint64_t value, uint64_t unknown) {
  Signal& lines = At(signal);
  MoveTo(time_ps);
  lines.next = {value & lines.wired, unknown & lines.wired};
  if (lines.touched || lines.wired == 0 || !lines.has_news()) return;
  lines.touched = true;
  touched_.push_back(signal);
}

void Run::Observe(int64_t time_ps, uint32_t signal, uint64_t value, uint64_t unknown) {
  const lcdsim_lines& chips = At(signal).shown;
  // An X that the chips do not explain is somebody who drives against them.
  const uint64_t opposed = chips.driven & ~chips.unknown & unknown & value;
  const uint64_t hidden = chips.driven & ~opposed & (unknown | ~(value ^ chips.value));
  const uint64_t pulled = chips.pulled_up & ~chips.driven & value & ~unknown;
  const uint64_t released = hidden | pulled;
  Change(time_ps, signal, (value & ~released & ~opposed) | (opposed & ~chips.value),
         (unknown & ~opposed) | released);
}

void Run::Sample(int64_t time_ps, uint32_t signal, uint64_t bits) {
  const uint64_t wired = At(signal).wired;
  MoveTo(time_ps);
  if (bits & wired) stream_.Sample(time_ps, signal, bits & wired);
}

lcdsim_lines Run::Drive(int64_t time_ps, uint32_t signal) {
  lcdsim_lines& shown = At(signal).shown;
  MoveTo(time_ps);
  if (player_.NextDrivePs() <= time_ps) player_.Advance(time_ps);
  const LineDrive chips = player_.DriveOf(signal);
  return shown = {chips.driven, chips.value, chips.unknown, shown.pulled_up};
}

int64_t Run::NextDrivePs() const {
  const bool unsettled = has_forecasts_ && (forecasts_stale_ || !touched_.empty());
  return std::min(unsettled ? now_ps_ + 1 : kNeverPs, player_.NextDrivePs());
}

v1::Synced Run::Transact(v1::Transaction transaction) {
  MoveTo(transaction.time_ps());
  EndInstant();
  const bool answered = transaction.read() || transaction.acks();
  stream_.Transact(std::move(transaction));
  if (answered) return Sync(false);
  forecasts_stale_ = has_forecasts_;
  return {};
}

v1::Frame Run::Frame(int64_t time_ps, uint32_t chip) {
  Require(chip < chips_, "the board has no chip with that index");
  MoveTo(time_ps);
  EndInstant();
  const v1::Synced synced = Sync(true);
  if (chip >= static_cast<uint32_t>(synced.frames_size())) {
    throw Failure(LCDSIM_ERROR_PROTOCOL, "the kernel left out a frame");
  }
  return synced.frames(chip);
}

void Run::Finish(int64_t time_ps, const char* incomplete) {
  MoveTo(time_ps);
  EndInstant();
  stream_.Finish(time_ps, incomplete);
}

Run::Signal& Run::At(uint32_t signal) {
  Require(signal < signals_.size(), "no signal has that id");
  return signals_[signal];
}

// An instant ends only when time moves on, so the order of a simulator's delta cycles is not seen.
void Run::MoveTo(int64_t time_ps) {
  if (time_ps == now_ps_) return;
  if (time_ps < now_ps_) {
    throw Failure(LCDSIM_ERROR_USAGE, "time runs backwards, from " + std::to_string(now_ps_) +
                                          " ps to " + std::to_string(time_ps) + " ps");
  }
  Require(time_ps < kNeverPs, "the time is past the limit of 30 days");
  EndInstant();
  if (forecasts_stale_) Sync(false);
  now_ps_ = time_ps;
  if (++instants_ % kInstantsPerClockReading == 0) stream_.KeepFresh();
}

void Run::EndInstant() {
  if (touched_.empty()) return;
  for (const uint32_t id : touched_) {
    Signal& lines = signals_[id];
    const Level next = lines.next;
    lines.touched = false;
    if (!lines.has_news()) continue;
    // A first value is no edge to the kernel, which a forecast cannot know.
    forecasts_stale_ |= has_forecasts_ && !lines.ever_sent;
    lines.ever_sent = true;
    lines.sent = next;
    stream_.Change(now_ps_, id, next.value, next.unknown);
    player_.Change(id, next.value, next.unknown);
  }
  touched_.clear();
  if (player_.NextDrivePs() <= now_ps_) player_.Advance(now_ps_);
  forecasts_stale_ |= !player_.EndInstant(now_ps_);
}

v1::Synced Run::Sync(bool frames) {
  v1::Synced synced = stream_.Sync(now_ps_, frames);
  Adopt(synced.forecasts());
  return synced;
}

void Run::Adopt(const google::protobuf::RepeatedPtrField<v1::Forecast>& forecasts) {
  for (const v1::Forecast& forecast : forecasts) {
    player_.SetForecast(forecast.chip(), Convert(forecast), now_ps_);
  }
  forecasts_stale_ = false;
}

}  // namespace lcdsim
