// Clocks bench.sv until it ends. Exits with 0 after $finish, 1 after $fatal and 2 if it hangs.
#include "Vbench.h"
#include "verilated.h"

int main(int argc, char** argv) {
  constexpr int kMaxCycles = 2000000;
  VerilatedContext context;
  context.commandArgs(argc, argv);
  context.fatalOnError(false);
  Vbench bench(&context);
  for (int cycle = 0; cycle < kMaxCycles && !context.gotFinish(); cycle++) {
    bench.clk = 0;
    bench.eval();
    bench.clk = 1;
    bench.eval();
  }
  bench.final();
  if (context.gotError()) return 1;
  return context.gotFinish() ? 0 : 2;
}
