# Two ML9489 in cascade on one three-wire bus. The slave takes its clock and frames from the master.
version: 1
wires: [cko, syncb]
x-shared: &shared
  CLOCK: spi_sck
  DATA: spi_mosi
  LOAD: "gpio[0]"
  RESETB: "gpio[1]"
  SYNCB: syncb
  SA0: 0
  A1: 0
chips:
  left:
    model: ml9489
    bus: serial
    pins: {<<: *shared, A0: 0, CKO: cko}
  right:
    model: ml9489
    bus: serial
    role: slave
    pins: {<<: *shared, A0: 1, OSC1: cko}
panels:
  line:
    chips: [left, right]
    glass:
      segments: # eight digits of four pins on each chip
        left.SEG129-SEG160: &digit a b c dp / j k g2 n / h g1 l m / f e d col
        right.SEG1-SEG32: *digit
    expect:
      text: ["TANK 7.8M AT 12:45"]
mcu:
  simulator: verilator
  sources: [../mcu/rtl/*.sv]
  top: mcu
  clock: {port: clk, frequency: 50 MHz}
  reset: {port: rst_n, active: low, duration: 1 us}
  program_counter: pc
  firmware:
    sources:
      - main.c
      - scene.c
      - ../drivers/ml9489.c
      - ../drivers/segments.c
      - ../mcu/firmware/start.S
      - ../mcu/firmware/string.c
    include: [../drivers, ../mcu/firmware]
    linker_script: ../mcu/firmware/link.ld
    compiler: riscv64-unknown-elf-gcc
    flags: [-march=rv32i, -mabi=ilp32, -O2, -g, -ffreestanding, -nostdlib, -Wall, -Wextra, -Werror]
    libraries: [gcc]
    memory: ram.words
  duration: 100 ms # at most: the run ends when main() returns
