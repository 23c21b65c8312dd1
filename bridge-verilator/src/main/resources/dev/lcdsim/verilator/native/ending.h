// Tells the bridge why the design's process ends. One that ends without a word has failed.
#ifndef LCDSIM_ENDING_H_
#define LCDSIM_ENDING_H_

#include <string>
#include <string_view>

#include "channel.h"

namespace lcdsim {

// The design has called $finish, so the clock loop should return.
extern bool finishing;
// Where it did.
extern std::string finish_cause;

// Prepares for crashes, for signals and for the death of the bridge.
void WatchProcess();
// Notes why the process will end. The first failure counts. A signal handler may call it.
void End(Ending how, std::string_view why);
// Ends the process in good order, so that the design's files are flushed.
[[noreturn]] void Leave(Ending how, std::string_view why);
void LeaveIfTerminated();

inline std::string Located(const char* file, int line, const char* text) {
  if (file == nullptr || *file == '\0') return text;
  return file + (line > 0 ? ":" + std::to_string(line) : "") + ": " + text;
}

}  // namespace lcdsim

#endif  // LCDSIM_ENDING_H_
