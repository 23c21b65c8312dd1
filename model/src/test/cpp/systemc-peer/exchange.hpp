// Interprets a set of TLM exchanges. Exchange.java defines the description.
#pragma once

#include <tlm_utils/multi_passthrough_initiator_socket.h>
#include <tlm_utils/multi_passthrough_target_socket.h>
#include <tlm_utils/peq_with_cb_and_phase.h>
#include <tlm_utils/simple_initiator_socket.h>
#include <tlm_utils/simple_target_socket.h>
#include <tlm_utils/tlm_quantumkeeper.h>

#include <algorithm>
#include <deque>
#include <iostream>
#include <systemc>
#include <tlm>
#include <vector>

#include "input.hpp"

namespace exchange {

using namespace sc_core;
using namespace tlm;
using Payload = tlm_generic_payload;

constexpr uint64_t kMemoryBytes = 32;
constexpr uint64_t kBaseStride = 64;

enum class TargetKind { kAnnotating, kWaiting, kFourPhase };
enum class TargetStyle { kComplete, kReturnResponse, kReturnEndRequest, kCallBoth, kCallResponse };
enum class EndStyle { kCall, kUpdate, kComplete };

struct Transfer {
  Number id;
  Flag debug, write;
  Number address, length, gap_ps, request_delay_ps, accept_ps, latency_ps, response_delay_ps,
      hold_ps;
  Field<TargetStyle> target_style;
  Field<EndStyle> end_style;
};
struct InitiatorSpec {
  Flag four_phase, pipelined;
  List<Transfer> transfers;
};
struct Lane {
  Flag routed, logs_end_response;
  List<Field<TargetKind>> targets;
  List<InitiatorSpec> initiators;
};
struct Description {
  Number quantum_ps;
  List<Lane> lanes;
};

// Tells the target how to behave, and holds the payload's data.
struct Script : tlm_extension<Script> {
  explicit Script(const Transfer& of) : transfer(of), data(of.length) {}
  tlm_extension_base* clone() const override { return new Script(transfer); }
  void copy_from(const tlm_extension_base&) override {}

  const Transfer& transfer;
  std::vector<unsigned char> data;
  bool ended = false;
};

inline Script& script_of(const Payload& payload) { return *payload.get_extension<Script>(); }

inline std::ostream& log(const Payload& payload, const char* what, const sc_time& delay) {
  return std::cout << script_of(payload).transfer.id << ' ' << what << " at "
                   << now_ps() + delay.value();
}

inline void log_result(const Payload& payload, const char* what, const sc_time& delay) {
  log(payload, what, delay) << ' ' << payload.get_response_string();
  for (int byte : script_of(payload).data) std::cout << ' ' << byte;
  std::cout << '\n';
}

class Memory : public sc_module {
 public:
  tlm_utils::simple_target_socket<Memory> socket{"socket"};

  Memory(const sc_module_name& name, TargetKind kind, bool logs_end_response)
      : sc_module(name), kind_(kind), logs_end_response_(logs_end_response) {
    socket.register_transport_dbg(this, &Memory::copy);
    if (kind == TargetKind::kFourPhase) {
      socket.register_nb_transport_fw(this, &Memory::forward);
    } else {
      socket.register_b_transport(this, &Memory::blocking);
    }
  }

 private:
  unsigned int copy(Payload& payload) {
    unsigned char* cells = bytes_.data() + payload.get_address();
    if (payload.is_write()) {
      std::copy_n(payload.get_data_ptr(), payload.get_data_length(), cells);
    } else {
      std::copy_n(cells, payload.get_data_length(), payload.get_data_ptr());
    }
    return payload.get_data_length();
  }

  void execute(Payload& payload, const sc_time& delay) {
    log(payload, "executed", delay) << " offset " << payload.get_address() << '\n';
    copy(payload);
    payload.set_response_status(TLM_OK_RESPONSE);
  }

  void blocking(Payload& payload, sc_time& delay) {
    execute(payload, delay);
    delay += picoseconds(script_of(payload).transfer.latency_ps);
    if (kind_ == TargetKind::kWaiting) {
      wait(delay);
      delay = SC_ZERO_TIME;
    }
  }

