// The models of KernelModel.java on Accellera SystemC.
// Usage: systemc MODEL SIZE. Each line of input is a time to run for, in nanoseconds; the answer
// is the seconds that took, the activations so far and a digest of the state.
#include <tlm_utils/simple_initiator_socket.h>
#include <tlm_utils/simple_target_socket.h>
#include <tlm_utils/tlm_quantumkeeper.h>

#include <array>
#include <chrono>
#include <cstdint>
#include <cstring>
#include <iostream>
#include <string>
#include <systemc>
#include <vector>

namespace {

using namespace sc_core;

constexpr int kClasses = 4;
constexpr uint32_t kMultiplier = 1664525;
constexpr int kClockNs = 10;
constexpr uint32_t kMemoryBytes = 4096;
constexpr uint32_t kWordBytes = 4;

struct Part;
std::vector<Part*> parts;

struct Part : sc_module {
  explicit Part(const sc_module_name& name)
      : sc_module(name), state(parts.size() + 1), period(10 + parts.size() * 7 % 61, SC_NS) {
    parts.push_back(this);
  }

  template <int kClass>
  uint32_t Step(uint32_t input) {
    ++activations;
    const std::array<uint32_t, kClasses> results{
        input + 1, input ^ (input << 5), input * kMultiplier + 1, (input << 7 | input >> 25) + 3};
    return state = results[kClass];
  }

  uint64_t activations = 0;
  uint32_t state;
  const sc_time period;
};

template <int kClass>
struct Timed : Part {
  SC_HAS_PROCESS(Timed);
  explicit Timed(const sc_module_name& name) : Part(name) {
    SC_METHOD(Run);
    sensitive << tick;
  }

  void Run() {
    Step<kClass>(state);
    if constexpr (kClass < 2) {
      tick.notify(period);
    } else {
      next_trigger(period);
    }
  }

  sc_event tick;
};

using Word = sc_signal<uint32_t>;

template <int kClass>
struct Stage : Part {
  SC_HAS_PROCESS(Stage);
  Stage(const sc_module_name& name, Word& from, Word& to, const sc_event& trigger)
      : Part(name), in(from), out(to) {
    SC_METHOD(Run);
    sensitive << trigger;
    dont_initialize();
  }

  void Run() { out.write(Step<kClass>(in.read())); }

  Word& in;
  Word& out;
};

struct Thread : Part {
  SC_HAS_PROCESS(Thread);
  explicit Thread(const sc_module_name& name) : Part(name) { SC_THREAD(Run); }

  void Run() {
    while (true) {
      Step<2>(state);
      wait(period);
    }
  }
};

struct Memory : sc_module {
  explicit Memory(const sc_module_name& name) : sc_module(name) {
    socket.register_b_transport(this, &Memory::Transport);
  }

  void Transport(tlm::tlm_generic_payload& payload, sc_time& delay) {
    unsigned char* stored = &bytes[payload.get_address()];
    if (payload.is_read()) {
      std::memcpy(payload.get_data_ptr(), stored, payload.get_data_length());
    } else {
      std::memcpy(stored, payload.get_data_ptr(), payload.get_data_length());
    }
    payload.set_response_status(tlm::TLM_OK_RESPONSE);
    delay += latency;
  }

  tlm_utils::simple_target_socket<Memory> socket;
  std::array<unsigned char, kMemoryBytes> bytes{};
  const sc_time latency{kClockNs, SC_NS};
};

// SystemC has no router of its own. This one searches its ranges as lcdsim's does.
struct Router : sc_module {
  Router(const sc_module_name& name, int memories) : sc_module(name), outputs("out", memories) {
    input.register_b_transport(this, &Router::Transport);
    for (int i = 0; i < memories; ++i) {
      outputs[i].bind((new Memory(sc_gen_unique_name("memory")))->socket);
      bases.push_back(i * kMemoryBytes);
    }
  }

