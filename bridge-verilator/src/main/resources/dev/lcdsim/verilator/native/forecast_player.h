// Plays the Forecast state machines of lcdsim.proto, so that a bridge knows what the chips drive
// without asking the kernel. Needs only C++17, and GCC or Clang.
//
// For each instant at which the MCU changes a line: call Change for each signal, then EndInstant;
// if that returns false, send a Sync and pass the answer's forecasts to SetForecast. Whenever time
// reaches NextDrivePs, call Advance and read the lines with DriveOf.
#ifndef LCDSIM_FORECAST_PLAYER_H_
#define LCDSIM_FORECAST_PLAYER_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace lcdsim {

inline constexpr int64_t kNeverPs = std::numeric_limits<int64_t>::max();

// These mirror the messages of the same names.
struct WiredPin {
  uint32_t index = 0;
  uint32_t signal = 0;
  uint32_t bit = 0;
};

struct WiredChip {
  std::vector<WiredPin> pins;
  uint32_t tied_high = 0;
  uint32_t tied_low = 0;
  uint32_t open_drain = 0;
};

struct Drive {
  int64_t delay_ps = 0;
  int64_t not_before_ps = 0;
  uint32_t driven = 0;
  uint32_t value = 0;
  uint32_t unknown = 0;
};

struct Transition {
  uint32_t high = 0;
  uint32_t low = 0;
  int64_t before_ps = kNeverPs;
  uint32_t next = 0;
  std::vector<Drive> drives;
  uint32_t steady = 0;
  int64_t steady_ps = 0;
};

struct Forecast {
  std::vector<Drive> drives;
  std::vector<std::vector<Transition>> states;
};

// What the chips together put on a signal, as masks over its bits. Where they disagree, low wins
// and the bit is unknown.
struct LineDrive {
  uint64_t driven = 0;
  uint64_t value = 0;
  uint64_t unknown = 0;
};

class ForecastPlayer {
 public:
  // A copy would point into the forecasts of the original.
  ForecastPlayer(ForecastPlayer&&) = default;
  ForecastPlayer& operator=(ForecastPlayer&&) = default;

  // `pulled_up` has a mask for every signal id that the chips' pins or later calls name.
  ForecastPlayer(const std::vector<WiredChip>& chips, const std::vector<uint64_t>& pulled_up)
      : machines_(chips.size()), signals_(pulled_up.size()) {
    for (size_t id = 0; id < signals_.size(); ++id) signals_[id].pulled_up = pulled_up[id];
    for (size_t chip = 0; chip < chips.size(); ++chip) {
      Machine& machine = machines_[chip];
      machine.open_drain = chips[chip].open_drain;
      machine.levels = {chips[chip].tied_high, chips[chip].tied_low};
      for (const WiredPin& pin : chips[chip].pins) {
        const Tap tap{chip, uint32_t{1} << pin.index, uint64_t{1} << pin.bit};
        Signal& signal = signals_.at(pin.signal);
        signal.taps.push_back(tap);
        if (signal.pulled_up & tap.line) machine.levels.high |= tap.pin;
      }
      machine.stepped = machine.levels;
    }
  }

  // Replaces a chip's forecast with one made at `time_ps`.
  void SetForecast(size_t chip, Forecast forecast, int64_t time_ps) {
    Machine& machine = machines_.at(chip);
    if (std::find(playing_.begin(), playing_.end(), chip) == playing_.end()) {
      playing_.push_back(chip);
    }
    machine.forecast = std::move(forecast);
    machine.state = 0;
    machine.stepped = machine.levels;
    Schedule(machine, machine.forecast.drives, time_ps);
    if (machine.next != machine.end) machine.next_ps = time_ps;  // The first is in force at once.
    FindNextDrive();
  }

  // The MCU's new drive of a signal, coded as in Changes.
  void Change(uint32_t signal, uint64_t value, uint64_t unknown) {
    const Signal& lines = signals_[signal];
    const uint64_t high = (value & ~unknown) | (~value & unknown & lines.pulled_up);
    const uint64_t low = ~value & ~unknown;
    for (const Tap& tap : lines.taps) {
      Levels& levels = machines_[tap.chip].levels;
      levels.high = (levels.high & ~tap.pin) | ((high & tap.line) ? tap.pin : 0);
      levels.low = (levels.low & ~tap.pin) | ((low & tap.line) ? tap.pin : 0);
    }
  }

  // Steps each machine whose pins have changed. Returns false if the kernel must be asked.
  bool EndInstant(int64_t time_ps) {
    bool foreseen = true;
    for (const size_t chip : playing_) foreseen &= Step(machines_[chip], time_ps);
    return foreseen;
  }

  // When a chip's outputs next change, if no pin does.
  int64_t NextDrivePs() const { return next_drive_ps_; }

