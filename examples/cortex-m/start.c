// The vector table and reset handler of the Renode examples.
#include <stddef.h>
#include <stdint.h>

// From sections.ld, which gives the two sizes as addresses.
extern char stack_top[], data_start[], data_image[], data_size[], bss_start[], bss_size[];

int main(void);
void reset(void);

void reset(void) {
  __builtin_memcpy(data_start, data_image, (size_t)data_size);
  __builtin_memset(bss_start, 0, (size_t)bss_size);
  main();
  for (;;) __asm__ volatile("wfi");
}

__attribute__((section(".vectors"), used)) static const uintptr_t vectors[] = {(uintptr_t)stack_top,
                                                                               (uintptr_t)reset};
