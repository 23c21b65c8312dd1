// Writes changes as the Changes message of lcdsim.proto. Building that in Java, number by number,
// would cost a busy bus a fifth of its speed.
#ifndef LCDSIM_CHANGE_ENCODER_H_
#define LCDSIM_CHANGE_ENCODER_H_

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "session.h"

namespace lcdsim {

class ChangeEncoder {
 public:
  // The result is valid until the next call, and empty if there are no changes.
  std::string_view Encode(const std::vector<Change>& changes) {
    if (changes.empty()) return {};
    const size_t most = kFields * (changes.size() + 1) * kMaxVarintBytes;
    if (bytes_.size() < most) bytes_.resize(most);
    int64_t last_ps = changes.front().time_ps;
    char* out = Varint(Varint(bytes_.data(), kStartPs << kWireTypeBits), last_ps);
    out = Column(out, kDeltaPs, changes, [&](const Change& change) {
      return change.time_ps - std::exchange(last_ps, change.time_ps);
    });
    out = Column(out, kSignal, changes, [](const Change& change) { return change.signal; });
    out = Column(out, kValue, changes, [](const Change& change) { return change.value; });
    out = Column(out, kUnknown, changes, [](const Change& change) { return change.unknown; });
    out = Column(out, kProgramCounter, changes,
                 [](const Change& change) { return change.program_counter; });
    return {bytes_.data(), static_cast<size_t>(out - bytes_.data())};
  }

 private:
  enum Field { kStartPs = 1, kDeltaPs, kSignal, kValue, kUnknown, kProgramCounter };
  static constexpr size_t kFields = kProgramCounter;
  static constexpr int kWireTypeBits = 3;
  static constexpr int kLengthDelimited = 2;
  static constexpr size_t kMaxVarintBytes = 10;
  static constexpr int kLengthBytes = 4;
  static constexpr int kDigitBits = 7;
  static constexpr uint64_t kMore = 1 << kDigitBits;

  static char* Varint(char* out, uint64_t number) {
    for (; number >= kMore; number >>= kDigitBits) *out++ = static_cast<char>(number | kMore);
    *out++ = static_cast<char>(number);
    return out;
  }

  template <typename Number>
  static char* Column(char* start, Field field, const std::vector<Change>& changes, Number number) {
    char* length = Varint(start, field << kWireTypeBits | kLengthDelimited);
    char* out = length + kLengthBytes;
    uint64_t any = 0;
    for (const Change& change : changes) {
      const uint64_t value = number(change);
      any |= value;
      out = Varint(out, value);
    }
    // The last two columns may be left out where they are all zero.
    if (any == 0 && field >= kUnknown) return start;
    // A varint may have leading zeros, so its room can be set aside before its value is known.
    size_t size = out - length - kLengthBytes;
    for (int left = kLengthBytes; left > 0; --left, size >>= kDigitBits) {
      *length++ = static_cast<char>((size % kMore) | (left > 1 ? kMore : 0));
    }
    return out;
  }

  std::vector<char> bytes_;
};

}  // namespace lcdsim

#endif  // LCDSIM_CHANGE_ENCODER_H_
