# The cascade of board.yaml on I2C, with RESETB left open.
version: 1
wires: [cko, syncb]
x-shared: &shared {SCL: scl, SDA: sda, SYNCB: syncb, SA0: 0, A1: 0}
chips:
  left:
    model: ml9489
    bus: i2c
    read_strobe: i2c_sampled
    pins: {<<: *shared, A0: 0, CKO: cko}
  right:
    model: ml9489
    bus: i2c
    read_strobe: i2c_sampled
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
  firmware:
    sources:
      - main_i2c.c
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
