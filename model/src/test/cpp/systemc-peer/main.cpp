// Runs one model description on Accellera SystemC and prints what happened. The tests in
// dev.lcdsim.kernel.systemc write the description, run it on the Java kernel too, and compare.
//
// Usage: systemc-peer network|tlm < description > log

#define SC_INCLUDE_DYNAMIC_PROCESSES
#include <iostream>
#include <string>
#include <systemc>

#include "exchange.hpp"
#include "network.hpp"

int sc_main(int argc, char* argv[]) {
  // The networks notify themselves on purpose, and timed_out() is deprecated.
  sc_core::sc_report_handler::set_actions(sc_core::SC_ID_IMMEDIATE_SELF_NOTIFICATION_,
                                          sc_core::SC_DO_NOTHING);
  sc_core::sc_report_handler::set_actions(sc_core::SC_INFO, sc_core::SC_DO_NOTHING);
  std::cin.exceptions(std::ios::failbit);
  const std::string mode = argc == 2 ? argv[1] : "";
  if (mode == "network") {
    network::Network top("top");
    top.run();
  } else if (mode == "tlm") {
    exchange::run();
  } else {
    std::cerr << "usage: systemc-peer network|tlm < description\n";
    return 2;
  }
  return 0;
}
