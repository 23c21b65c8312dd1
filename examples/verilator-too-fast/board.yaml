# An ML9044 on the reference MCU's 6800 bus. The text is right, but the run fails: see main.c.
version: 1
chips:
  lcd:
    model: ml9044
    bus: parallel
    pins:
      RS0: "bus_addr[0]"
      RS1: 1
      RW: bus_rw
      E: bus_e
      DB: bus_data
    read_strobe: bus_sampled
    expect:
      text:
        - "Looks fine on the bench,"
        - "but E is 10 ns too short"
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
      - ../drivers/ml9044.c
      - ../mcu/firmware/start.S
      - ../mcu/firmware/string.c
    include: [../drivers, ../mcu/firmware]
    linker_script: ../mcu/firmware/link.ld
    compiler: riscv64-unknown-elf-gcc
    flags: [-march=rv32i, -mabi=ilp32, -O2, -g, -ffreestanding, -nostdlib, -Wall, -Wextra, -Werror]
    libraries: [gcc]
    memory: ram.words
  duration: 100 ms # at most: the run ends when main() returns
