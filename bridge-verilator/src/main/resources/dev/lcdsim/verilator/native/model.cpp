// The clock loop. It shares a translation unit with the design, so that the two are optimised
// together.
#include "model.h"

#include "Vdesign.h"
#include "Vdesign___024root.h"
#include "ending.h"

// Vdesign::eval() adds several look-ups of thread-local state, which only threaded models need.
void Vdesign___024root___eval(Vdesign___024root* root);
void Vdesign___024root___eval_settle(Vdesign___024root* root);

namespace lcdsim {
namespace {

class DesignContext : public VerilatedContext {
 public:
  DesignContext() {
    threads(1);
    randSeed(1);  // $random gives the same numbers in every run.
    const char* no_arguments[] = {""};
    commandArgs(1, no_arguments);  // Without this, $test$plusargs is a fatal error.
  }
};

class Design final : public Model {
 public:
  Design() : top_(&context_, ""), root_(*top_.rootp) {
    constexpr int kPicoseconds = -12;
    for (int power = context_.timeprecision(); power < kPicoseconds; ++power) ticks_per_ps_ *= 10;
    root_.clock = 0;
    root_.apply = 0;
  }

  const uint64_t* value() const override { return &root_.value[0]; }
  const uint64_t* released() const override { return &root_.released[0]; }
  const uint64_t* program_counters() const override { return &root_.counter[0]; }
  uint64_t* input() override { return &root_.outside[0]; }
  uint64_t* input_driven() override { return &root_.outside_driven[0]; }

  void Start() override { top_.eval(); }
  void Settle() override { Vdesign___024root___eval_settle(&root_); }
  void EnableAssertions(bool enabled) override { context_.assertOn(enabled); }
  void Finish() override { top_.final(); }

  void Apply(int64_t time_ps) override {
    uint64_t ticks = time_ps * ticks_per_ps_;
    RunDelaysBefore(ticks);
    // A clock edge that the design makes with a delay must see the new input too.
    if (VM_TIMING && top_.eventsPending() && top_.nextTimeSlot() == ticks &&
        context_.time() < ticks) {
      --ticks;
    }
    root_.apply ^= 1;
    Evaluate(ticks);
  }

  int64_t NextDelayPs() override {
    if (!VM_TIMING || !top_.eventsPending()) return std::numeric_limits<int64_t>::max();
    return (top_.nextTimeSlot() + ticks_per_ps_ - 1) / ticks_per_ps_;
  }

  void RunDelays(int64_t time_ps) override {
    RunDelaysBefore(time_ps * ticks_per_ps_);
    Evaluate(time_ps * ticks_per_ps_);
  }

  void Tick(Clock& clock, int64_t limit_ps, const Watch* watches, int64_t& steps,
            Position& position) override {
    // Copies can stay in registers. The position must be right if the design dies.
    Clock local = clock;
    int64_t left = steps;
    do {
      const int64_t edge_ps = position.time_ps = local.next_ps;
      local.Schedule();
      position.edges = ++local.edges;
      root_.clock = local.level();
      Evaluate(edge_ps * ticks_per_ps_);
      // With delays, any edge may start one that ends before the next.
    } while (--left > 0 && !VM_TIMING && local.next_ps < limit_ps && !Changed(watches) &&
             !finishing);
    clock.edges = local.edges;
    clock.next_ps = local.next_ps;
    clock.carried = local.carried;
    steps = left;
  }

 private:
  static constexpr size_t kWords = sizeof(Vdesign___024root::value) / sizeof(uint64_t);

  void Evaluate(uint64_t ticks) {
    context_.time(ticks);
    Vdesign___024root___eval(&root_);
  }

  // Only a precision finer than a picosecond leaves any.
  void RunDelaysBefore(uint64_t ticks) {
    while (VM_TIMING && top_.eventsPending() && top_.nextTimeSlot() < ticks) {
      Evaluate(top_.nextTimeSlot());
    }
  }

  bool Changed(const Watch* watches) const {
    uint64_t changed = 0;
    for (size_t word = 0; word < kWords; ++word) {
      const Watch& watch = watches[word];
      changed |= ((root_.value[word] ^ watch.value) | (root_.released[word] ^ watch.released)) &
                 watch.mask;
    }
    return changed != 0;
  }

  DesignContext context_;
  Vdesign top_;
  Vdesign___024root& root_;
  uint64_t ticks_per_ps_ = 1;
};

}  // namespace

Model* NewModel() { return new Design; }

}  // namespace lcdsim
