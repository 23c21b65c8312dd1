// One Simulate call, as bytes. It keeps gRPC's slow headers to one translation unit.
#ifndef LCDSIM_CONNECTION_H_
#define LCDSIM_CONNECTION_H_

#include <memory>
#include <optional>
#include <string>

#include "access.h"

namespace lcdsim {

// Works on the caller's thread. Throws Failure.
class Connection {
 public:
  explicit Connection(const Access& access);
  ~Connection();

  // Waits only for the request before. If the call has ended, Receive says why.
  void Send(const std::string& request);
  // The next response; without `wait`, only if it has come.
  std::optional<std::string> Receive(bool wait);
  // Ends the call in good order, after its last response.
  void Close();

 private:
  class Call;
  std::unique_ptr<Call> call_;
};

}  // namespace lcdsim

#endif  // LCDSIM_CONNECTION_H_
