// The ways in which the C++ of a design can fail; see mortal.sv. Each fault is meant.
#include <unistd.h>

#include <cassert>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <stdexcept>
#include <string>
#include <thread>

namespace {

int* volatile nowhere = nullptr;
volatile int zero = 0;

void Segfault() { *nowhere = 1; }

int Recurse(int depth) {
  const volatile int frame[64] = {depth};
  return depth < 0 ? 0 : Recurse(depth + 1) + frame[zero];
}

void FreeTwice() {
  void* volatile block = std::malloc(1 << 12);
  void* volatile copy = block;
  std::free(block);
  std::free(copy);  // cppcheck-suppress doubleFree
}

void Block() {
  std::fclose(std::fopen("blocked", "w"));
  while (true) pause();
}

void SegfaultIfThereIs(const char* file) {
  if (access(file, F_OK) == 0) Segfault();
}

struct Global {
  Global() { SegfaultIfThereIs("crash-at-start"); }
  ~Global() { SegfaultIfThereIs("crash-at-exit"); }
} global;

}  // namespace

extern "C" void die(const char* how) {
  static const std::map<std::string, void (*)()> ways = {
      {"segfault", Segfault},
      {"initial", [] { SegfaultIfThereIs("crash-in-initial"); }},
      {"thread", [] { std::thread(Segfault).join(); }},
      {"recursion", [] { zero = Recurse(0); }},
      // Only some processors trap a division by zero.
      {"division", [] { std::raise(SIGFPE + 1000 / zero * zero); }},
      {"trap", [] { __builtin_trap(); }},
      {"double free", FreeTwice},
      {"abort", [] { std::abort(); }},
      {"assert", [] { assert(zero == 1); }},
      {"exit", [] { std::exit(0); }},
      {"_exit", [] { _exit(0); }},
      {"throw", [] { throw std::runtime_error("no luck"); }},
      {"throw int", [] { throw 1; }},
      {"kill", [] { std::raise(SIGKILL); }},
      {"terminate", [] { std::raise(SIGTERM); }},
      {"alarm", [] { std::raise(SIGALRM); }},
      {"block", Block},
      {"log", [] { std::fputs("kept", std::fopen("log.txt", "w")); }},
  };
  if (ways.count(how) != 0) ways.at(how)();
}

// As in a design that also has a bench of its own.
int main() { return 0; }
