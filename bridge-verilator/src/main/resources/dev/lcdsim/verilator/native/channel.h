// The memory that the design's process shares with the bridge, as Channel.java lays it out.
// Changes, output and the time are written straight into it, so the bridge has them however the
// process ends.
#ifndef LCDSIM_CHANNEL_H_
#define LCDSIM_CHANNEL_H_

#include <semaphore.h>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "model.h"

namespace lcdsim {

struct Change {
  int64_t time_ps = 0;
  uint64_t signal = 0;
  uint64_t value = 0;
  uint64_t unknown = 0;
  uint64_t program_counter = 0;
};

// The array that holds the firmware; `words` is 0 if the variable is no array of words.
struct Memory {
  char* data = nullptr;
  uint64_t words = 0;
  uint64_t word_bits = 0;
  uint64_t stride_bytes = 0;
};

// Why a slice ends. After kLoad and kSync the design waits for a request.
enum class Pause : int64_t { kYield, kSync, kLoad, kTimeUp };

enum class Ending : int64_t { kNone, kTimeUp, kFinished, kStopped, kFailed };

// Parts that different processors write are this far apart.
inline constexpr size_t kLineBytes = 128;

// A stretch of the run. Its encoded changes follow it.
struct Slice {
  static constexpr size_t kOutputBytes = 1 << 16;

  Pause pause;
  int64_t time_ps;
  int64_t sync_ps;
  uint64_t change_count;
  uint64_t encoded_bytes;
  uint64_t output_bytes;
  char output[kOutputBytes];
};

struct Header {
  static constexpr size_t kMessageBytes = 4096;

  alignas(kLineBytes) sem_t slice_ready;
  alignas(kLineBytes) sem_t slice_free;
  alignas(kLineBytes) sem_t request_ready;
  alignas(kLineBytes) Position position;
  alignas(kLineBytes) std::atomic<uint64_t> published;
  Ending ending;
  Memory memory;
  int64_t bridge_pid;
  uint64_t slices;
  uint64_t slice_bytes;
  // Offsets from the start of the header.
  uint64_t slices_at;
  uint64_t changes_at;
  uint64_t request_at;
  alignas(kLineBytes) char message[kMessageBytes];
};

// The slices are a ring, so the design runs on while the bridge passes earlier ones to the kernel.
class Channel {
 public:
  // Finds the memory that the environment names, or ends the process.
  void Attach();

  Header& header() const { return *header_; }
  // The setup at first, and then what the last Publish waited for.
  const int64_t* request() const { return At<int64_t>(header_->request_at); }
  uint64_t change_count() const { return slice_->change_count; }

  void Add(const Change& change) {
    changes_[slice_->change_count] = change;
    std::atomic_signal_fence(std::memory_order_release);  // The process may be killed here.
    ++slice_->change_count;
  }

  void Print(std::string_view text);
  // Hands the slice to the bridge and begins the next.
  void Publish(Pause pause, int64_t sync_ps = 0);

 private:
  template <typename Part>
  Part* At(uint64_t offset) const {
    return reinterpret_cast<Part*>(reinterpret_cast<char*>(header_) + offset);
  }

  void BeginSlice();

  Header* header_ = nullptr;
  Slice* slice_ = nullptr;
  Change* changes_ = nullptr;
};

extern Channel channel;

}  // namespace lcdsim

#endif  // LCDSIM_CHANNEL_H_
