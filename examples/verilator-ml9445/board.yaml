# Graphics and text on an ML9445, over the reference MCU's I2C master.
version: 1
chips:
  lcd:
    model: ml9445
    bus: i2c
    pins:
      RES: "gpio[0]"
      SCL: scl
      SDA: sda
      SA0: 1
      SA1: 0
    pull_up: 1 kohm
    bus_capacitance: 50 pF
    read_strobe: i2c_sampled
    expect:
      picture: expected.txt # printed by expected.c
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
      - ../drivers/ml9445.c
      - ../drivers/gfx.c
      - ../drivers/font.c
      - ../mcu/firmware/start.S
      - ../mcu/firmware/string.c
    include: [../drivers, ../mcu/firmware]
    linker_script: ../mcu/firmware/link.ld
    compiler: riscv64-unknown-elf-gcc
    flags: [-march=rv32i, -mabi=ilp32, -O2, -g, -ffreestanding, -nostdlib, -Wall, -Wextra, -Werror]
    libraries: [gcc]
    memory: ram.words
  duration: 400 ms # at most: the run ends when main() returns
