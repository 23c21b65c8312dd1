// Interprets a process network. Network.java defines the description.
#pragma once

#include <deque>
#include <functional>
#include <iostream>
#include <string>
#include <systemc>
#include <vector>

#include "input.hpp"

namespace network {

using namespace sc_core;

constexpr int64_t kGridPs = 10;
constexpr int64_t kTieFreeResidue = 5;
constexpr int kActiveRunsPerTime = 3;
constexpr int64_t kNoTimeout = -1;

enum class WireKind { kBoolean, kInt, kLong, kObject, kResolved, kClock };
enum class Verb { kNotifyNow, kNotifyDelta, kNotifyAfter, kCancel, kWrite, kSpawn };

struct WireSpec {
  Field<WireKind> kind;
  Number high_ps, low_ps, first_edge_ps;
  Flag rises_first;
};
struct Action {
  Field<Verb> verb;
  Number subject, value;
};
struct Wait {
  Number timeout_ps;
  Flag needs_all;
  List<Number> events;
};
struct Step {
  Wait overridden;
  List<Action> actions;
  Wait wait;
};
struct ProcessSpec {
  Flag thread, initialize, spawned;
  Number lifetime;
  List<Number> sensitivity;
  List<Step> steps;
};
struct Poke {
  Number time_ps;
  List<Action> actions;
};
struct Description {
  Number event_count;
  List<WireSpec> wires;
  List<ProcessSpec> processes;
  List<Poke> pokes;
};

struct Wire {
  std::function<int64_t()> read;
  std::function<bool()> just_changed;
  std::function<void(int64_t)> write;
};

struct Progress {
  bool started = false;
  bool log_timeout = false;
  int64_t runs = 0;
  int64_t last_time_ps = -1;
  int runs_at_this_time = 0;
};

class Network : public sc_module {
 public:
  explicit Network(const sc_module_name& name)
      : sc_module(name), plain_events_(spec_.event_count), progress_(spec_.processes.size()) {
    for (size_t i = 0; i < plain_events_.size(); i++) events_.push_back(&plain_events_[i]);
    for (const WireSpec& wire : spec_.wires) add_wire(wire);
    for (size_t id = 0; id < spec_.processes.size(); id++) {
      if (!spec_.processes[id].spawned) start(id);
    }
  }

  void run() {
    for (const Poke& poke : spec_.pokes) {
      if (poke.time_ps > 0) sc_start(picoseconds(poke.time_ps - now_ps()));
      for (const Action& action : poke.actions) perform(action);
    }
  }

 private:
  template <typename T>
  using Signal = sc_signal<T, SC_UNCHECKED_WRITERS>;

  void add_wire(const WireSpec& spec) {
    const char* name = sc_gen_unique_name("wire");
    switch (spec.kind) {
      case WireKind::kBoolean:
        return add_with_edges<bool>(new Signal<bool>(name));
      case WireKind::kInt:
        return add_plain<int>(new Signal<int>(name));
      case WireKind::kLong:
      case WireKind::kObject:
        return add_plain<int64_t>(new Signal<int64_t>(name));
      case WireKind::kResolved:
        return add_resolved(new sc_signal_resolved(name, sc_dt::SC_LOGIC_Z));
      case WireKind::kClock:
        const int64_t period_ps = spec.high_ps + spec.low_ps;
        const double duty = static_cast<double>(spec.high_ps) / period_ps;
        return add_with_edges<bool>(new sc_clock(
            name, picoseconds(period_ps), duty, picoseconds(spec.first_edge_ps), spec.rises_first));
    }
  }

  template <typename T>
  void add_plain(sc_signal_inout_if<T>* signal) {
    wires_.push_back({[=] { return static_cast<int64_t>(signal->read()); },
                      [=] { return signal->event(); },
                      [=](int64_t value) { signal->write(static_cast<T>(value)); }});
    events_.insert(events_.end(), 3, &signal->value_changed_event());
  }

  template <typename T>
  void add_with_edges(sc_signal_inout_if<T>* signal) {
    add_plain(signal);
    events_[events_.size() - 2] = &signal->posedge_event();
    events_[events_.size() - 1] = &signal->negedge_event();
  }

  void add_resolved(sc_signal_resolved* signal) {
    const std::string levels = "01XZ";
    wires_.push_back({[=] { return static_cast<int64_t>(levels.find(signal->read().to_char())); },
                      [=] { return signal->event(); },
                      [=](int64_t value) { signal->write(sc_dt::sc_logic(levels[value])); }});
    events_.insert(events_.end(), {&signal->value_changed_event(), &signal->posedge_event(),
                                   &signal->negedge_event()});
  }

