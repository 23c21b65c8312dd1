// Plays script.hex through the SystemC module. Usage: player pins|tlm|i2c SETTINGS
#define SC_INCLUDE_DYNAMIC_PROCESSES
#include <tlm_utils/simple_initiator_socket.h>
#include <tlm_utils/tlm_quantumkeeper.h>

#include <lcdsim_systemc.hpp>

#include "script.h"

using namespace sc_core;

namespace {

sc_time Ps(int64_t time_ps) { return sc_time(static_cast<double>(time_ps), SC_PS); }

struct Player : sc_module {
  SC_HAS_PROCESS(Player);

  Player(const sc_module_name& name, const std::string& way, const std::string& settings)
      : sc_module(name), lcd("lcd", settings), by_pins(way == "pins") {
    bus.bind(lcd.socket);
    if (by_pins) {
      lcd.input("RS0", rs);
      lcd.input("RW", rw);
      lcd.input("E", e);
      lcd.inout("DB", db);
    }
    if (way == "i2c") {
      lcd.input("RES", e);
      lcd.tie("SA0", true);
      lcd.tie("SA1", false);
      SC_THREAD(Probe);
    } else {
      SC_THREAD(Play);
    }
  }

  void Play() {
    db = "ZZZZZZZZ";
    FILE* script = fopen("script.hex", "r");
    if (!script) return;
    for (Access access; next_access(script, &access);) by_pins ? Wiggle(access) : Transport(access);
    fclose(script);
    keeper.sync();
    if (by_pins) sc_stop();  // The other way runs out of events, which must give a verdict too.
  }

  void Wiggle(const Access& access) {
    wait(Ps(access.pause_ps));
    rs = access.rs;
    rw = access.read;
    if (!access.read) db = sc_dt::sc_lv<8>(access.data);
    wait(Ps(SETUP_PS));
    e = true;
    wait(Ps(access.strobe_ps));
    if (access.read) {
      lcd.sample();
      int ones = 0;  // The address is X while the chip is busy.
      for (int bit = 0; bit < 8; ++bit) ones |= (db.read().get_bit(bit) == sc_dt::Log_1) << bit;
      printf("read %02x\n", ones);
    }
    e = false;
    wait(Ps(HOLD_PS));
    db = "ZZZZZZZZ";
  }

  void Transport(Access& access) {
    keeper.inc(Ps(access.pause_ps));
    sc_assert(Send(access.read, address_of(&access), &access.data, 1, timing_of(&access)));
    if (access.read) printf("read %02x\n", access.data);
  }

  // Sends a command to some addresses, after a reset that the initiator is ahead of.
  void Probe() {
    constexpr int64_t kHalfPs = 5000 * NS;
    constexpr lcdsim_i2c_timing kTiming{kHalfPs, kHalfPs, 0, kHalfPs, kHalfPs, kHalfPs, true};
    sc_spawn([this] {
      wait(100, SC_US);
      e = true;
    });
    keeper.inc(sc_time(200, SC_US));
    for (const int address : {0x30, 0x31, 0x32}) {
      uint8_t bytes[] = {0x00, 0xe3};  // A control byte, then no operation.
      printf("%x %s\n", address,
             Send(false, address, bytes, sizeof bytes, kTiming) ? "ACK" : "NACK");
    }
    keeper.sync();
  }

  bool Send(bool read, int address, uint8_t* data, size_t size, const lcdsim::Timing::Bus& timing) {
    tlm::tlm_generic_payload payload;
    payload.set_command(read ? tlm::TLM_READ_COMMAND : tlm::TLM_WRITE_COMMAND);
    payload.set_address(address);
    payload.set_data_ptr(data);
    payload.set_data_length(size);
    payload.set_extension(new lcdsim::Timing(timing));  // The payload frees it.
    sc_time delay = keeper.get_local_time();
    bus->b_transport(payload, delay);
    keeper.set_and_sync(delay);
    return payload.is_response_ok();
  }

  lcdsim::Chip lcd;
  const bool by_pins;
  tlm_utils::simple_initiator_socket<Player> bus{"bus"};
  tlm_utils::tlm_quantumkeeper keeper;
  sc_signal<bool> rs{"rs"}, rw{"rw"}, e{"e"};
  sc_signal_rv<8> db{"db"};
};

}  // namespace

int sc_main(int count, char* arguments[]) {
  if (count != 3) return 2;
  tlm::tlm_global_quantum::instance().set(sc_time(1, SC_MS));
  // cppcheck-suppress unreadVariable
  Player player("player", arguments[1], arguments[2]);
  sc_start();
  return 0;
}
