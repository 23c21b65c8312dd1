# A chip from a plugin, on the reference MCU's I2C bus. See docs/plugins.md.
version: 1
chips:
  bar:
    model: bar16
    bus: i2c
    pins: {SCL: scl, SDA: sda, SA0: 0}
    read_strobe: i2c_sampled
    pull_up: 2.2 kohm
    bus_capacitance: 50 pF
    expect:
      picture: expected.txt
mcu:
  simulator: verilator
  sources: [../mcu/rtl/*.sv]
  top: mcu
  clock: {port: clk, frequency: 50 MHz}
  reset: {port: rst_n, active: low, duration: 1 us}
  program_counter: pc
  firmware:
    sources: [main.c, ../mcu/firmware/start.S, ../mcu/firmware/string.c]
    include: [../mcu/firmware]
    linker_script: ../mcu/firmware/link.ld
    compiler: riscv64-unknown-elf-gcc
    flags: [-march=rv32i, -mabi=ilp32, -O2, -g, -ffreestanding, -nostdlib, -Wall, -Wextra, -Werror]
    libraries: [gcc]
    memory: ram.words
  duration: 10 ms # at most: the run ends when main() returns
