#include "results.h"

#include <algorithm>
#include <iterator>

namespace lcdsim {
namespace {

// Exact, in the largest unit that fits: "52.3010005 ms".
std::string TimeText(int64_t time_ps) {
  constexpr const char* kUnits[] = {"ps", "ns", "µs", "ms", "s"};
  constexpr int64_t kStep = 1000;
  size_t unit = 0;
  int64_t scale = 1;
  for (; unit + 1 < std::size(kUnits) && std::abs(time_ps) / scale >= kStep; ++unit) scale *= kStep;
  std::string decimals = "." + std::to_string(scale + std::abs(time_ps) % scale).substr(1);
  decimals.erase(decimals.find_last_not_of(".0") + 1);
  return std::to_string(time_ps / scale) + decimals + " " + kUnits[unit];
}

std::string Count(uint64_t count, const char* noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string FindingText(const v1::Finding& finding) {
  const char* label = finding.severity() == v1::SEVERITY_ERROR ? "error" : "warning";
  std::string text = finding.waiver().empty() ? label : "waived";
  text += "[" + finding.rule() + "] " + finding.chip() + " at " + TimeText(finding.time_ps()) +
          ": " + finding.message();
  if (!finding.activity().empty()) text += "\n  while " + finding.activity();
  if (!finding.advice().empty()) text += "\n  " + finding.advice();
  return text;
}

// A character display's text, or else the dots, two rows to a line.
std::string Picture(const v1::Frame& frame) {
  constexpr const char* kBlocks[2][2] = {{" ", "▄"}, {"▀", "█"}};
  std::string text;
  for (const std::string& line : frame.text()) text += "  |" + line + "|\n";
  if (!text.empty()) return text;
  for (int row = 0; row < frame.pixels_size(); row += 2) {
    const std::string& upper = frame.pixels(row);
    std::string lower = row + 1 < frame.pixels_size() ? frame.pixels(row + 1) : "";
    lower.resize(upper.size(), '.');
    text += "  |";
    for (size_t column = 0; column < upper.size(); ++column) {
      const bool unknown = upper[column] == '?' || lower[column] == '?';
      text += unknown ? "?" : kBlocks[upper[column] == '#'][lower[column] == '#'];
    }
    text += "|\n";
  }
  return text;
}

std::string Verdict(const lcdsim_report& report) {
  std::string text = report.passed ? "PASS: " : "FAIL: ";
  if (*report.incomplete) text = std::string("INCOMPLETE: ") + report.incomplete + "; so far ";
  text += Count(report.errors, "error") + " and " + Count(report.warnings, "warning") + " in " +
          Count(report.checks, "check") + " over " + TimeText(report.end_ps);
  if (report.undecided > 0) text += ", " + std::to_string(report.undecided) + " undecided";
  return text;
}

}  // namespace

const lcdsim_finding* Results::Add(const v1::Finding& finding) {
  lcdsim_finding& kept = findings_.emplace_back();
  kept.chip = Keep(finding.chip());
  kept.rule = Keep(finding.rule());
  kept.text = Keep(FindingText(finding));
  kept.is_error = finding.severity() == v1::SEVERITY_ERROR;
  kept.is_waived = !finding.waiver().empty();
  kept.time_ps = finding.time_ps();
  kept.has_interval = finding.has_interval();
  kept.measured_ps = finding.interval().to_ps() - finding.interval().from_ps();
  kept.limit_ps = finding.interval().limit_ps();
  return &kept;
}

const lcdsim_frame* Results::Add(const v1::Frame& frame) {
  lcdsim_frame& kept = frames_.emplace_back();
  kept.chip = Keep(frame.chip());
  kept.rows = frame.pixels_size();
  kept.pixels = Keep(frame.pixels());
  kept.lines = frame.text_size();
  kept.text = Keep(frame.text());
  kept.frame_hz = frame.frame_hz();
  kept.vlcd = frame.vlcd();
  return &kept;
}

const lcdsim_report* Results::Add(const v1::Report& report) {
  std::string text;
  for (const v1::ChipReport& chip : report.chips()) {
    report_frames_.push_back(Add(chip.frame()));
    text += chip.frame().chip() + " (" + chip.model() + ")\n" + Picture(chip.frame());
    for (const v1::RuleCount& rule : chip.rules()) {
      report_.checks += rule.checked();
      report_.undecided += rule.undecided();
      (rule.severity() == v1::SEVERITY_ERROR ? report_.errors : report_.warnings) +=
          rule.violated();
      if (rule.violated() == 0) continue;
      text += "  " + rule.rule() + " was broken " + Count(rule.violated(), "time") + "\n";
    }
  }
  std::transform(report.findings().begin(), report.findings().end(),
                 std::back_inserter(report_findings_),
                 [this](const v1::Finding& finding) { return Add(finding); });
  report_.passed = report.passed();
  report_.incomplete = Keep(report.incomplete());
  report_.end_ps = report.end_ps();
  report_.finding_count = report_findings_.size();
  report_.findings = report_findings_.data();
  report_.frame_count = report_frames_.size();
  report_.frames = report_frames_.data();
  report_.text = Keep(text + Verdict(report_));
  return &report_;
}

const char* const* Results::Keep(const google::protobuf::RepeatedPtrField<std::string>& lines) {
  std::vector<const char*>& list = lists_.emplace_back();
  std::transform(lines.begin(), lines.end(), std::back_inserter(list),
                 [this](const std::string& line) { return Keep(line); });
  return list.data();
}

}  // namespace lcdsim
