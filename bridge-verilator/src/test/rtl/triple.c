#include <stdlib.h>

#ifdef __cplusplus
extern "C"
#endif
    int
    triple(int value) {
  if (value < 0) exit(7);
  return 3 * value;
}
