// Checks the player against the rules in lcdsim.proto. ForecastPlayerTest.java builds and runs it.
#include "forecast_player.h"

#include <cstdio>

namespace {

using lcdsim::Drive;
using lcdsim::Forecast;
using lcdsim::ForecastPlayer;
using lcdsim::kNeverPs;
using lcdsim::WiredChip;

// The chip's pins, and the lines of signal 0 that they are on. Its select is tied low.
constexpr uint32_t kClock = 1 << 0, kData = 1 << 1, kSelect = 1 << 2;
constexpr uint64_t kClockLine = uint64_t{1} << 40, kDataLine = uint64_t{1} << 63;
const Drive kReleased{};

int failures = 0;

void Check(bool holds, const char* what) {
  if (holds) return;
  std::printf("failed: %s\n", what);
  ++failures;
}

WiredChip Chip(uint32_t open_drain = 0) {
  return {{{0, 0, 40}, {1, 0, 63}}, 0, kSelect, open_drain};
}

bool Step(ForecastPlayer& player, int64_t time_ps, uint64_t value, uint64_t unknown = 0) {
  player.Change(0, value, unknown);
  return player.EndInstant(time_ps);
}

void TakesTheFirstTransitionThatMatchesInTime() {
  ForecastPlayer player({Chip()}, {0});
  const Drive high{5, 0, kData, kData, 0};
  const Drive low{7, 0, kData, 0, 0};
  player.SetForecast(0,
                     {{kReleased},
                      {{{kClock, kSelect, 100, 1, {high}}, {kClock, 0, kNeverPs, 1, {low}}},
                       {{0, kClock, kNeverPs, 0, {}}}}},
                     0);
  Check(Step(player, 99, kClockLine) && player.NextDrivePs() == 104, "before_ps not yet reached");
  Check(Step(player, 99, 0) && player.NextDrivePs() == 104, "no drives keep those to come");
  Check(Step(player, 100, kClockLine) && player.NextDrivePs() == 107, "before_ps reached");
  Check(Step(player, 101, kClockLine | 1), "another line is no step");
  Check(!Step(player, 102, kClockLine | kDataLine), "no match asks the kernel");
}

void DrivesTakeEffectInOrder() {
  ForecastPlayer player({Chip()}, {0});
  player.SetForecast(
      0, {{{9, 0, kData, 0, kData}, {1, 50, kData, 0, 0}, {2, 0, kData, kData, 0}}, {}}, 10);
  player.Advance(10);
  Check(player.DriveOf(0).unknown == kDataLine, "the first drive is in force at once");
  Check(player.NextDrivePs() == 50, "not_before_ps delays a drive");
  player.Advance(49);
  Check(player.DriveOf(0).value == 0, "a drive waits for the one before");
  player.Advance(50);
  Check(player.DriveOf(0).value == kDataLine && player.NextDrivePs() == kNeverPs, "and follows it");
}

void AReleasedLineIsHighOnlyIfPulledUp() {
  const Forecast wants_a_level{{kReleased},
                               {{{kData, 0, kNeverPs, 0, {}}, {0, kData, kNeverPs, 0, {}}}}};
  for (const uint64_t pulled_up : {kDataLine, uint64_t{0}}) {
    ForecastPlayer player({Chip()}, {pulled_up});
    player.SetForecast(0, wants_a_level, 0);
    Check(Step(player, 1, 0), "a driven line has a level");
    Check(Step(player, 2, 0, kDataLine) == (pulled_up != 0), "Z");
    Check(!Step(player, 3, kDataLine | kClockLine, kDataLine), "X has none");
  }
}

void ChipsShareALine() {
  const Forecast high{{{0, 0, kData, kData, 0}}, {}};
  const Forecast low{{{0, 0, kData, 0, 0}}, {}};
  ForecastPlayer player({Chip(kData), Chip()}, {0});
  player.SetForecast(0, high, 0);
  player.Advance(0);
  Check(player.DriveOf(0).driven == 0, "an open drain's 1 leaves the line alone");
  player.SetForecast(0, low, 1);
  player.SetForecast(1, high, 1);
  player.Advance(1);
  const lcdsim::LineDrive fight = player.DriveOf(0);
  Check(fight.driven == kDataLine && fight.value == 0 && fight.unknown == kDataLine, "low wins");
}

}  // namespace

int main() {
  TakesTheFirstTransitionThatMatchesInTime();
  DrivesTakeEffectInOrder();
  AReleasedLineIsHighOnlyIfPulledUp();
  ChipsShareALine();
  std::printf("%d failures\n", failures);
  return failures;
}
