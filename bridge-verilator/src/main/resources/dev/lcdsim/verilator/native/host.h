// What the design's system tasks reach in place of the process. Each run loads its own copy of the
// library, so there is one Host for each run.
#ifndef LCDSIM_HOST_H_
#define LCDSIM_HOST_H_

#include <csetjmp>
#include <cstdint>
#include <exception>
#include <string>

namespace lcdsim {

// Starts a line of output that is a warning, not the design's own text.
inline constexpr char kWarningMark = '\x01';

// The array that holds the firmware; `words` is 0 if the variable is no array of words.
struct Memory {
  const void* data = nullptr;
  uint64_t words = 0;
  uint64_t word_bits = 0;
  uint64_t stride_bytes = 0;
};

enum class Ending { kNone, kFinished, kStopped, kFailed };

struct Host {
  std::string directory;
  std::string output;
  Memory memory;
  Ending ending = Ending::kNone;
  std::string message;
  // There is output or an ending, so the clock loop should return.
  bool attention = false;
  // The design was left in the middle of an evaluation, and cannot go on.
  bool abandoned = false;
  std::jmp_buf escape = {};

  // Runs code of the design. It is left by a jump, as an exception cannot cross its coroutines.
  template <typename Action>
  void Guard(const Action& action) {
    if (setjmp(escape) != 0) return;
    try {
      action();
    } catch (const std::exception& exception) {
      End(Ending::kFailed, exception.what());
      abandoned = true;
    }
  }

  // The first ending counts, unless a failure follows a $finish.
  void End(Ending how, const std::string& why) {
    attention = true;
    if (ending == Ending::kNone || (ending == Ending::kFinished && how != ending)) {
      ending = how;
      message = why;
    }
  }

  [[noreturn]] void Abandon() {
    abandoned = true;
    std::longjmp(escape, 1);
  }
};

extern Host host;

}  // namespace lcdsim

#endif  // LCDSIM_HOST_H_
