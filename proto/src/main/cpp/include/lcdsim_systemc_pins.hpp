// The pins of lcdsim::Chip, over SystemC's data types. Include lcdsim_systemc.hpp instead.
#ifndef LCDSIM_SYSTEMC_PINS_HPP_
#define LCDSIM_SYSTEMC_PINS_HPP_

#include <limits>
#include <systemc>
#include <type_traits>

#include "lcdsim.h"

namespace lcdsim::detail {

template <typename T>
inline constexpr bool kIsBit = std::is_same_v<T, bool> || std::is_same_v<T, sc_dt::sc_logic>;
template <typename T>
inline constexpr bool kHasFourStates =
    std::is_same_v<T, sc_dt::sc_logic> || std::is_base_of_v<sc_dt::sc_lv_base, T>;

template <typename T>
int WidthOf() {
  if constexpr (kIsBit<T>) {
    return 1;
  } else if constexpr (std::is_integral_v<T>) {
    return std::numeric_limits<std::make_unsigned_t<T>>::digits;
  } else {
    return T().length();
  }
}

template <typename T>
sc_dt::sc_logic BitOf(const T& level, int bit) {
  if constexpr (kIsBit<T>) {
    return sc_dt::sc_logic(level);
  } else if constexpr (std::is_integral_v<T>) {
    return sc_dt::sc_logic((level >> bit & 1) != 0);
  } else if constexpr (kHasFourStates<T>) {
    return sc_dt::sc_logic(level.get_bit(bit));
  } else {
    return sc_dt::sc_logic(level[bit].to_bool());
  }
}

template <typename T>
T LevelOf(const lcdsim_lines& lines) {
  const auto logic = [&](int bit) {
    if (!(lines.driven >> bit & 1)) return sc_dt::SC_LOGIC_Z;
    return (lines.unknown >> bit & 1) ? sc_dt::SC_LOGIC_X
                                      : sc_dt::sc_logic((lines.value >> bit & 1) != 0);
  };
  if constexpr (!kHasFourStates<T>) {
    return T(static_cast<sc_dt::uint64>(lines.value | (lines.pulled_up & ~lines.driven)));
  } else if constexpr (kIsBit<T>) {
    return logic(0);
  } else {
    T level;
    for (int bit = 0; bit < level.length(); ++bit) level[bit] = logic(bit);
    return level;
  }
}

class Pin {
 public:
  virtual ~Pin() = default;
  // Tells the run what is on the net, and the net what the chip drives. True if that has changed.
  virtual bool Exchange(lcdsim_run* run, int64_t now_ps, uint32_t signal) = 0;
};

template <typename T, bool kDrives>
class TypedPin : public Pin {
 public:
  explicit TypedPin(const char* name) : port(name) {}

  bool Exchange(lcdsim_run* run, int64_t now_ps, uint32_t signal) override {
    // A two-state net that the chip writes has no other driver.
    constexpr bool kChipsAlone = kDrives && !kHasFourStates<T>;
    uint64_t value = 0;
    uint64_t unknown = 0;
    for (int bit = 0; bit < width_; ++bit) {
      const auto level = (kChipsAlone ? sc_dt::SC_LOGIC_Z : BitOf(port.read(), bit)).value();
      value |= uint64_t{level == sc_dt::Log_1 || level == sc_dt::Log_X} << bit;
      unknown |= uint64_t{level == sc_dt::Log_Z || level == sc_dt::Log_X} << bit;
    }
    lcdsim_observe(run, now_ps, signal, value, unknown);
    if constexpr (kDrives) {
      lcdsim_lines lines;
      lcdsim_drive(run, now_ps, signal, &lines);
      const T level = LevelOf<T>(lines);
      if (ever_written_ && level == written_) return false;
      ever_written_ = true;
      port.write(written_ = level);
    }
    return kDrives;
  }

  std::conditional_t<kDrives, sc_core::sc_inout<T>, sc_core::sc_in<T>> port;

 private:
  const int width_ = WidthOf<T>();
  bool ever_written_ = false;
  T written_{};
};

}  // namespace lcdsim::detail

#endif  // LCDSIM_SYSTEMC_PINS_HPP_
