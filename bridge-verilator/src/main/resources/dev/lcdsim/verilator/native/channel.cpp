#include "channel.h"

#include <sched.h>
#include <sys/shm.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>

#include "change_encoder.h"
#include "ending.h"

namespace lcdsim {
namespace {

// Longer than most round trips to the kernel, which sleeping and waking would lengthen by a third.
constexpr std::chrono::microseconds kSpin(200);

void Wait(sem_t& semaphore) {
  do {
    LeaveIfTerminated();
  } while (sem_wait(&semaphore) != 0);
}

void SpinThenWait(sem_t& semaphore) {
  const auto until = std::chrono::steady_clock::now() + kSpin;
  while (sem_trywait(&semaphore) != 0) {
    if (std::chrono::steady_clock::now() > until) return Wait(semaphore);
    sched_yield();
  }
}

}  // namespace

Channel channel;

void Channel::Attach() {
  const char* id = std::getenv("LCDSIM_CHANNEL");
  void* memory = shmat(id == nullptr ? -1 : std::atoi(id), nullptr, 0);
  if (reinterpret_cast<intptr_t>(memory) == -1) {
    std::perror("lcdsim: the design cannot reach the bridge");
    _exit(EXIT_FAILURE);
  }
  header_ = static_cast<Header*>(memory);
  changes_ = At<Change>(header_->changes_at);
  BeginSlice();
}

void Channel::Print(std::string_view text) {
  while (!text.empty()) {
    if (slice_->output_bytes == Slice::kOutputBytes) Publish(Pause::kYield);
    const size_t copied = text.copy(slice_->output + slice_->output_bytes,
                                    Slice::kOutputBytes - slice_->output_bytes);
    slice_->output_bytes += copied;
    text.remove_prefix(copied);
  }
}

void Channel::Publish(Pause pause, int64_t sync_ps) {
  slice_->pause = pause;
  slice_->time_ps = header_->position.time_ps;
  slice_->sync_ps = sync_ps;
  slice_->encoded_bytes =
      ChangeEncoder(changes_, slice_->change_count).Encode(reinterpret_cast<char*>(slice_ + 1));
  ++header_->published;
  sem_post(&header_->slice_ready);
  BeginSlice();
  if (pause != Pause::kYield) SpinThenWait(header_->request_ready);
}

// The bridge leaves a slice empty.
void Channel::BeginSlice() {
  Wait(header_->slice_free);
  slice_ =
      At<Slice>(header_->slices_at + header_->published % header_->slices * header_->slice_bytes);
}

}  // namespace lcdsim
