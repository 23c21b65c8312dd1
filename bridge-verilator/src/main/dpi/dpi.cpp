// The DPI imports of lcdsim_chip.svh. Their types are plain C, so no simulator's header is needed.
#include <algorithm>
#include <limits>
#include <sstream>

#include "lcdsim_chip.hpp"

namespace {

using lcdsim::FailOn;
using lcdsim::detail::BenchChip;

constexpr uint32_t kPins = 0;  // The one signal, with a bit for each pin.
constexpr int kPinBits = 32;
constexpr int kDataBits = 8;
// Verilator 5.006 wraps a delay at 32 bits. A timer that is early only leads to another.
constexpr uint64_t kLongestDelayTicks = std::numeric_limits<int32_t>::max();

void Print(const std::string& text, bool) {
  std::printf("lcdsim: %s\n", text.c_str());
  std::fflush(stdout);
}

// Verilator puts its own wrapper in front of the bench's path.
std::string NameOf(const std::string& path) {
  const std::string wrapper = "TOP.";
  return path.compare(0, wrapper.size(), wrapper) == 0 ? path.substr(wrapper.size()) : path;
}

struct Instance {
  Instance(const std::string& path, int precision) : chip(NameOf(path), Print), time(precision) {}

  int64_t At(uint64_t ticks) {
    now_ticks = ticks;
    return time.ToPs(ticks);
  }

  bool Finish() {
    const char* frozen = "time never advanced; a C++ main must call timeInc on its context";
    const bool first = !chip.finished();
    const bool passed = chip.Finish(At(now_ticks), fail_on, now_ticks == 0 ? frozen : nullptr);
    if (first && chip.broken()) Print(chip.error(), false);
    return passed;
  }

  BenchChip chip;
  const lcdsim::detail::TimeBase time;
  uint64_t now_ticks = 0;
  lcdsim_lines lines{};
  FailOn fail_on = FailOn::kError;
};

Instance& Of(void* handle) { return *static_cast<Instance*>(handle); }

void WirePins(BenchChip& chip, const char* pins) {
  lcdsim_add_signal(chip.run(), "pins", kPinBits, nullptr);
  std::istringstream names(pins);
  int bit = 0;
  for (std::string name; names >> name;) {
    const int width = name == "DB" ? kDataBits : 1;
    chip.Wire(name, "'pins[" + (width > 1 ? std::to_string(bit + width - 1) + ":" : "") +
                        std::to_string(bit) + "]'");
    bit += width;
  }
}

// Strings go back to the simulator by pointer, and it copies them at once.
const char* Lend(std::string text) {
  thread_local std::string lent;
  lent = std::move(text);
  return lent.c_str();
}

}  // namespace

extern "C" {

// `pins` names the bits of later calls, lowest first. A tick is 10^`precision` seconds.
void* lcdsim_dpi_open(const char* path, const char* settings, const char* files, const char* pins,
                      int fail_on, int precision) {
  // It is never freed: final blocks may still look at the display, in any order.
  auto* instance = new Instance(path, precision);
  instance->fail_on = static_cast<FailOn>(fail_on);
  WirePins(instance->chip, pins);
  std::istringstream paths(files);
  for (std::string file; std::getline(paths >> std::ws, file, ',');) {
    lcdsim_add_file(instance->chip.run(), file.c_str());
  }
  instance->chip.Open(settings);
  lcdsim::detail::JudgeAtExit([instance] { return instance->Finish(); });
  return instance;
}

// Empty while all is well.
const char* lcdsim_dpi_error(void* handle) {
  return Of(handle).chip.broken() ? Lend(Of(handle).chip.error()) : "";
}

// Returns the driven pins in the upper half and their levels in the lower, or -1 after a failure.
long long lcdsim_dpi_drive(void* handle, unsigned long long ticks, unsigned char /*trigger*/) {
  Instance& instance = Of(handle);
  if (instance.chip.finished()) return 0;
  lcdsim_lines& lines = instance.lines;
  if (lcdsim_drive(instance.chip.run(), instance.At(ticks), kPins, &lines) != LCDSIM_OK) return -1;
  return lines.driven << kPinBits | lines.value;
}

// A pin of `floating` that is low and not the chip's counts as Z: two states cannot tell.
void lcdsim_dpi_observe(void* handle, unsigned long long ticks, unsigned levels,
                        unsigned floating) {
  Instance& instance = Of(handle);
  if (instance.chip.finished()) return;
  lcdsim_observe(instance.chip.run(), instance.At(ticks), kPins, levels,
                 floating & ~levels & ~instance.lines.driven);
}

// The tick at which the outputs may next change, or 0 for never.
unsigned long long lcdsim_dpi_next(void* handle) {
  const Instance& instance = Of(handle);
  const int64_t next_ps = lcdsim_next_drive_ps(instance.chip.run());
  if (next_ps == LCDSIM_NEVER) return 0;
  return std::clamp(instance.time.ToTicks(next_ps), instance.now_ticks + 1,
                    instance.now_ticks + kLongestDelayTicks);
}

void lcdsim_dpi_sample(void* handle, unsigned long long ticks, unsigned pins) {
  Instance& instance = Of(handle);
  lcdsim_sample(instance.chip.run(), instance.At(ticks), kPins, pins);
}

const char* lcdsim_dpi_text(void* handle, unsigned long long ticks, int line) {
  return Lend(Of(handle).chip.Text(Of(handle).At(ticks), line));
}

const char* lcdsim_dpi_pixels(void* handle, unsigned long long ticks, int row) {
  return Lend(Of(handle).chip.Pixels(Of(handle).At(ticks), row));
}

// The exit status is set later, so that the bench's other final blocks run and its files close.
void lcdsim_dpi_finish(void* handle, unsigned long long ticks) {
  Instance& instance = Of(handle);
  instance.At(ticks);
  instance.Finish();
}

}  // extern "C"
