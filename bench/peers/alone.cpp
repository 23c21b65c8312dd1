// Runs the reference MCU to its $finish, and prints the seconds and cycles that took.
// Usage: alone IMAGE ANSWERS. An answer is the cycle from which it holds, times 256, plus its
// value.
#include <chrono>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <iterator>
#include <vector>

#include "Valone.h"
#include "Valone___024root.h"

int main(int, char* argv[]) {
  constexpr uint64_t kResetCycles = 50;
  constexpr int kValueBits = 8;

  VerilatedContext context;
  context.threads(1);
  Valone top(&context);
  auto& ram = top.rootp->alone__DOT__mcu__DOT__ram__DOT__words;
  std::ifstream(argv[1], std::ios::binary).read(reinterpret_cast<char*>(&ram[0]), sizeof ram);
  std::ifstream file(argv[2]);
  std::vector<uint64_t> answers(std::istream_iterator<uint64_t>{file}, {});
  answers.push_back(UINT64_MAX);

  const auto start = std::chrono::steady_clock::now();
  const uint64_t* answer = answers.data();
  uint64_t cycles = 0;
  for (; !context.gotFinish(); ++cycles) {
    while (*answer >> kValueBits <= cycles) top.answer = static_cast<uint8_t>(*answer++);
    top.rst_n = cycles >= kResetCycles;
    top.clk = 0;
    top.eval();
    top.clk = 1;
    top.eval();
  }
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
  std::cout << took.count() << ' ' << cycles << '\n';
}
