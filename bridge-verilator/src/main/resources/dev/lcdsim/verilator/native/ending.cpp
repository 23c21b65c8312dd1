#include "ending.h"

#include <signal.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <exception>

namespace lcdsim {
namespace {

// With no limit at all, endless recursion would take the machine's memory.
constexpr rlim_t kMaxStackBytes = 1 << 30;
// How far beyond the stack's limit the frame that overflows it may reach.
constexpr uintptr_t kMaxFrameBytes = 64 << 20;

pid_t own_pid = 0;
uintptr_t stack_top = 0;
uintptr_t stack_bytes = 0;
bool leaving = false;
volatile sig_atomic_t terminated = 0;

[[noreturn]] void Die(std::string_view why) {
  End(Ending::kFailed, why);
  _exit(EXIT_FAILURE);
}

const char* Explain(int signal, const siginfo_t& info) {
  switch (signal) {
    case SIGSEGV:
      return stack_top - reinterpret_cast<uintptr_t>(info.si_addr) < stack_bytes + kMaxFrameBytes
                 ? "the design crashed: its stack overflowed"
                 : "the design crashed: a segmentation fault (SIGSEGV)";
    case SIGBUS:
      return "the design crashed: a bus error (SIGBUS)";
    case SIGFPE:
      return "the design crashed: an arithmetic fault, such as a division by zero (SIGFPE)";
    case SIGABRT:
      return "the design crashed: a library aborted, as it does on a damaged heap (SIGABRT)";
    default:
      return "the design crashed: an illegal instruction or a trap";
  }
}

void OnCrash(int signal, siginfo_t* info, void*) { Die(Explain(signal, *info)); }
void OnTerminate(int, siginfo_t*, void*) { terminated = 1; }
// The terminal sends these to the bridge too, which decides. SIG_IGN would pass on to children.
void OnTerminalSignal(int, siginfo_t*, void*) {}

void OnExit(int status, void*) {
  if (leaving) return;
  End(Ending::kFailed, "the design's C code called exit(" + std::to_string(status) + ")");
}

// Verilator's coroutines answer an exception with abort().
[[noreturn]] void OnAbort() {
  if (!std::current_exception()) Die("the design's C code called abort()");
  const std::string uncaught = "the design's C++ code threw an exception that nothing caught";
  try {
    std::rethrow_exception(std::current_exception());
  } catch (const std::exception& exception) {
    Die(uncaught + ": " + exception.what());
  } catch (...) {
    Die(uncaught);
  }
}

void Handle(std::initializer_list<int> signals, void (*handler)(int, siginfo_t*, void*),
            int flags) {
  struct sigaction action = {};
  action.sa_sigaction = handler;
  action.sa_flags = SA_SIGINFO | flags;
  for (const int signal : signals) sigaction(signal, &action, nullptr);
}

void WatchStack() {
  rlimit limit = {};
  getrlimit(RLIMIT_STACK, &limit);
  stack_bytes = limit.rlim_cur = std::min(limit.rlim_cur, kMaxStackBytes);
  setrlimit(RLIMIT_STACK, &limit);
  stack_top = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  static char spare_stack[1 << 16];
  const stack_t spare = {spare_stack, 0, sizeof spare_stack};
  sigaltstack(&spare, nullptr);
}

}  // namespace

bool finishing = false;
std::string finish_cause;

void WatchProcess() {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != channel.header().bridge_pid) _exit(EXIT_FAILURE);
  own_pid = getpid();
  const rlimit no_core = {};
  setrlimit(RLIMIT_CORE, &no_core);
  WatchStack();
  Handle({SIGSEGV, SIGBUS, SIGFPE, SIGABRT, SIGILL, SIGTRAP}, OnCrash, SA_ONSTACK);
  Handle({SIGTERM}, OnTerminate, 0);
  Handle({SIGINT, SIGHUP, SIGQUIT}, OnTerminalSignal, SA_RESTART);
  on_exit(OnExit, nullptr);
  std::set_terminate(OnAbort);
}

void End(Ending how, std::string_view why) {
  Header& header = channel.header();
  // A process that the design forked does not speak for it.
  if (getpid() != own_pid || header.ending >= Ending::kStopped) return;
  header.message[why.copy(header.message, Header::kMessageBytes - 1)] = '\0';
  header.ending = how;
}

void Leave(Ending how, std::string_view why) {
  End(how, why);
  leaving = true;
  std::exit(EXIT_SUCCESS);
}

void LeaveIfTerminated() {
  if (terminated && !leaving) Leave(Ending::kFailed, "the design was ended by SIGTERM");
}

}  // namespace lcdsim

// The linker's --wrap sends the design's own calls here.
extern "C" {

void __wrap_abort() { lcdsim::OnAbort(); }

void __wrap___assert_fail(const char* condition, const char* file, unsigned line, const char*) {
  lcdsim::Die(lcdsim::Located(file, line, "assertion failed: ") + condition);
}
}
