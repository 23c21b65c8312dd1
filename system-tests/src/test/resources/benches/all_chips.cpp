// A C++ main for all_chips.sv. It never calls final(), and with +frozen never advances time.
#include <cstdio>
#include <vector>

#include "Vall_chips.h"

namespace {

using Bytes = std::vector<uint8_t>;

enum Chip {
  kNone,
  k59Intel,
  k59Motorola,
  k59Serial,
  k45Intel,
  k45Motorola,
  k45Serial,
  k44,
  k75,
  k89
};

constexpr uint64_t kMicrosecond = 1'000'000'000;

// Supplies and display on. For the ML9445: oscillator, bias, V1, power control and display.
const Bytes kStart59 = {0x20, 0x2f, 0xaf};
const Bytes kStart45 = {0xab, 0x50, 0x05, 0x26, 0x81, 0xc8, 0x28, 0x0f, 0xaf};
const Bytes kDots = {0xff, 0x00, 0xa5};

class Mcu {
 public:
  explicit Mcu(VerilatedContext& context)
      : context_(context), frozen_(*context.commandArgsPlusMatch("frozen")), top_(&context) {}

  void Run() {
    top_.scl = 1;
    Wait(10);
    top_.reset_n = 1;
    Wait(10);
    for (const Chip chip : {k59Intel, k59Motorola, k45Intel, k45Motorola}) ReadBack(chip);
    Draw(k59Serial, kStart59);
    Draw(k45Serial, kStart45);
    WriteCharacter();
    LoadSegments();
    DrawOnI2c();
    Wait(400'000);
    top_.show = 1;
    Wait(1);
  }

 private:
  void Wait(uint64_t microseconds) {
    top_.eval();
    if (!frozen_) context_.timeInc(microseconds * kMicrosecond);
    top_.eval();
  }

  void Set(CData& line, int level) {
    line = level;
    Wait(1);
  }

  int Cycle(bool a0, bool read, uint8_t data) {
    top_.a0 = a0;
    top_.data_out = data;
    Set(top_.read, read);
    Set(top_.strobe, 1);
    const int latched = top_.data_in;
    Set(top_.strobe, 0);
    return latched;
  }

  void ReadBack(Chip chip) {
    Set(top_.chip, chip);
    for (const uint8_t dots : kDots) Cycle(true, false, dots);
    for (const uint8_t column : {0x10, 0x00}) Cycle(false, false, column);
    Cycle(true, true, 0);  // The dummy read.
    std::printf("chip %d holds", chip);
    for (size_t i = 0; i < kDots.size(); ++i) std::printf(" %02x", Cycle(true, true, 0));
    std::printf("\n");
  }

  bool Shift(bool bit) {
    Set(top_.serial_out, bit);
    const bool latched = top_.serial_in;
    Set(top_.clock, 1);
    Set(top_.clock, 0);
    return latched;
  }

  int ShiftLowestFirst(int value, int bits) {
    int latched = 0;
    for (int bit = 0; bit < bits; ++bit) latched |= Shift(value >> bit & 1) << bit;
    return latched;
  }

  void Draw(Chip chip, const Bytes& start) {
    Set(top_.chip, chip);
    for (const bool data : {false, true}) {
      top_.a0 = data;
      for (const uint8_t byte : data ? kDots : start) {
        for (int bit = 7; bit >= 0; --bit) Shift(byte >> bit & 1);
      }
    }
  }

  // Each frame is a header, then a byte: display on, a letter, and a read of the address.
  void WriteCharacter() {
    int answer = 0;
    for (const int frame : {0x0c9f, 'S' << 8 | 0xdf, 0x00bf}) {
      Set(top_.chip, k44);
      answer = ShiftLowestFirst(frame, 16) >> 8;
      Set(top_.chip, kNone);
      Wait(50);
    }
    std::printf("ml9044 status %02x\n", answer);
  }

  // Only D1 is set.
  void Frame(int data_bits, int command, int command_bits) {
    for (int bit = 0; bit < data_bits; ++bit) Shift(bit == 0);
    ShiftLowestFirst(command, command_bits);
    Set(top_.load, 1);
    Set(top_.load, 0);
  }

  void LoadSegments() {
    Set(top_.chip, k75);
    Frame(40, 0b001000, 6);
    Frame(0, 0b101100, 6);
    Set(top_.chip, k89);
    Frame(160, 0b11100100, 8);
    Frame(0, 0b10110000, 8);
  }

  bool Clock(bool bit) {
    top_.scl = 0;
    Set(top_.sda_low, !bit);
    Wait(1);
    Set(top_.scl, 1);
    return top_.sda_in;
  }

  void Message(int address, uint8_t control, Bytes bytes) {
    bytes.insert(bytes.begin(), {static_cast<uint8_t>(address << 1), control});
    size_t acks = 0;
    Set(top_.sda_low, 1);
    for (const uint8_t byte : bytes) {
      for (int bit = 7; bit >= 0; --bit) Clock(byte >> bit & 1);
      acks += !Clock(true);
    }
    Clock(false);
    Set(top_.sda_low, 0);
    Wait(1);
    std::printf("%x acknowledged %zu of %zu\n", address, acks, bytes.size());
  }

  void DrawOnI2c() {
    constexpr uint8_t kCommands = 0x00, kData = 0x40;
    Message(0x30, kCommands, {});
    Message(0x31, kCommands, kStart45);
    Message(0x31, kData, kDots);
    Message(0x32, kCommands, {0b11100000});
    Message(0x32, kData, Bytes(20, 0x81));
    Message(0x32, kCommands, {0b10110000});
  }

  VerilatedContext& context_;
  const bool frozen_;
  Vall_chips top_;
};

}  // namespace

int main(int count, char** arguments) {
  VerilatedContext context;
  context.commandArgs(count, arguments);
  Mcu(context).Run();
  return 0;
}