  tlm_sync_enum forward(Payload& payload, tlm_phase& phase, sc_time& delay) {
    if (phase == END_RESP) {
      queue_.notify(payload, phase, delay);
      return TLM_COMPLETED;
    }
    execute(payload, delay);
    const Transfer& transfer = script_of(payload).transfer;
    const sc_time accept = picoseconds(transfer.accept_ps);
    const sc_time latency = picoseconds(transfer.latency_ps);
    switch (transfer.target_style) {
      case TargetStyle::kComplete:
        delay += latency;
        return TLM_COMPLETED;
      case TargetStyle::kReturnResponse:
        responding_ = true;
        phase = BEGIN_RESP;
        delay += latency;
        return TLM_UPDATED;
      case TargetStyle::kReturnEndRequest:
        phase = END_REQ;
        delay += accept;
        queue_.notify(payload, BEGIN_RESP, delay + latency);
        return TLM_UPDATED;
      case TargetStyle::kCallBoth:
        queue_.notify(payload, END_REQ, delay + accept);
        break;
      case TargetStyle::kCallResponse:
        queue_.notify(payload, BEGIN_RESP, delay + latency);
        break;
    }
    return TLM_ACCEPTED;
  }

  void on_phase(Payload& payload, const tlm_phase& phase) {
    if (phase == END_REQ) {
      call_back(payload, END_REQ, 0);
      queue_.notify(payload, BEGIN_RESP, picoseconds(script_of(payload).transfer.latency_ps));
    } else if (phase == BEGIN_RESP) {
      responses_.push_back(&payload);
    } else {
      if (logs_end_response_) log(payload, "END_RESP", SC_ZERO_TIME) << '\n';
      responding_ = false;
    }
    while (!responding_ && !responses_.empty()) {
      Payload& next = *responses_.front();
      responses_.pop_front();
      const int64_t delay_ps = script_of(next).transfer.response_delay_ps;
      responding_ = call_back(next, BEGIN_RESP, delay_ps) == TLM_ACCEPTED;
    }
  }

  tlm_sync_enum call_back(Payload& payload, tlm_phase phase, int64_t delay_ps) {
    sc_time delay = picoseconds(delay_ps);
    return socket->nb_transport_bw(payload, phase, delay);
  }

  const TargetKind kind_;
  const bool logs_end_response_;
  std::vector<unsigned char> bytes_ = std::vector<unsigned char>(kMemoryBytes);
  tlm_utils::peq_with_cb_and_phase<Memory> queue_{this, &Memory::on_phase};
  std::deque<Payload*> responses_;
  bool responding_ = false;
};

class Initiator : public sc_module {
 public:
  tlm_utils::simple_initiator_socket<Initiator> socket{"socket"};

  Initiator(const sc_module_name& name, const InitiatorSpec& spec) : sc_module(name), spec_(spec) {
    socket.register_nb_transport_bw(this, &Initiator::backward);
    keeper_.reset();
    sc_spawn([this] {
      for (const Transfer& transfer : spec_.transfers) send(transfer);
    });
  }

 private:
  void send(const Transfer& transfer) {
    Payload& payload = payloads_.emplace_back();
    auto* script = new Script(transfer);
    for (size_t i = 0; transfer.write && i < script->data.size(); i++) {
      script->data[i] = static_cast<unsigned char>(transfer.id + i);
    }
    payload.set_extension(script);
    payload.set_command(transfer.write ? TLM_WRITE_COMMAND : TLM_READ_COMMAND);
    payload.set_address(transfer.address);
    payload.set_data_ptr(script->data.data());
    payload.set_data_length(transfer.length);
    payload.set_streaming_width(transfer.length);
    if (transfer.debug) {
      const unsigned int count = socket->transport_dbg(payload);
      log(payload, "debug", SC_ZERO_TIME) << " count " << count << '\n';
      log_result(payload, "debugged", SC_ZERO_TIME);
    } else if (spec_.four_phase) {
      send_in_phases(payload, transfer);
    } else {
      send_blocking(payload, transfer);
    }
  }

  void send_blocking(Payload& payload, const Transfer& transfer) {
    keeper_.inc(picoseconds(transfer.gap_ps));
    sc_time delay = keeper_.get_local_time();
    socket->b_transport(payload, delay);
    log_result(payload, "returned", delay);
    keeper_.set_and_sync(delay);
    log(payload, "kept", SC_ZERO_TIME) << " ahead " << keeper_.get_local_time().value() << '\n';
  }

  void send_in_phases(Payload& payload, const Transfer& transfer) {
    wait(picoseconds(transfer.gap_ps));
    requesting_ = &payload;
    outstanding_++;
    tlm_phase phase = BEGIN_REQ;
    sc_time delay = picoseconds(transfer.request_delay_ps);
    const tlm_sync_enum answer = socket->nb_transport_fw(payload, phase, delay);
    if (answer == TLM_COMPLETED) {
      script_of(payload).ended = true;
      phase = BEGIN_RESP;
    }
    if (answer != TLM_ACCEPTED) queue_.notify(payload, phase, delay);
    while (requesting_ != nullptr || (!spec_.pipelined && outstanding_ > 0)) wait(progress_);
  }

