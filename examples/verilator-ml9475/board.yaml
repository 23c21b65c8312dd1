# A clock face on an ML9475: SPI shifts the bits in, and a GPIO pulses LOAD.
version: 1
chips:
  lcd:
    model: ml9475
    duty: 1/4
    pins: {CLOCK: spi_sck, DATA_IN: spi_mosi, LOAD: "gpio[0]", RESET: "gpio[1]"}
    glass:
      icons: [alarm, snooze, PM]
      segments: # what each pin drives with COM1 to COM4
        SEG1-SEG8: f g e d / a b c dp
        SEG9: 2col alarm snooze PM
    expect:
      text: ["12:45"]
      icons: [alarm, PM]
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
      - ../drivers/ml9475.c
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
