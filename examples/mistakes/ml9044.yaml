# It passes until -DMISTAKE, below, names one of those in mistakes.h.
version: 1
chips:
  lcd:
    model: ml9044
    bus: parallel
    pins: {RS0: "gpio[0]", RW: "gpio[1]", E: "gpio[2]", DB: "gpio[15:8]"}
    read_strobe: gpio_sampled
    expect: {text: Hello}
mcu:
  simulator: verilator
  sources: [../mcu/rtl/*.sv]
  top: mcu
  clock: {port: clk, frequency: 50 MHz}
  reset: {port: rst_n, active: low, duration: 1 us}
  program_counter: pc
  firmware:
    sources: [ml9044.c, ../mcu/firmware/start.S]
    include: [../mcu/firmware]
    linker_script: ../mcu/firmware/link.ld
    compiler: riscv64-unknown-elf-gcc
    flags: [-DMISTAKE=NONE, -O2, -DCPU_MHZ=50, -march=rv32i, -mabi=ilp32, -g, -ffreestanding, -nostdlib]
    libraries: [gcc]
    memory: ram.words
  duration: 25 ms
