// The four functions that GCC may call even in a freestanding program.
#include <stddef.h>
#include <stdint.h>

void* memset(void* target, int value, size_t count) {
  unsigned char* to = target;
  while (count-- > 0) *to++ = (unsigned char)value;
  return target;
}

void* memmove(void* target, const void* source, size_t count) {
  unsigned char* to = target;
  const unsigned char* from = source;
  if ((uintptr_t)to < (uintptr_t)from) {
    while (count-- > 0) *to++ = *from++;
  } else {
    while (count-- > 0) to[count] = from[count];
  }
  return target;
}

void* memcpy(void* target, const void* source, size_t count) {
  return memmove(target, source, count);
}

int memcmp(const void* left, const void* right, size_t count) {
  const unsigned char* a = left;
  const unsigned char* b = right;
  for (size_t i = 0; i < count; i++) {
    if (a[i] != b[i]) return a[i] - b[i];
  }
  return 0;
}
