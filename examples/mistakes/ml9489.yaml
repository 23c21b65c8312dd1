# It passes until -DMISTAKE, below, names one of those in mistakes.h.
version: 1
chips:
  lcd:
    model: ml9489
    bus: i2c
    pins: {SCL: "gpio[0]", SDA: "gpio[1]", SA0: 0, A0: 0, A1: 0}
    expect: {picture: stripes.txt}
mcu:
  simulator: verilator
  sources: [../mcu/rtl/*.sv]
  top: mcu
  clock: {port: clk, frequency: 50 MHz}
  reset: {port: rst_n, active: low, duration: 1 us}
  program_counter: pc
  firmware:
    sources: [ml9489.c, ../mcu/firmware/start.S]
    include: [../mcu/firmware]
    linker_script: ../mcu/firmware/link.ld
    compiler: riscv64-unknown-elf-gcc
    flags: [-DMISTAKE=NONE, -O2, -DCPU_MHZ=50, -march=rv32i, -mabi=ilp32, -g, -ffreestanding, -nostdlib]
    libraries: [gcc]
    memory: ram.words
  duration: 30 ms
