// One chip of a bench, on a run of its own: what the SystemVerilog and SystemC modules share.
#ifndef LCDSIM_CHIP_HPP_
#define LCDSIM_CHIP_HPP_

#include <cstdio>
#include <cstdlib>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "lcdsim.h"

namespace lcdsim {

// The least finding that fails the bench. A chip that cannot be simulated always does.
enum class FailOn { kWarning, kError, kNever };

namespace detail {

// Converts a simulator's ticks, each 10^`power` seconds.
class TimeBase {
 public:
  explicit TimeBase(int power)
      : ps_per_tick_(PowerOfTen(power - kPicosecond)),
        ticks_per_ps_(PowerOfTen(kPicosecond - power)) {}

  int64_t ToPs(uint64_t ticks) const {
    const uint64_t steps = ticks / ticks_per_ps_;
    return steps > LCDSIM_NEVER / ps_per_tick_ ? LCDSIM_NEVER : steps * ps_per_tick_;
  }

  // The first tick that is not before a time.
  uint64_t ToTicks(int64_t time_ps) const {
    return (time_ps + ps_per_tick_ - 1) / ps_per_tick_ * ticks_per_ps_;
  }

 private:
  static constexpr int kPicosecond = -12;

  static uint64_t PowerOfTen(int power) { return power > 0 ? 10 * PowerOfTen(power - 1) : 1; }

  uint64_t ps_per_tick_;
  uint64_t ticks_per_ps_;
};

class BenchChip {
 public:
  using Log = std::function<void(const std::string& text, bool is_finding)>;

  BenchChip(std::string name, Log log) : name_(std::move(name)), log_(std::move(log)) {
    lcdsim_on_finding(run(), &BenchChip::Found, this);
  }
  BenchChip(const BenchChip&) = delete;
  BenchChip& operator=(const BenchChip&) = delete;

  lcdsim_run* run() const { return run_.get(); }
  bool finished() const { return finished_; }
  bool broken() const { return *lcdsim_error(run()) != '\0'; }
  std::string error() const { return name_ + ": " + lcdsim_error(run()); }

  // `source` is a level or a signal, as a board file has it.
  void Wire(const std::string& pin, const std::string& source) {
    pins_ += (pins_.empty() ? "" : ", ") + Quoted(pin) + ": " + source;
  }

  // `settings` are the chip's keys in a board file, with commas between.
  void Open(const std::string& settings) {
    const std::string board =
        "chips: {" + Quoted(name_) + ": {pins: {" + pins_ + "}, " + settings + "}}";
    lcdsim_open(run(), board.c_str(), "settings");
  }

  std::string Text(int64_t time_ps, size_t line) {
    const lcdsim_frame* frame = Frame(time_ps);
    return frame && line < frame->lines ? frame->text[line] : "";
  }

  std::string Pixels(int64_t time_ps, size_t row) {
    const lcdsim_frame* frame = Frame(time_ps);
    return frame && row < frame->rows ? frame->pixels[row] : "";
  }

  // Logs the display and the verdict, once. Returns false if the bench is to fail.
  bool Finish(int64_t time_ps, FailOn fail_on, const char* incomplete = nullptr) {
    if (!std::exchange(finished_, true)) {
      lcdsim_finish(run(), time_ps, incomplete);
      if (const lcdsim_report* report = lcdsim_get_report(run())) log_(report->text, false);
    }
    const lcdsim_report* report = lcdsim_get_report(run());
    if (!report || *report->incomplete) return false;
    return fail_on == FailOn::kNever ||
           (report->passed && (fail_on == FailOn::kError || report->warnings == 0));
  }

  static std::string Quoted(const std::string& text) {
    std::string quoted = "'";
    for (const char letter : text) quoted.append(letter == '\'' ? 2 : 1, letter);
    return quoted + "'";
  }

 private:
  // The verdict has the exact counts.
  static constexpr int kLoggedPerRule = 3;

  static void Found(const lcdsim_finding* finding, void* context) {
    BenchChip& chip = *static_cast<BenchChip*>(context);
    if (finding->is_waived || ++chip.logged_[finding->rule] > kLoggedPerRule) return;
    chip.log_(finding->text, true);
  }

  const lcdsim_frame* Frame(int64_t time_ps) {
    const lcdsim_frame* frame = nullptr;
    if (const lcdsim_report* report = lcdsim_get_report(run())) {
      return report->frame_count > 0 ? report->frames[0] : nullptr;
    }
    lcdsim_get_frame(run(), time_ps, 0, &frame);
    return frame;
  }

  const std::string name_;
  const Log log_;
  const std::unique_ptr<lcdsim_run, void (*)(lcdsim_run*)> run_{lcdsim_new(), lcdsim_free};
  std::string pins_;
  std::map<std::string, int> logged_;
  bool finished_ = false;
};

// Runs `passes` as the process exits, and makes its status 1 if that returns false. So a bench that
// never ends its simulation is judged all the same. Call it after Open, so that gRPC outlasts it.
inline void JudgeAtExit(std::function<bool()> passes) {
  static auto* const judges = new std::vector<std::function<bool()>>;
  judges->push_back(std::move(passes));
  if (judges->size() > 1) return;
  std::atexit([] {
    bool passed = true;
    for (const auto& judge : *judges) passed &= judge();
    if (passed) return;
#ifdef __GLIBC__
    std::exit(EXIT_FAILURE);  // Here that is allowed, and runs the handlers that are left.
#else
    std::fflush(nullptr);
    std::_Exit(EXIT_FAILURE);
#endif
  });
}

}  // namespace detail
}  // namespace lcdsim

#endif  // LCDSIM_CHIP_HPP_
