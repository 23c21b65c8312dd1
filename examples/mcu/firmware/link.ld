/* Everything lives in the reference MCU's RAM, with the reset code first and the stack on top. */
ENTRY(_start)

MEMORY { ram (rwx) : ORIGIN = 0, LENGTH = 64K }

PHDRS {
  code PT_LOAD FLAGS(5);
  data PT_LOAD FLAGS(6);
}

MIN_STACK_BYTES = 4K;

SECTIONS {
  .text : { KEEP(*(.text.start)) *(.text .text.*) } > ram :code
  .rodata : { *(.rodata .rodata.* .srodata .srodata.*) } > ram :code
  .data : ALIGN(4) { *(.data .data.* .sdata .sdata.*) } > ram :data
  .bss : ALIGN(4) {
    __bss_start = .;
    *(.sbss .sbss.* .bss .bss.* COMMON)
    . = ALIGN(4);
    __bss_end = .;
  } > ram :data
  /DISCARD/ : { *(.eh_frame) }

  __stack_top = ORIGIN(ram) + LENGTH(ram);
  ASSERT(__stack_top - __bss_end >= MIN_STACK_BYTES, "the firmware leaves no room for the stack")
}
