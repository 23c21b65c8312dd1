// What ends a run. The C functions turn it into a status and a message.
#ifndef LCDSIM_FAILURE_H_
#define LCDSIM_FAILURE_H_

#include <stdexcept>
#include <string>

#include "lcdsim.h"

namespace lcdsim {

struct Failure : std::runtime_error {
  Failure(lcdsim_status cause, const std::string& message)
      : std::runtime_error(message), status(cause) {}

  lcdsim_status status;
};

inline void Require(bool condition, const char* complaint) {
  if (!condition) throw Failure(LCDSIM_ERROR_USAGE, complaint);
}

}  // namespace lcdsim

#endif  // LCDSIM_FAILURE_H_
