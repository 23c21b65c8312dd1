// An LCD driver as a SystemC module, with pins, a TLM-2.0 target socket, or both. It is all in
// headers, so that it takes on the bench's own SystemC. See docs/benches.md.
#ifndef LCDSIM_SYSTEMC_HPP_
#define LCDSIM_SYSTEMC_HPP_

#include <tlm_utils/simple_target_socket.h>

#include <algorithm>
#include <cmath>
#include <deque>

#include "lcdsim_chip.hpp"
#include "lcdsim_systemc_pins.hpp"
#include "lcdsim_systemc_timing.hpp"

namespace lcdsim {

class Chip : public sc_core::sc_module {
 public:
  // A payload's address is that of the register select pins, or the I2C address, for all its bytes.
  tlm_utils::simple_target_socket_optional<Chip> socket{"socket"};

  // `settings` are the chip's keys in a board file: "model: ml9059, bus: serial, vdd: 4 V".
  Chip(const sc_core::sc_module_name& name, const std::string& settings,
       FailOn fail_on = FailOn::kError)
      : sc_module(name), settings_(settings), fail_on_(fail_on) {
    socket.register_b_transport(this, &Chip::Transport);
  }

  ~Chip() override {
    if (verdict_)
      Finish(std::uncaught_exceptions() ? "an exception ended the simulation" : nullptr);
  }

  // Before the simulation starts. A net is a signal, or a port of the parent module.
  template <typename Net>
  void input(const std::string& pin, Net& net) {
    Connect<false>(pin, net);
  }
  // Both ways on a resolved net; any other type is the chip's alone to write.
  template <typename Net>
  void inout(const std::string& pin, Net& net) {
    Connect<true>(pin, net);
  }
  void tie(const std::string& pin, bool high) { chip_.Wire(pin, high ? "1" : "0"); }
  // A file that the settings name.
  void add_file(const std::string& path) { lcdsim_add_file(chip_.run(), path.c_str()); }

  // For payloads with no Timing of their own.
  void set_timing(const Timing::Bus& timing) { timing_.bus = timing; }
  // Call it as the MCU latches the chip's pins, so that an early or late read is a finding.
  void sample() {
    const int64_t now_ps = CatchUp();
    for (const uint32_t signal : outputs_) lcdsim_sample(chip_.run(), now_ps, signal, UINT64_MAX);
  }

  // What the display shows at sc_time_stamp().
  std::string text(size_t line) { return Checked(chip_.Text(CatchUp(), line)); }
  std::string pixels(size_t row) { return Checked(chip_.Pixels(CatchUp(), row)); }

  // Ends the chip's run, if sc_stop has not, and gives its report; null if there is none.
  const lcdsim_report* finish() {
    Finish(nullptr);
    return lcdsim_get_report(chip_.run());
  }

 private:
  SC_HAS_PROCESS(Chip);

  struct Write {
    int64_t time_ps;
    uint32_t address;
    std::vector<uint8_t> data;
    Timing timing;
  };

  template <bool kDrives, typename Net>
  void Connect(const std::string& pin, Net& net) {
    using Type = std::decay_t<decltype(net.read())>;
    uint32_t signal = 0;
    lcdsim_add_signal(chip_.run(), pin.c_str(), detail::WidthOf<Type>(), &signal);
    chip_.Wire(pin, detail::BenchChip::Quoted(pin));
    if (kDrives) outputs_.push_back(signal);
    // A port can be made only while its own module is being built.
    builders_.push_back([this, pin, &net] {
      auto typed = std::make_unique<detail::TypedPin<Type, kDrives>>(pin.c_str());
      typed->port.bind(net);
      sensitive << typed->port;
      pins_.push_back(std::move(typed));
    });
  }

  void before_end_of_elaboration() override {
    SC_METHOD(Exchange);
    sensitive << alarm_;
    for (const auto& build : builders_) build();
  }

  void start_of_simulation() override {
    time_ =
        detail::TimeBase(std::lround(std::log10(sc_core::sc_get_time_resolution().to_seconds())));
    chip_.Open(settings_);
    verdict_ = std::make_shared<std::function<bool()>>([this] { return Finish(nullptr); });
    detail::JudgeAtExit([verdict = verdict_] { return std::function<bool()>(*verdict)(); });
    Checked(0);
  }

  void end_of_simulation() override { Finish(nullptr); }

  void Exchange() {
    if (chip_.finished()) return;
    const int64_t now_ps = NowPs();
    SendWrites(now_ps - 1);
    bool changed = false;
    for (uint32_t id = 0; id < pins_.size(); ++id)
      changed |= pins_[id]->Exchange(chip_.run(), now_ps, id);
    // The net need not change when the chip lets go, yet it may then show another driver.
    if (changed) alarm_.notify(sc_core::SC_ZERO_TIME);
    const int64_t next_ps = Checked(lcdsim_next_drive_ps(chip_.run()));
    if (next_ps != LCDSIM_NEVER) alarm_.notify(Until(std::max(next_ps, now_ps + 1)));
  }

