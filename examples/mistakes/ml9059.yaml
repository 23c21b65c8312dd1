# It passes until -DMISTAKE, below, names one of those in mistakes.h.
version: 1
chips:
  lcd:
    model: ml9059
    bus: serial
    pins: {RES: "gpio[0]", CS1: "gpio[1]", CS2: 1, A0: "gpio[2]", SCL: spi_sck, SI: spi_mosi}
    glass: {size: 128x48, mirror_x: true, threshold: 1.6 V}
    expect: {picture: flag.txt}
mcu:
  simulator: verilator
  sources: [../mcu/rtl/*.sv]
  top: mcu
  clock: {port: clk, frequency: 2 MHz}
  reset: {port: rst_n, active: low, duration: 1 us}
  program_counter: pc
  firmware:
    sources: [ml9059.c, ../mcu/firmware/start.S]
    include: [../mcu/firmware]
    linker_script: ../mcu/firmware/link.ld
    compiler: riscv64-unknown-elf-gcc
    flags: [-DMISTAKE=NONE, -O2, -DCPU_MHZ=2, -march=rv32i, -mabi=ilp32, -g, -ffreestanding, -nostdlib]
    libraries: [gcc]
    memory: ram.words
  duration: 400 ms
