#include "stream.h"

#include <algorithm>

#include "failure.h"

namespace lcdsim {
namespace {

constexpr uint32_t kProtocolVersion = 1;
// The most that each item can take on the wire.
constexpr size_t kChangeBytes = 40;
constexpr size_t kActivityBytes = 128;
constexpr size_t kBatchBytes = 4096 * kChangeBytes;
constexpr std::chrono::milliseconds kFreshFor(200);

}  // namespace

v1::Opened Stream::Open(const Access& access, v1::Open open) {
  open.set_protocol_version(kProtocolVersion);
  open.set_client("liblcdsim");
  open.set_heartbeats(true);
  open.set_stream_findings(listener != nullptr);
  *request_.mutable_open() = std::move(open);
  connection_ = std::make_unique<Connection>(access);
  Send();
  v1::Opened opened = Await(v1::SimulateResponse::kOpened).opened();
  if (opened.protocol_version() != kProtocolVersion) {
    throw Failure(LCDSIM_ERROR_VERSION, "the kernel chose a protocol that this library lacks");
  }
  const size_t limit = opened.max_request_bytes();
  most_bytes_ = limit == 0 ? kBatchBytes : std::min(kBatchBytes, limit / 2);
  return opened;
}

void Stream::Change(int64_t time_ps, uint32_t signal, uint64_t value, uint64_t unknown) {
  MakeRoom(kChangeBytes);
  if (!changes_) {
    changes_ = request_.mutable_batch()->add_activities()->mutable_changes();
    changes_->set_start_ps(last_change_ps_);
  }
  changes_->add_delta_ps(time_ps - last_change_ps_);
  changes_->add_signal(signal);
  changes_->add_value(value);
  changes_->add_unknown(unknown);
  last_change_ps_ = time_ps;
}

void Stream::Sample(int64_t time_ps, uint32_t signal, uint64_t bits) {
  MakeRoom(kActivityBytes);
  changes_ = nullptr;
  v1::Sample* sample = request_.mutable_batch()->add_activities()->mutable_sample();
  sample->set_time_ps(time_ps);
  sample->set_signal(signal);
  sample->set_bits(bits);
}

void Stream::Transact(v1::Transaction transaction) {
  MakeRoom(kActivityBytes + transaction.data().size());
  changes_ = nullptr;
  *request_.mutable_batch()->add_activities()->mutable_transaction() = std::move(transaction);
}

void Stream::KeepFresh() {
  if (Clock::now() - sent_ > kFreshFor) Flush();
}

v1::Synced Stream::Sync(int64_t time_ps, bool frames) {
  v1::Sync* sync = request_.mutable_batch()->mutable_sync();
  sync->set_time_ps(time_ps);
  sync->set_frames(frames);
  Send();
  ++round_trips_;
  return std::move(*Await(v1::SimulateResponse::kSynced).mutable_synced());
}

void Stream::Finish(int64_t time_ps, const char* incomplete) {
  Flush();
  request_.mutable_finish()->set_time_ps(time_ps);
  request_.mutable_finish()->set_incomplete(incomplete);
  Send();
  report_ = results_.Add(Await(v1::SimulateResponse::kReport).report());
  try {
    connection_->Close();
  } catch (const Failure&) {
    // The report is in, so a kernel that goes silent now has lost nothing.
  }
  Abandon();
}

void Stream::MakeRoom(size_t bytes) {
  if (bytes_ + bytes > most_bytes_) Flush();
  bytes_ += bytes;
}

// An empty batch goes too: it tells a server with an idle limit that the run is alive.
void Stream::Flush() {
  request_.mutable_batch();
  Send();
  while (const auto response = connection_->Receive(false)) Handle(*response);
}

void Stream::Send() {
  connection_->Send(request_.SerializeAsString());
  request_.Clear();
  changes_ = nullptr;
  bytes_ = 0;
  sent_ = Clock::now();
}

v1::SimulateResponse Stream::Await(v1::SimulateResponse::KindCase kind) {
  for (;;) {
    v1::SimulateResponse response = Handle(connection_->Receive(true).value());
    if (response.kind_case() == kind) return response;
  }
}

v1::SimulateResponse Stream::Handle(const std::string& bytes) {
  v1::SimulateResponse response;
  if (!response.ParseFromString(bytes)) {
    throw Failure(LCDSIM_ERROR_PROTOCOL, "the kernel sent a response that does not parse");
  }
  if (response.has_finding() && listener) listener(Results().Add(response.finding()));
  if (response.has_error()) {
    const v1::Error& error = response.error();
    if (error.has_report()) report_ = results_.Add(error.report());
    const bool known =
        error.kind() >= v1::ERROR_KIND_VERSION && error.kind() <= v1::ERROR_KIND_UNAVAILABLE;
    throw Failure(known ? static_cast<lcdsim_status>(error.kind()) : LCDSIM_ERROR_INTERNAL,
                  error.message());
  }
  return response;
}

}  // namespace lcdsim
