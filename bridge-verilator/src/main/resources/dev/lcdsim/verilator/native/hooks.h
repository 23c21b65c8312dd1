// Included ahead of every file, so that Verilator's runtime neither prints nor ends the process.
#ifndef LCDSIM_HOOKS_H_
#define LCDSIM_HOOKS_H_

#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL
#define VL_USER_WARN
#define VL_PRINTF lcdsim_printf

#include <cstddef>
#include <cstdint>
#include <type_traits>

int lcdsim_printf(const char* format, ...);
void lcdsim_found_memory(const void* data, uint64_t words, uint64_t word_bits, uint64_t stride);

template <std::size_t kParts>
struct VlWide;
template <typename Word, std::size_t kWords>
struct VlUnpacked;

template <typename Word>
struct LcdsimIsWord : std::is_integral<Word> {};
template <std::size_t kParts>
struct LcdsimIsWord<VlWide<kParts>> : std::true_type {};

// The wrapper calls this with the variable that is to hold the firmware, and its size in bits.
// Only an array of words counts as found.
template <typename Variable>
void lcdsim_memory(const Variable&, uint64_t) {}

template <typename Word, std::size_t kWords>
void lcdsim_memory(const VlUnpacked<Word, kWords>& array, uint64_t bits) {
  if (LcdsimIsWord<Word>::value)
    lcdsim_found_memory(&array[0], kWords, bits / kWords, sizeof(Word));
}

#endif  // LCDSIM_HOOKS_H_
