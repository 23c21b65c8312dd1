// The waveform of a TLM transaction. Include lcdsim_systemc.hpp instead.
#ifndef LCDSIM_SYSTEMC_TIMING_HPP_
#define LCDSIM_SYSTEMC_TIMING_HPP_

#include <tlm>
#include <variant>

#include "lcdsim.h"

namespace lcdsim {

// Give one to Chip::set_timing, or to a payload as its extension.
struct Timing : tlm::tlm_extension<Timing> {
  using Bus =
      std::variant<std::monostate, lcdsim_parallel_timing, lcdsim_serial_timing, lcdsim_i2c_timing>;

  explicit Timing(const Bus& given = {}) : bus(given) {}

  lcdsim_timing view() const {
    return {std::get_if<lcdsim_parallel_timing>(&bus), std::get_if<lcdsim_serial_timing>(&bus),
            std::get_if<lcdsim_i2c_timing>(&bus)};
  }

  tlm::tlm_extension_base* clone() const override { return new Timing(bus); }
  void copy_from(const tlm::tlm_extension_base& other) override {
    bus = static_cast<const Timing&>(other).bus;
  }

  Bus bus;
};

}  // namespace lcdsim

#endif  // LCDSIM_SYSTEMC_TIMING_HPP_