  // An initiator may be ahead of the pins, so a write is held until the simulation has caught up.
  // What needs an answer waits for that instead.
  void Transport(tlm::tlm_generic_payload& payload, sc_core::sc_time& delay) {
    const Timing* own = payload.get_extension<Timing>();
    const Timing timing(own ? own->bus : timing_.bus);
    const size_t size = payload.get_data_length();
    const int64_t duration_ps = lcdsim_duration_ps(timing.view(), size);
    payload.set_response_status(Vet(payload, timing, duration_ps));
    if (!payload.is_response_ok() || payload.get_command() == tlm::TLM_IGNORE_COMMAND) return;
    const int64_t start_ps =
        std::max(free_ps_, time_.ToPs((sc_core::sc_time_stamp() + delay).value()));
    // A whole tick, so that the next transaction starts at a time that SystemC can reach.
    const int64_t end_ps = free_ps_ = time_.ToPs(time_.ToTicks(start_ps + duration_ps));
    const uint32_t address = payload.get_address();
    uint8_t* data = payload.get_data_ptr();
    if (payload.is_write() && !timing.view().i2c) {
      writes_.push_back({start_ps, address, {data, data + size}, timing});
      SendWrites(NowPs() - 1);
    } else {
      if (start_ps > NowPs()) sc_core::wait(Until(start_ps));
      SendWrites(start_ps);
      uint32_t acks = 0;
      if (payload.is_read()) {
        lcdsim_read(chip_.run(), start_ps, 0, address, data, size, timing.view());
      } else {
        lcdsim_write(chip_.run(), start_ps, 0, address, data, size, timing.view(), &acks);
        if (acks <= size) payload.set_response_status(tlm::TLM_ADDRESS_ERROR_RESPONSE);
      }
    }
    if (Checked(chip_.broken())) payload.set_response_status(tlm::TLM_GENERIC_ERROR_RESPONSE);
    delay = Until(end_ps);
  }

  tlm::tlm_response_status Vet(const tlm::tlm_generic_payload& payload, const Timing& timing,
                               int64_t duration_ps) const {
    if (std::holds_alternative<std::monostate>(timing.bus)) {
      const std::string complaint = std::string(name()) + ": call set_timing before a transaction";
      SC_REPORT_ERROR("lcdsim/failure", complaint.c_str());
      return tlm::TLM_GENERIC_ERROR_RESPONSE;
    }
    if (payload.get_byte_enable_ptr()) return tlm::TLM_BYTE_ENABLE_ERROR_RESPONSE;
    if (payload.get_address() > UINT32_MAX) return tlm::TLM_ADDRESS_ERROR_RESPONSE;
    return duration_ps < 0 ? tlm::TLM_BURST_ERROR_RESPONSE : tlm::TLM_OK_RESPONSE;
  }

  void SendWrites(int64_t through_ps) {
    for (; !writes_.empty() && writes_.front().time_ps <= through_ps; writes_.pop_front()) {
      const Write& write = writes_.front();
      lcdsim_write(chip_.run(), write.time_ps, 0, write.address, write.data.data(),
                   write.data.size(), write.timing.view(), nullptr);
    }
  }

  int64_t CatchUp() {
    SendWrites(NowPs());
    return NowPs();
  }

  bool Finish(const char* incomplete) {
    SendWrites(LCDSIM_NEVER);
    const bool passed = chip_.Finish(std::max(NowPs(), free_ps_), fail_on_, incomplete);
    // The module may be gone by the time that the process exits.
    const auto verdict = std::exchange(verdict_, nullptr);
    Report(sc_core::SC_WARNING);
    if (verdict) *verdict = [passed] { return passed; };
    return passed;
  }

  // Reports may throw, so they are made here and not from within the library.
  void Report(sc_core::sc_severity of_failure) {
    for (const auto& [entry, is_finding] : std::exchange(log_, {})) {
      if (is_finding) {
        SC_REPORT_WARNING("lcdsim/finding", entry.c_str());
      } else {
        SC_REPORT_INFO("lcdsim/report", entry.c_str());
      }
    }
    if (!chip_.broken() || std::exchange(failure_told_, true)) return;
    sc_core::sc_report_handler::report(of_failure, "lcdsim/failure", chip_.error().c_str(),
                                       __FILE__, __LINE__);
  }

  template <typename Result>
  Result Checked(Result result) {
    if (!log_.empty() || chip_.broken()) Report(sc_core::SC_ERROR);
    return result;
  }

  int64_t NowPs() const { return time_.ToPs(sc_core::sc_time_stamp().value()); }
  sc_core::sc_time Until(int64_t time_ps) const {
    return sc_core::sc_time::from_value(time_.ToTicks(time_ps)) - sc_core::sc_time_stamp();
  }

  const std::string settings_;
  const FailOn fail_on_;
  std::vector<std::pair<std::string, bool>> log_;
  detail::BenchChip chip_{name(), [this](const std::string& text, bool is_finding) {
                            log_.emplace_back(text, is_finding);
                          }};
  detail::TimeBase time_{0};
  std::vector<std::function<void()>> builders_;
  std::vector<std::unique_ptr<detail::Pin>> pins_;
  std::vector<uint32_t> outputs_;
  sc_core::sc_event alarm_;
  Timing timing_;
  std::deque<Write> writes_;
  int64_t free_ps_ = 0;  // When the last transaction ends.
  bool failure_told_ = false;
  std::shared_ptr<std::function<bool()>> verdict_;  // Set while the run is open.
};

}  // namespace lcdsim

#endif  // LCDSIM_SYSTEMC_HPP_