  tlm_sync_enum backward(Payload& payload, tlm_phase& phase, sc_time& delay) {
    queue_.notify(payload, phase, delay);
    Script& script = script_of(payload);
    if (phase == END_REQ || script.transfer.end_style == EndStyle::kCall) return TLM_ACCEPTED;
    script.ended = true;
    phase = END_RESP;
    return script.transfer.end_style == EndStyle::kUpdate ? TLM_UPDATED : TLM_COMPLETED;
  }

  void on_phase(Payload& payload, const tlm_phase& phase) {
    const Script& script = script_of(payload);
    if (requesting_ == &payload) requesting_ = nullptr;
    if (phase == END_REQ) {
      log(payload, "END_REQ", SC_ZERO_TIME) << '\n';
    } else if (phase == BEGIN_RESP) {
      log_result(payload, "BEGIN_RESP", SC_ZERO_TIME);
      queue_.notify(payload, END_RESP, picoseconds(script.transfer.hold_ps));
    } else {
      tlm_phase end = END_RESP;
      sc_time delay = SC_ZERO_TIME;
      if (!script.ended) socket->nb_transport_fw(payload, end, delay);
      outstanding_--;
    }
    progress_.notify(SC_ZERO_TIME);
  }

  const InitiatorSpec& spec_;
  tlm_utils::tlm_quantumkeeper keeper_;
  tlm_utils::peq_with_cb_and_phase<Initiator> queue_{this, &Initiator::on_phase};
  std::deque<Payload> payloads_;
  sc_event progress_;
  const Payload* requesting_ = nullptr;
  int outstanding_ = 0;
};

// TLM-2.0 has no router, so this is the plainest one: it passes each call straight through. That
// obeys the base protocol while a single four-phase transaction is in progress.
class Router : public sc_module {
 public:
  tlm_utils::multi_passthrough_target_socket<Router> input{"input"};
  tlm_utils::multi_passthrough_initiator_socket<Router> output{"output"};

  explicit Router(const sc_module_name& name) : sc_module(name) {
    input.register_b_transport(this, &Router::blocking);
    input.register_nb_transport_fw(this, &Router::forward);
    input.register_transport_dbg(this, &Router::debug);
    output.register_nb_transport_bw(this, &Router::backward);
  }

 private:
  // Returns the target's index and leaves the offset in the payload, or returns -1.
  int decode(Payload& payload, uint64_t length) {
    const uint64_t index = payload.get_address() / kBaseStride;
    const uint64_t offset = payload.get_address() % kBaseStride;
    if (index >= output.size() || offset + length > kMemoryBytes) return -1;
    payload.set_address(offset);
    return static_cast<int>(index);
  }

  void blocking(int, Payload& payload, sc_time& delay) {
    const int index = decode(payload, payload.get_data_length());
    if (index < 0) return payload.set_response_status(TLM_ADDRESS_ERROR_RESPONSE);
    output[index]->b_transport(payload, delay);
  }

  tlm_sync_enum forward(int from, Payload& payload, tlm_phase& phase, sc_time& delay) {
    if (phase == BEGIN_REQ) {
      from_ = from;
      to_ = decode(payload, payload.get_data_length());
    }
    if (to_ >= 0) return output[to_]->nb_transport_fw(payload, phase, delay);
    payload.set_response_status(TLM_ADDRESS_ERROR_RESPONSE);
    return TLM_COMPLETED;
  }

  tlm_sync_enum backward(int, Payload& payload, tlm_phase& phase, sc_time& delay) {
    return input[from_]->nb_transport_bw(payload, phase, delay);
  }

  unsigned int debug(int, Payload& payload) {
    const int index = decode(payload, 1);
    if (index < 0) return 0;
    payload.set_data_length(
        std::min<uint64_t>(payload.get_data_length(), kMemoryBytes - payload.get_address()));
    return output[index]->transport_dbg(payload);
  }

  int from_ = 0;
  int to_ = -1;
};

inline void run() {
  const Description spec{};
  tlm_utils::tlm_quantumkeeper::set_global_quantum(picoseconds(spec.quantum_ps));
  std::deque<Memory> memories;
  std::deque<Initiator> initiators;
  std::deque<Router> routers;
  for (const Lane& lane : spec.lanes) {
    if (lane.routed) routers.emplace_back(sc_gen_unique_name("router"));
    for (TargetKind kind : lane.targets) {
      Memory& memory =
          memories.emplace_back(sc_gen_unique_name("memory"), kind, lane.logs_end_response);
      if (lane.routed) routers.back().output.bind(memory.socket);
    }
    for (const InitiatorSpec& initiator : lane.initiators) {
      auto& socket = initiators.emplace_back(sc_gen_unique_name("initiator"), initiator).socket;
      lane.routed ? socket.bind(routers.back().input) : socket.bind(memories.back().socket);
    }
  }
  sc_start();
}

}  // namespace exchange
