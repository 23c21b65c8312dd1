# An ML9059 in an STM32F4's external memory, with the driver and scene of ../verilator-ml9059.
version: 1
chips:
  lcd:
    model: ml9059
    bus: 8080
    pins: # the window drives the others
      RES: "gpioPortB[0]"
      CS2: 1
    expect:
      picture: ../verilator-ml9059/expected.txt
mcu:
  simulator: renode
  platform: ../cortex-m/stm32f4.repl
  clock: 100 MHz
  window:
    chip: lcd
    base: 0x60000000
    address_bit: 16
    setup: 20 ns
    strobe: 160 ns
    hold: 200 ns
    replaces: fsmcBank1 # the stock platform has RAM there
  firmware:
    sources:
      - main.c
      - ../verilator-ml9059/scene.c
      - ../drivers/ml9059.c
      - ../drivers/gfx.c
      - ../drivers/font.c
      - ../cortex-m/start.c
      - ../mcu/firmware/string.c
    include: [../drivers, ../cortex-m, ../verilator-ml9059]
    linker_script: ../cortex-m/stm32f4.ld
    compiler: arm-none-eabi-gcc
    flags: [-mcpu=cortex-m4, -O2, -g, -ffreestanding, -nostdlib, -L../cortex-m, -Wall, -Wextra, -Werror]
    libraries: [gcc]
  duration: 350 ms
