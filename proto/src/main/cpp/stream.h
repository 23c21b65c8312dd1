// The protocol of one run: gathers activities into batches, and sorts the kernel's responses.
#ifndef LCDSIM_STREAM_H_
#define LCDSIM_STREAM_H_

#include <chrono>
#include <functional>

#include "connection.h"
#include "results.h"

namespace lcdsim {

class Stream {
 public:
  std::function<void(const lcdsim_finding*)> listener;

  v1::Opened Open(const Access& access, v1::Open open);
  void Change(int64_t time_ps, uint32_t signal, uint64_t value, uint64_t unknown);
  void Sample(int64_t time_ps, uint32_t signal, uint64_t bits);
  void Transact(v1::Transaction transaction);
  // Sends a batch that has waited long, so that a slow bench sees its findings as it goes.
  void KeepFresh();
  v1::Synced Sync(int64_t time_ps, bool frames);
  void Finish(int64_t time_ps, const char* incomplete);
  void Abandon() { connection_.reset(); }

  const lcdsim_report* report() const { return report_; }
  uint64_t round_trips() const { return round_trips_; }

 private:
  using Clock = std::chrono::steady_clock;

  void MakeRoom(size_t bytes);
  void Flush();
  void Send();
  v1::SimulateResponse Await(v1::SimulateResponse::KindCase kind);
  v1::SimulateResponse Handle(const std::string& bytes);

  std::unique_ptr<Connection> connection_;
  v1::SimulateRequest request_;
  v1::Changes* changes_ = nullptr;  // The last activity of the request, if it is of that kind.
  int64_t last_change_ps_ = 0;
  size_t bytes_ = 0;
  size_t most_bytes_ = 0;
  Clock::time_point sent_;
  uint64_t round_trips_ = 0;
  Results results_;
  const lcdsim_report* report_ = nullptr;
};

}  // namespace lcdsim

#endif  // LCDSIM_STREAM_H_