  // Puts into force the drives that are due by `time_ps`.
  void Advance(int64_t time_ps) {
    for (const size_t chip : playing_) CatchUp(machines_[chip], time_ps);
    FindNextDrive();
  }

  LineDrive DriveOf(uint32_t signal) const {
    uint64_t high = 0;
    uint64_t low = 0;
    uint64_t unknown = 0;
    for (const Tap& tap : signals_[signal].taps) {
      const Machine& machine = machines_[tap.chip];
      if (!(machine.in_force.driven & tap.pin)) continue;
      if (machine.in_force.unknown & tap.pin) unknown |= tap.line;
      if (!(machine.in_force.value & tap.pin)) {
        low |= tap.line;
      } else if (!(machine.open_drain & tap.pin)) {
        high |= tap.line;
      }
    }
    return {high | low, high & ~low, unknown | (high & low)};
  }

 private:
  struct Levels {
    uint32_t high = 0;
    uint32_t low = 0;
  };

  // A chip's pin on a signal's line, both as masks.
  struct Tap {
    size_t chip = 0;
    uint32_t pin = 0;
    uint64_t line = 0;
  };

  struct Signal {
    std::vector<Tap> taps;
    uint64_t pulled_up = 0;
  };

  struct Machine {
    Forecast forecast;
    uint32_t open_drain = 0;
    uint32_t state = 0;
    Levels levels;
    Levels stepped;  // The levels at the last step.
    // When each pin last changed, for those that have.
    uint32_t ever_changed = 0;
    std::array<int64_t, std::numeric_limits<uint32_t>::digits> changed_ps{};
    Drive in_force;
    // The drives still to come, within `forecast`, and the time that their delays count from.
    const Drive* next = nullptr;
    const Drive* end = nullptr;
    int64_t base_ps = 0;
    int64_t next_ps = kNeverPs;
  };

  static int64_t DuePs(const Machine& machine) {
    if (machine.next == machine.end) return kNeverPs;
    return std::max(machine.base_ps + machine.next->delay_ps, machine.next->not_before_ps);
  }

  static void Schedule(Machine& machine, const std::vector<Drive>& drives, int64_t time_ps) {
    machine.next = drives.data();
    machine.end = drives.data() + drives.size();
    machine.base_ps = time_ps;
    machine.next_ps = DuePs(machine);
  }

  static void CatchUp(Machine& machine, int64_t time_ps) {
    while (machine.next_ps <= time_ps && machine.next != machine.end) {
      machine.in_force = *machine.next++;
      machine.next_ps = DuePs(machine);
    }
  }

  static bool IsSteady(const Machine& machine, const Transition& transition, int64_t time_ps) {
    size_t pin = 0;
    for (uint32_t rest = transition.steady & machine.ever_changed; rest != 0; rest >>= 1, ++pin) {
      if ((rest & 1) && time_ps - machine.changed_ps[pin] <= transition.steady_ps) return false;
    }
    return true;
  }

  bool Step(Machine& machine, int64_t time_ps) {
    const Levels levels = machine.levels;
    const uint32_t changed =
        (levels.high ^ machine.stepped.high) | (levels.low ^ machine.stepped.low);
    if (changed == 0) return true;
    machine.stepped = levels;
    const bool foreseen = Follow(machine, time_ps);
    machine.ever_changed |= changed;
    for (uint32_t rest = changed; rest != 0; rest &= rest - 1) {
      machine.changed_ps[__builtin_ctz(rest)] = time_ps;
    }
    return foreseen;
  }

  bool Follow(Machine& machine, int64_t time_ps) {
    const Levels levels = machine.levels;
    if (machine.state >= machine.forecast.states.size()) return false;
    const std::vector<Transition>& transitions = machine.forecast.states[machine.state];
    const auto taken =
        std::find_if(transitions.begin(), transitions.end(), [&](const Transition& transition) {
          return !(transition.high & ~levels.high) && !(transition.low & ~levels.low) &&
                 time_ps < transition.before_ps && IsSteady(machine, transition, time_ps);
        });
    if (taken == transitions.end()) return false;
    machine.state = taken->next;
    if (!taken->drives.empty()) {
      Schedule(machine, taken->drives, time_ps);
      FindNextDrive();
    }
    return true;
  }

  void FindNextDrive() {
    next_drive_ps_ = kNeverPs;
    for (const size_t chip : playing_) {
      next_drive_ps_ = std::min(next_drive_ps_, machines_[chip].next_ps);
    }
  }

  std::vector<Machine> machines_;
  std::vector<Signal> signals_;
  std::vector<size_t> playing_;  // The chips that have a forecast.
  int64_t next_drive_ps_ = kNeverPs;
};

}  // namespace lcdsim

#endif  // LCDSIM_FORECAST_PLAYER_H_
