# Graphics and text on an ML9059, over the reference MCU's 8080 bus.
version: 1
chips:
  lcd:
    model: ml9059
    bus: 8080
    pins:
      RES: "gpio[0]"
      CS1: bus_cs_n
      CS2: 1
      A0: "bus_addr[0]"
      RD: bus_rd_n
      WR: bus_wr_n
      DB: bus_data
    read_strobe: bus_sampled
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
      - ../drivers/ml9059.c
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
