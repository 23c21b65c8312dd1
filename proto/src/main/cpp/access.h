// Where the kernel is, and how to be let in.
#ifndef LCDSIM_ACCESS_H_
#define LCDSIM_ACCESS_H_

#include <chrono>
#include <string>

namespace lcdsim {

inline constexpr char kAdvice[] =
    "Start the bench with `lcdsim bench -- COMMAND`, or set LCDSIM_KERNEL to the HOST:PORT of a "
    "running `lcdsim serve`";

struct Access {
  std::string kernel;
  std::string trust;
  std::string token;
  std::chrono::milliseconds patience = std::chrono::seconds(10);
};

// Fills in from the environment what was left empty, and checks the whole.
Access Complete(Access access);
bool IsLoopback(const std::string& address);
std::string ReadFile(const std::string& path);

}  // namespace lcdsim

#endif  // LCDSIM_ACCESS_H_
