#include "transaction.h"

#include <algorithm>
#include <climits>

#include "failure.h"

namespace lcdsim {
namespace {

constexpr size_t kMostBytes = 65536;
constexpr int64_t kSecondPs = 1'000'000'000'000;
constexpr int64_t kInvalid = -1;
constexpr uint32_t kIdlesHigh = 2;

bool InRange(std::initializer_list<int64_t> times) {
  return std::min(times) >= 0 && std::max(times) <= kSecondPs;
}

int64_t DurationPs(const lcdsim_parallel_timing& bus, int64_t bytes) {
  if (bytes == 0 || !InRange({bus.address_setup_ps, bus.strobe_ps, bus.address_hold_ps})) {
    return kInvalid;
  }
  return bytes * (bus.address_setup_ps + bus.strobe_ps + bus.address_hold_ps);
}

int64_t DurationPs(const lcdsim_serial_timing& bus, int64_t bytes) {
  if (bytes == 0 ||
      !InRange({bus.high_ps, bus.low_ps, bus.lead_ps, bus.trail_ps, bus.byte_gap_ps})) {
    return kInvalid;
  }
  const int64_t last_pulse_ps = (bus.mode & kIdlesHigh) ? bus.low_ps : bus.high_ps;
  return bus.lead_ps + (bytes * CHAR_BIT - 1) * (bus.high_ps + bus.low_ps) +
         (bytes - 1) * bus.byte_gap_ps + last_pulse_ps + bus.trail_ps;
}

int64_t DurationPs(const lcdsim_i2c_timing& bus, int64_t bytes) {
  if (!InRange({bus.high_ps, bus.low_ps, bus.start_hold_ps, bus.stop_setup_ps, bus.rest_ps})) {
    return kInvalid;
  }
  const int64_t clocks = (1 + bytes) * (CHAR_BIT + 1);  // The address, and an ACK to each byte.
  return bus.start_hold_ps + clocks * (bus.high_ps + bus.low_ps) + bus.low_ps +
         (bus.stop ? bus.stop_setup_ps : 0) + bus.rest_ps;
}

void Copy(const lcdsim_parallel_timing& from, v1::ParallelTiming& to) {
  to.set_address_setup_ps(from.address_setup_ps);
  to.set_strobe_ps(from.strobe_ps);
  to.set_address_hold_ps(from.address_hold_ps);
  to.set_data_setup_ps(from.data_setup_ps);
  to.set_data_hold_ps(from.data_hold_ps);
  to.set_sample_ps(from.sample_ps);
  to.set_drives_select(from.drives_select);
}

void Copy(const lcdsim_serial_timing& from, v1::SerialTiming& to) {
  to.set_high_ps(from.high_ps);
  to.set_low_ps(from.low_ps);
  to.set_mode(from.mode);
  to.set_lsb_first(from.lsb_first);
  to.set_lead_ps(from.lead_ps);
  to.set_trail_ps(from.trail_ps);
  to.set_data_delay_ps(from.data_delay_ps);
  to.set_byte_gap_ps(from.byte_gap_ps);
  to.set_drives_select(from.drives_select);
  to.set_drives_address(from.drives_address);
}

void Copy(const lcdsim_i2c_timing& from, v1::I2cTiming& to) {
  to.set_high_ps(from.high_ps);
  to.set_low_ps(from.low_ps);
  to.set_data_delay_ps(from.data_delay_ps);
  to.set_start_hold_ps(from.start_hold_ps);
  to.set_stop_setup_ps(from.stop_setup_ps);
  to.set_rest_ps(from.rest_ps);
  to.set_stop(from.stop);
}

}  // namespace

v1::Transaction NewTransaction(int64_t time_ps, uint32_t chip, uint32_t address,
                               const uint8_t* data, size_t size, lcdsim_timing timing) {
  Require(data || size == 0, "a transaction's data is NULL");
  Require(lcdsim_duration_ps(timing, size) != kInvalid,
          "a transaction needs one timing, with times from 0 to 1 s, and 1 to 65,536 bytes");
  v1::Transaction transaction;
  transaction.set_time_ps(time_ps);
  transaction.set_chip(chip);
  transaction.set_address(address);
  transaction.set_data(std::string(data, data + size));
  if (timing.parallel) Copy(*timing.parallel, *transaction.mutable_parallel());
  if (timing.serial) Copy(*timing.serial, *transaction.mutable_serial());
  if (timing.i2c) Copy(*timing.i2c, *transaction.mutable_i2c());
  return transaction;
}

}  // namespace lcdsim

int64_t lcdsim_duration_ps(lcdsim_timing timing, size_t size) {
  const int given = !!timing.parallel + !!timing.serial + !!timing.i2c;
  if (given != 1 || size > lcdsim::kMostBytes) return lcdsim::kInvalid;
  if (timing.parallel) return lcdsim::DurationPs(*timing.parallel, size);
  if (timing.serial) return lcdsim::DurationPs(*timing.serial, size);
  return lcdsim::DurationPs(*timing.i2c, size);
}
