// Replaces the parts of Verilator's runtime that print or end the process.
#include "hooks.h"

#include <cstdarg>
#include <cstdio>
#include <cstring>

#include "channel.h"
#include "ending.h"

using lcdsim::channel;
using lcdsim::Ending;
using lcdsim::Leave;
using lcdsim::Located;

namespace {

// Starts a line of output that is a warning, not the design's own text.
constexpr char kWarningMark = '\x01';

bool line_open = false;

void Print(std::string_view text) {
  channel.Print(text);
  line_open = text.back() != '\n';
}

}  // namespace

int lcdsim_printf(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const int length = std::vsnprintf(nullptr, 0, format, arguments);
  va_end(arguments);
  if (length <= 0) return length;
  std::string text(length, '\0');
  va_start(arguments, format);
  std::vsnprintf(text.data(), length + 1, format, arguments);
  va_end(arguments);
  Print(text);
  return length;
}

void lcdsim_found_memory(const void* data, uint64_t words, uint64_t word_bits, uint64_t stride) {
  channel.header().memory = {static_cast<char*>(const_cast<void*>(data)), words, word_bits, stride};
}

void vl_finish(const char* file, int line, const char*) {
  // The instant is completed, unless the design is calling $finish in a loop.
  constexpr int kMaxCalls = 1000;
  static int calls = 0;
  lcdsim::finishing = true;
  if (++calls == 1) lcdsim::finish_cause = Located(file, line, "$finish");
  if (calls > kMaxCalls) Leave(Ending::kFinished, lcdsim::finish_cause);
}

void vl_stop(const char* file, int line, const char*) {
  Leave(Ending::kStopped, Located(file, line, "$stop"));
}

void vl_fatal(const char* file, int line, const char*, const char* message) {
  // Verilator blames the top module for this, which is the wrapper.
  const bool oscillates = std::strstr(message, "did not converge") != nullptr;
  Leave(
      Ending::kFailed,
      oscillates
          ? "the design's logic does not settle; Verilator's flag -Wwarn-UNOPTFLAT lists its loops"
          : Located(file, line, message));
}

void vl_warn(const char* file, int line, const char*, const char* message) {
  if (line_open) Print("\n");
  Print(kWarningMark + Located(file, line, message) + '\n');
}
