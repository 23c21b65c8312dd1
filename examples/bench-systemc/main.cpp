// A loosely timed CPU draws stripes on an ML9059: SPI by TLM, with temporal decoupling, and reset
// by a pin.
#include <tlm_utils/simple_initiator_socket.h>
#include <tlm_utils/tlm_quantumkeeper.h>

#include <lcdsim_systemc.hpp>

using namespace sc_core;

constexpr int64_t kNs = 1000;
constexpr int kCommand = 0, kData = 1;  // The level of A0.
constexpr int kPages = 9, kColumns = 132;
constexpr uint8_t kLowestV1Ratio = 0x20, kPowerOn = 0x2f, kDisplayOn = 0xaf;
constexpr uint8_t kPage = 0xb0, kColumnHigh = 0x10, kColumnLow = 0x00;

SC_MODULE(Cpu) {
  tlm_utils::simple_initiator_socket<Cpu> spi{"spi"};
  sc_out<bool> reset_n{"reset_n"};
  tlm_utils::tlm_quantumkeeper keeper;

  SC_CTOR(Cpu) { SC_THREAD(Run); }

  void Send(int address, std::vector<uint8_t> bytes) {
    tlm::tlm_generic_payload payload;
    payload.set_write();
    payload.set_address(address);
    payload.set_data_ptr(bytes.data());
    payload.set_data_length(bytes.size());
    sc_time delay = keeper.get_local_time();
    spi->b_transport(payload, delay);
    sc_assert(payload.is_response_ok());
    keeper.set_and_sync(delay + sc_time(1, SC_US));
  }

  void Run() {
    wait(10, SC_US);
    reset_n = true;
    wait(10, SC_US);
    keeper.reset();
    Send(kCommand, {kLowestV1Ratio, kPowerOn});
    for (int page = 0; page < kPages; ++page) {
      std::vector<uint8_t> columns(kColumns);
      for (int x = 0; x < kColumns; ++x) columns[x] = 0x0f0f >> x % 8;
      Send(kCommand, {static_cast<uint8_t>(kPage + page), kColumnHigh, kColumnLow});
      Send(kData, columns);
    }
    Send(kCommand, {kDisplayOn});
    keeper.sync();
    wait(350, SC_MS);  // The drive supply takes 300 ms to come up.
    sc_stop();
  }
};

int sc_main(int, char*[]) {
  tlm::tlm_global_quantum::instance().set(sc_time(1, SC_MS));
  sc_signal<bool> reset_n("reset_n");
  Cpu cpu("cpu");
  cpu.reset_n(reset_n);

  lcdsim_serial_timing spi{};
  spi.high_ps = spi.low_ps = spi.lead_ps = spi.trail_ps = 125 * kNs;
  spi.drives_select = spi.drives_address = true;

  lcdsim::Chip lcd("lcd", "model: ml9059, bus: serial");
  lcd.input("RES", reset_n);
  lcd.set_timing(spi);
  cpu.spi.bind(lcd.socket);

  sc_start();
  return 0;  // A failed chip makes it 1.
}
