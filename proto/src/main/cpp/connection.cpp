#include "connection.h"

#include <grpcpp/create_channel.h>
#include <grpcpp/generic/generic_stub.h>
#include <grpcpp/security/credentials.h>

#include <deque>

#include "failure.h"

namespace lcdsim {
namespace {

constexpr char kMethod[] = "/lcdsim.v1.KernelService/Simulate";

std::shared_ptr<grpc::Channel> Connect(const Access& access) {
  grpc::ChannelArguments arguments;
  arguments.SetMaxReceiveMessageSize(-1);
  arguments.SetInt(GRPC_ARG_ENABLE_RETRIES, 0);
  arguments.SetInt(GRPC_ARG_SERVICE_CONFIG_DISABLE_RESOLUTION, 1);
  // A shared connection would pass one run's failure to connect on to the next.
  arguments.SetInt(GRPC_ARG_USE_LOCAL_SUBCHANNEL_POOL, 1);
  if (IsLoopback(access.kernel)) arguments.SetInt(GRPC_ARG_ENABLE_HTTP_PROXY, 0);
  auto credentials = grpc::InsecureChannelCredentials();
  if (!access.trust.empty()) {
    grpc::SslCredentialsOptions tls;
    if (access.trust != "system") {
      tls.pem_root_certs = ReadFile(access.trust);
      if (tls.pem_root_certs.find("BEGIN CERTIFICATE") == std::string::npos) {
        throw Failure(LCDSIM_ERROR_USAGE, access.trust + " holds no PEM certificate");
      }
    }
    credentials = grpc::SslCredentials(tls);
  }
  return grpc::CreateCustomChannel("dns:///" + access.kernel, credentials, arguments);
}

}  // namespace

// A read is always under way, so that the kernel is never held up by what it sends.
class Connection::Call {
 public:
  explicit Call(Access access) : access_(std::move(access)), stub_(Connect(access_)) {
    if (!access_.token.empty()) context_.AddMetadata("authorization", "Bearer " + access_.token);
    stream_ = stub_.PrepareCall(&context_, kMethod, &queue_);
    stream_->StartCall(Begin(writing_));
    stream_->Read(&incoming_, Begin(reading_));
  }

  ~Call() {
    context_.TryCancel();
    queue_.Shutdown();
    void* tag = nullptr;
    bool ok = false;
    while (queue_.Next(&tag, &ok)) {
    }
  }

  void Send(const std::string& request) {
    Await(writing_);
    if (broken_) return;
    grpc::Slice slice(request);
    stream_->Write(grpc::ByteBuffer(&slice, 1), Begin(writing_));
  }

  std::optional<std::string> Receive(bool wait) {
    while (responses_.empty() && reading_) {
      if (!Poll(wait)) return std::nullopt;
    }
    if (responses_.empty()) throw Explain();
    std::string response = std::move(responses_.front());
    responses_.pop_front();
    return response;
  }

  void Close() {
    Await(writing_);
    if (!broken_) stream_->WritesDone(Begin(writing_));
    Await(writing_);
    Await(reading_);
  }

 private:
  // An operation's tag is the flag that says it is under way.
  static void* Begin(bool& operation) {
    operation = true;
    return &operation;
  }

  void Await(const bool& operation) {
    while (operation) Poll(true);
  }

  bool Poll(bool wait) {
    const gpr_timespec deadline =
        gpr_time_add(gpr_now(GPR_CLOCK_MONOTONIC),
                     gpr_time_from_millis(wait ? access_.patience.count() : 0, GPR_TIMESPAN));
    void* tag = nullptr;
    bool ok = false;
    if (queue_.AsyncNext(&tag, &ok, wait ? deadline : gpr_inf_past(GPR_CLOCK_MONOTONIC)) !=
        grpc::CompletionQueue::GOT_EVENT) {
      if (!wait) return false;
      throw Failure(LCDSIM_ERROR_CONNECTION, Kernel() + " has been silent for " +
                                                 std::to_string(access_.patience.count()) + " ms");
    }
    *static_cast<bool*>(tag) = false;
    broken_ |= !ok;
    if (ok && tag == &reading_) {
      grpc::Slice bytes;
      (void)incoming_.DumpToSingleSlice(&bytes);
      responses_.emplace_back(bytes.begin(), bytes.end());
      heard_ = true;
      incoming_.Clear();
      stream_->Read(&incoming_, Begin(reading_));
    }
    return true;
  }

  std::string Kernel() const { return "the kernel at " + access_.kernel; }

  Failure Explain() {
    stream_->Finish(&status_, Begin(finishing_));
    Await(finishing_);
    const std::string detail = status_.error_message();
    switch (status_.error_code()) {
      case grpc::OK:
        return {LCDSIM_ERROR_CONNECTION, Kernel() + " ended the run without a report"};
      case grpc::UNIMPLEMENTED:
        return {LCDSIM_ERROR_CONNECTION, access_.kernel + " is not an lcdsim kernel"};
      case grpc::RESOURCE_EXHAUSTED:
        return {LCDSIM_ERROR_LIMIT, "a request to " + Kernel() + " is too large: " + detail};
      case grpc::UNAUTHENTICATED:
      case grpc::PERMISSION_DENIED:
        return {LCDSIM_ERROR_UNAUTHENTICATED, Kernel() + " refused access: " + detail};
      default:
        if (heard_) return {LCDSIM_ERROR_CONNECTION, "lost the connection to " + Kernel()};
        if (detail.find("refused") != std::string::npos) {
          return {LCDSIM_ERROR_CONNECTION,
                  "cannot reach " + Kernel() + ": nothing is listening there. " + kAdvice};
        }
        return {LCDSIM_ERROR_CONNECTION,
                "cannot reach " + Kernel() + "; check the address and LCDSIM_TLS_TRUST: " + detail};
    }
  }

  const Access access_;
  grpc::GenericStub stub_;
  grpc::CompletionQueue queue_;
  grpc::ClientContext context_;
  std::unique_ptr<grpc::GenericClientAsyncReaderWriter> stream_;
  grpc::ByteBuffer incoming_;
  grpc::Status status_;
  std::deque<std::string> responses_;
  bool writing_ = false;
  bool reading_ = false;
  bool finishing_ = false;
  bool broken_ = false;
  bool heard_ = false;
};

Connection::Connection(const Access& access) : call_(std::make_unique<Call>(Complete(access))) {}
Connection::~Connection() = default;
void Connection::Send(const std::string& request) { call_->Send(request); }
std::optional<std::string> Connection::Receive(bool wait) { return call_->Receive(wait); }
void Connection::Close() { call_->Close(); }

}  // namespace lcdsim
