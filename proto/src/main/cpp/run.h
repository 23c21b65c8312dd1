// An open run: gathers changes into instants, and plays the forecasts so that it seldom waits.
#ifndef LCDSIM_RUN_H_
#define LCDSIM_RUN_H_

#include <vector>

#include "forecast_player.h"
#include "stream.h"

namespace lcdsim {

class Run {
 public:
  Run(Stream& stream, const v1::Open& open, const v1::Opened& opened);

  void Change(int64_t time_ps, uint32_t signal, uint64_t value, uint64_t unknown);
  void Observe(int64_t time_ps, uint32_t signal, uint64_t value, uint64_t unknown);
  void Sample(int64_t time_ps, uint32_t signal, uint64_t bits);
  lcdsim_lines Drive(int64_t time_ps, uint32_t signal);
  int64_t NextDrivePs() const;
  // The answer is empty unless the transaction reads or asks for its ACKs.
  v1::Synced Transact(v1::Transaction transaction);
  v1::Frame Frame(int64_t time_ps, uint32_t chip);
  void Finish(int64_t time_ps, const char* incomplete);

 private:
  struct Level {
    uint64_t value = 0;
    uint64_t unknown = 0;
  };

  struct Signal {
    uint64_t wired = 0;
    Level next;
    Level sent;
    bool touched = false;
    bool ever_sent = false;
    lcdsim_lines shown{};

    bool has_news() const {
      return !ever_sent || next.value != sent.value || next.unknown != sent.unknown;
    }
  };

  Signal& At(uint32_t signal);
  void MoveTo(int64_t time_ps);
  void EndInstant();
  v1::Synced Sync(bool frames);
  void Adopt(const google::protobuf::RepeatedPtrField<v1::Forecast>& forecasts);

  Stream& stream_;
  ForecastPlayer player_;
  std::vector<Signal> signals_;
  std::vector<uint32_t> touched_;  // The signals with a change in this instant.
  const uint32_t chips_;
  const bool has_forecasts_;
  bool forecasts_stale_ = false;
  int64_t now_ps_ = 0;
  uint32_t instants_ = 0;
};

}  // namespace lcdsim

#endif  // LCDSIM_RUN_H_
