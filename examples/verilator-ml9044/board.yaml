# Text and a custom character on an ML9044, over four data lines on GPIO.
version: 1
chips:
  lcd:
    model: ml9044
    bus: parallel
    pins: # RS1 and DB0..3 are left to their pull-ups
      RS0: "gpio[0]"
      RW: "gpio[1]"
      E: "gpio[2]"
      DB4: "gpio[4]"
      DB5: "gpio[5]"
      DB6: "gpio[6]"
      DB7: "gpio[7]"
    read_strobe: gpio_sampled
    expect:
      text: # U+E001 is custom character 1
        - "\uE001 lcdsim on the ML9044 \uE001"
        - "4-bit bus with busy flag"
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
