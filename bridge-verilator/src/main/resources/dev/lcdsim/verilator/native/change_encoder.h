// Writes changes as the Changes message of lcdsim.proto. Building that in Java, number by number,
// would cost a busy bus a fifth of its speed.
#ifndef LCDSIM_CHANGE_ENCODER_H_
#define LCDSIM_CHANGE_ENCODER_H_

#include <cstdint>
#include <utility>

#include "channel.h"

namespace lcdsim {

class ChangeEncoder {
 public:
  ChangeEncoder(const Change* changes, size_t count) : begin_(changes), end_(changes + count) {}

  // Returns how many bytes it wrote: none without changes, and at most ten for each
  // field of each change and of one more.
  size_t Encode(char* bytes) const {
    if (begin_ == end_) return 0;
    int64_t last_ps = begin_->time_ps;
    char* out = Varint(Varint(bytes, kStartPs << kWireTypeBits), last_ps);
    out = Column(out, kDeltaPs, [&](const Change& change) {
      return change.time_ps - std::exchange(last_ps, change.time_ps);
    });
    out = Column(out, kSignal, [](const Change& change) { return change.signal; });
    out = Column(out, kValue, [](const Change& change) { return change.value; });
    out = Column(out, kUnknown, [](const Change& change) { return change.unknown; });
    out = Column(out, kProgramCounter, [](const Change& change) { return change.program_counter; });
    return out - bytes;
  }

 private:
  enum Field { kStartPs = 1, kDeltaPs, kSignal, kValue, kUnknown, kProgramCounter };
  static constexpr int kWireTypeBits = 3;
  static constexpr int kLengthDelimited = 2;
  static constexpr int kLengthBytes = 4;
  static constexpr int kDigitBits = 7;
  static constexpr uint64_t kMore = 1 << kDigitBits;

  static char* Varint(char* out, uint64_t number) {
    for (; number >= kMore; number >>= kDigitBits) *out++ = static_cast<char>(number | kMore);
    *out++ = static_cast<char>(number);
    return out;
  }

  template <typename Number>
  char* Column(char* start, Field field, Number number) const {
    char* length = Varint(start, field << kWireTypeBits | kLengthDelimited);
    char* out = length + kLengthBytes;
    uint64_t any = 0;
    for (const Change *change = begin_, *end = end_; change != end; ++change) {
      const uint64_t value = number(*change);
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

  const Change* begin_;
  const Change* end_;
};

}  // namespace lcdsim

#endif  // LCDSIM_CHANGE_ENCODER_H_
