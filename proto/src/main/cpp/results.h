// The kernel's findings, frames and report as C structures and as text for a log.
#ifndef LCDSIM_RESULTS_H_
#define LCDSIM_RESULTS_H_

#include <deque>
#include <string>
#include <vector>

#include "lcdsim.h"
#include "lcdsim/v1/lcdsim.pb.h"

namespace lcdsim {

// Owns all that the structures point to.
class Results {
 public:
  const lcdsim_finding* Add(const v1::Finding& finding);
  const lcdsim_frame* Add(const v1::Frame& frame);
  const lcdsim_report* Add(const v1::Report& report);

 private:
  const char* Keep(std::string text) { return texts_.emplace_back(std::move(text)).c_str(); }
  const char* const* Keep(const google::protobuf::RepeatedPtrField<std::string>& lines);

  std::deque<std::string> texts_;
  std::deque<std::vector<const char*>> lists_;
  std::deque<lcdsim_finding> findings_;
  std::deque<lcdsim_frame> frames_;
  std::vector<const lcdsim_finding*> report_findings_;
  std::vector<const lcdsim_frame*> report_frames_;
  lcdsim_report report_{};
};

}  // namespace lcdsim

#endif  // LCDSIM_RESULTS_H_
