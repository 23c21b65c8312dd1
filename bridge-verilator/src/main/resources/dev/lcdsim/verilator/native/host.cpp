// Replaces the parts of Verilator's runtime and of the C library that act on the whole process.
#include "host.h"

#include <cstdarg>
#include <cstdio>
#include <cstring>

namespace lcdsim {

Host host;

namespace {

std::string Located(const char* file, int line, const char* text) {
  if (file == nullptr || *file == '\0') return text;
  return file + (line > 0 ? ":" + std::to_string(line) : "") + ": " + text;
}

}  // namespace
}  // namespace lcdsim

using lcdsim::Ending;
using lcdsim::host;
using lcdsim::Located;

int lcdsim_printf(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const int length = std::vsnprintf(nullptr, 0, format, arguments);
  va_end(arguments);
  if (length <= 0) return length;
  const size_t start = host.output.size();
  host.output.resize(start + length);
  va_start(arguments, format);
  std::vsnprintf(&host.output[start], length + 1, format, arguments);
  va_end(arguments);
  host.attention = true;
  return length;
}

void lcdsim_found_memory(const void* data, uint64_t words, uint64_t word_bits, uint64_t stride) {
  host.memory = {data, words, word_bits, stride};
}

void vl_finish(const char* file, int line, const char*) {
  // The instant is completed, unless the design is calling $finish in a loop.
  constexpr int kMaxCalls = 1000;
  static int calls = 0;
  host.End(Ending::kFinished, Located(file, line, "$finish"));
  if (++calls > kMaxCalls) host.Abandon();
}

void vl_stop(const char* file, int line, const char*) {
  host.End(Ending::kStopped, Located(file, line, "$stop"));
  host.Abandon();
}

void vl_fatal(const char* file, int line, const char*, const char* message) {
  // Verilator blames the top module for this, which is the wrapper.
  const bool oscillates = std::strstr(message, "did not converge") != nullptr;
  host.End(
      Ending::kFailed,
      oscillates
          ? "the design's logic does not settle; Verilator's flag -Wwarn-UNOPTFLAT lists its loops"
          : Located(file, line, message));
  host.Abandon();
}

void vl_warn(const char* file, int line, const char*, const char* message) {
  if (!host.output.empty() && host.output.back() != '\n') host.output += '\n';
  host.output += lcdsim::kWarningMark + Located(file, line, message) + '\n';
  host.attention = true;
}

// The linker's --wrap sends the library's own calls here.
extern "C" {

std::FILE* __real_fopen(const char* path, const char* mode);

std::FILE* __wrap_fopen(const char* path, const char* mode) {
  return __real_fopen(*path == '/' ? path : (host.directory + '/' + path).c_str(), mode);
}

void __wrap_exit(int status) {
  host.End(Ending::kFailed, "the design's C code called exit(" + std::to_string(status) + ")");
  host.Abandon();
}

void __wrap_abort() {
  host.End(Ending::kFailed, "the design's C code called abort()");
  host.Abandon();
}

void __wrap___assert_fail(const char* condition, const char* file, unsigned line, const char*) {
  host.End(Ending::kFailed, Located(file, line, "assertion failed: ") + condition);
  host.Abandon();
}
}
