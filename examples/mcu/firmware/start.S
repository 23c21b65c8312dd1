/* Reset code. The loader has put the whole image in RAM, so there is no data to copy. */

#include "memory_map.h"

        .section .text.start, "ax"
        .global _start
_start:
        la      sp, __stack_top
        la      t0, __bss_start
        la      t1, __bss_end
1:      bgeu    t0, t1, 2f
        sw      zero, 0(t0)
        addi    t0, t0, 4
        j       1b
2:      call    main
        li      t0, HALT_BASE
        sw      a0, 0(t0)
