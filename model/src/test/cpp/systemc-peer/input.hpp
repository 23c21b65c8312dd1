// A description is whitespace-separated integers: the fields of each Java record in order, an
// enum as its ordinal, and a list as its size and then its items.
#pragma once

#include <cstdint>
#include <iostream>
#include <systemc>
#include <vector>

inline int64_t read_number() {
  int64_t value = 0;
  std::cin >> value;
  return value;
}

// Members of these types read themselves, so a struct of them reads its fields in order.
template <typename T>
struct Field {
  T value = static_cast<T>(read_number());
  operator T() const { return value; }
};
using Number = Field<int64_t>;
using Flag = Field<bool>;

template <typename T>
struct List : std::vector<T> {
  List() : std::vector<T>(read_number()) {}
};

inline sc_core::sc_time picoseconds(int64_t ps) { return sc_core::sc_time::from_value(ps); }

inline int64_t now_ps() { return sc_core::sc_time_stamp().value(); }