  void Transport(tlm::tlm_generic_payload& payload, sc_time& delay) {
    const uint64_t address = payload.get_address();
    const size_t route = std::upper_bound(bases.begin(), bases.end(), address) - bases.begin() - 1;
    if (address - bases[route] + payload.get_data_length() > kMemoryBytes) {
      payload.set_response_status(tlm::TLM_ADDRESS_ERROR_RESPONSE);
      return;
    }
    payload.set_address(address - bases[route]);
    outputs[route]->b_transport(payload, delay);
    payload.set_address(address);
  }

  tlm_utils::simple_target_socket<Router> input;
  sc_vector<tlm_utils::simple_initiator_socket<Router>> outputs;
  std::vector<uint64_t> bases;
};

struct Cpu : Part {
  SC_HAS_PROCESS(Cpu);
  Cpu(const sc_module_name& name, int memories)
      : Part(name), router("router", memories), address_mask(memories * kMemoryBytes - kWordBytes) {
    socket.bind(router.input);
    SC_THREAD(Run);
  }

  void Run() {
    tlm_utils::tlm_quantumkeeper::set_global_quantum(sc_time(1, SC_US));
    tlm_utils::tlm_quantumkeeper keeper;
    keeper.reset();
    std::array<unsigned char, kWordBytes> word{};
    tlm::tlm_generic_payload payload;
    payload.set_data_ptr(word.data());
    payload.set_data_length(kWordBytes);
    while (true) {
      const uint32_t random = Step<2>(state + word[0]);
      word[0] = random >> 24;
      payload.set_command(activations & 1 ? tlm::TLM_WRITE_COMMAND : tlm::TLM_READ_COMMAND);
      payload.set_address(random >> 8 & address_mask);
      payload.set_response_status(tlm::TLM_INCOMPLETE_RESPONSE);
      sc_time delay = keeper.get_local_time();
      socket->b_transport(payload, delay);
      keeper.set_and_sync(delay);
    }
  }

  tlm_utils::simple_initiator_socket<Cpu> socket;
  Router router;
  const uint32_t address_mask;
};

// Adds a part of the next of the four classes. Parts live as long as the program.
template <template <int> class Kind, typename... Arguments>
void Add(Arguments&... arguments) {
  const char* name = sc_gen_unique_name("part");
  switch (parts.size() % kClasses) {
    case 0:
      new Kind<0>(name, arguments...);
      break;
    case 1:
      new Kind<1>(name, arguments...);
      break;
    case 2:
      new Kind<2>(name, arguments...);
      break;
    default:
      new Kind<3>(name, arguments...);
  }
}

void AddStages(int size, bool chained) {
  const sc_event& edge = (new sc_clock("clock", kClockNs, SC_NS))->posedge_event();
  std::vector<Word*> signals;
  for (int i = 0; i < size; ++i) signals.push_back(new Word(sc_gen_unique_name("signal"), i));
  for (int i = 0; i < size; ++i) {
    if (!chained) {
      Add<Stage>(*signals[i], *signals[(i + 1) % size], edge);
    } else if (i == 0) {
      Add<Stage>(*signals[0], *signals[0], edge);
    } else {
      Add<Stage>(*signals[i - 1], *signals[i], signals[i - 1]->value_changed_event());
    }
  }
}

}  // namespace

int sc_main(int, char* argv[]) {
  const std::string model = argv[1];
  const int size = std::stoi(argv[2]);
  if (model == "tlm") new Cpu("cpu", size);
  if (model == "clocked" || model == "chain") AddStages(size, model == "chain");
  for (int i = 0; i < size; ++i) {
    if (model == "timed") Add<Timed>();
    if (model == "threads") new Thread(sc_gen_unique_name("part"));
  }
  for (double ns; std::cin >> ns;) {
    const auto start = std::chrono::steady_clock::now();
    sc_start(ns, SC_NS);
    const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
    uint64_t activations = 0;
    uint32_t digest = 0;
    for (const Part* part : parts) {
      activations += part->activations;
      digest = digest * kMultiplier + part->state;
    }
    std::cout << took.count() << ' ' << activations << ' ' << digest << std::endl;
  }
  return 0;
}
