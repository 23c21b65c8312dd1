// A Verilated design, as the session sees it. Only model.cpp is compiled for each design.
#ifndef LCDSIM_MODEL_H_
#define LCDSIM_MODEL_H_

#include <cstdint>
#include <limits>

namespace lcdsim {

// Edge N is at N half periods, rounded down to a picosecond, so that errors never add up.
struct Clock {
  // Half a period is whole_ps + remainder / denominator.
  int64_t whole_ps = 0;
  int64_t remainder = 0;
  int64_t denominator = 1;
  int64_t carried = 0;
  int64_t next_ps = std::numeric_limits<int64_t>::max();
  uint64_t edges = 0;

  bool level() const { return edges & 1; }

  void Schedule() {
    next_ps += whole_ps;
    carried += remainder;
    if (carried >= denominator) {
      carried -= denominator;
      ++next_ps;
    }
  }
};

// The wrapper packs the ports into words. This is one word of what the design drives.
struct Watch {
  uint64_t mask = 0;
  uint64_t value = 0;
  uint64_t released = 0;
};

// How far the design has come.
struct Position {
  int64_t time_ps = 0;
  uint64_t edges = 0;
};

class Model {
 public:
  virtual ~Model() = default;

  // Arrays of words. Where a bit of released is set, the design does not drive and value is 0.
  virtual const uint64_t* value() const = 0;
  virtual const uint64_t* released() const = 0;
  // The addresses of the instructions behind the ports. The first is always 0.
  virtual const uint64_t* program_counters() const = 0;
  // What the outside puts on the lines, and which of them it drives. Read by Start and Apply.
  virtual uint64_t* input() = 0;
  virtual uint64_t* input_driven() = 0;

  // Runs the initial blocks.
  virtual void Start() = 0;
  // Brings combinational logic up to date with a memory that was written from outside.
  virtual void Settle() = 0;
  virtual void EnableAssertions(bool enabled) = 0;
  virtual void Apply(int64_t time_ps) = 0;
  // When the design's next delay ends, and running it.
  virtual int64_t NextDelayPs() = 0;
  virtual void RunDelays(int64_t time_ps) = 0;
  // Runs at least one clock edge, and more while they are before `limit_ps`, steps are left and
  // nothing watched changes. `position` follows them.
  virtual void Tick(Clock& clock, int64_t limit_ps, const Watch* watches, int64_t& steps,
                    Position& position) = 0;
  // Runs the final blocks.
  virtual void Finish() = 0;
};

Model* NewModel();

}  // namespace lcdsim

#endif  // LCDSIM_MODEL_H_