  void start(size_t id) {
    if (progress_[id].started) return;
    progress_[id].started = true;
    const ProcessSpec& process = spec_.processes[id];
    sc_spawn_options options;
    if (!process.thread) options.spawn_method();
    if (!process.initialize) options.dont_initialize();
    for (const Number& event : process.sensitivity) options.set_sensitivity(events_[event]);
    sc_spawn(
        [this, id, &process] {
          do {
            activate(id);
          } while (process.thread && progress_[id].runs < process.lifetime);
        },
        sc_gen_unique_name("process"), &options);
  }

  void activate(size_t id) {
    const ProcessSpec& process = spec_.processes[id];
    Progress& progress = progress_[id];
    const size_t index = progress.runs++ % process.steps.size();
    const Step& step = process.steps[index];
    log(id, index, progress.log_timeout);
    progress.runs_at_this_time =
        progress.last_time_ps == now_ps() ? progress.runs_at_this_time + 1 : 1;
    progress.last_time_ps = now_ps();
    const bool active = progress.runs_at_this_time <= kActiveRunsPerTime;
    if (!process.thread) await(step.overridden, false, true);
    if (active) {
      for (const Action& action : step.actions) perform(action);
    }
    progress.log_timeout =
        !step.wait.events.empty() && step.wait.timeout_ps % kGridPs == kTieFreeResidue;
    await(step.wait, process.thread, active);
  }

  void log(size_t id, size_t step, bool with_timeout) {
    std::cout << now_ps() << " delta " << sc_delta_count() << " process " << id << " step " << step;
    if (with_timeout) std::cout << (timed_out() ? " timeout" : " in-time");
    for (const Wire& wire : wires_) {
      std::cout << ' ' << wire.read() << (wire.just_changed() ? "*" : "");
    }
    std::cout << '\n';
  }

  void perform(const Action& action) {
    switch (action.verb) {
      case Verb::kNotifyNow:
        return plain_events_[action.subject].notify();
      case Verb::kNotifyDelta:
        return plain_events_[action.subject].notify(SC_ZERO_TIME);
      case Verb::kNotifyAfter:
        return plain_events_[action.subject].notify(from_grid(action.value));
      case Verb::kCancel:
        return plain_events_[action.subject].cancel();
      case Verb::kWrite:
        return wires_[action.subject].write(action.value);
      case Verb::kSpawn:
        return start(action.subject);
    }
  }

  void await(const Wait& spec, bool thread, bool may_be_zero) {
    const int64_t timeout_ps = spec.timeout_ps == 0 && !may_be_zero ? kGridPs : spec.timeout_ps;
    if (spec.events.empty()) {
      await_with(thread, timeout_ps);
    } else if (spec.events.size() == 1) {
      await_with(thread, timeout_ps, *events_[spec.events[0]]);
    } else if (spec.needs_all) {
      await_with(thread, timeout_ps, list_of(spec, and_lists_));
    } else {
      await_with(thread, timeout_ps, list_of(spec, or_lists_));
    }
  }

  // A list must outlive the wait, so all are kept.
  template <typename EventList>
  const EventList& list_of(const Wait& spec, std::deque<EventList>& lists) {
    EventList& list = lists.emplace_back();
    for (const Number& event : spec.events) add(list, *events_[event]);
    return list;
  }
  static void add(sc_event_and_list& list, const sc_event& event) { list &= event; }
  static void add(sc_event_or_list& list, const sc_event& event) { list |= event; }

  template <typename... Events>
  void await_with(bool thread, int64_t timeout_ps, const Events&... events) {
    if (timeout_ps == kNoTimeout) {
      thread ? wait(events...) : next_trigger(events...);
    } else {
      const sc_time timeout = from_grid(timeout_ps);
      thread ? wait(timeout, events...) : next_trigger(timeout, events...);
    }
  }

  static sc_time from_grid(int64_t ps) {
    return picoseconds(ps == 0 ? 0 : ps - now_ps() % kGridPs);
  }

  const Description spec_{};
  std::deque<sc_event> plain_events_;
  std::vector<Progress> progress_;
  std::vector<const sc_event*> events_;
  std::vector<Wire> wires_;
  std::deque<sc_event_and_list> and_lists_;
  std::deque<sc_event_or_list> or_lists_;
};

}  // namespace network
