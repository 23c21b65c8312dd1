# An ML9059 on an STM32F4's SPI. The picture is right, but the run fails: see main.c.
version: 1
chips:
  lcd:
    model: ml9059
    bus: serial
    pins: # the controller drives SCL and SI
      RES: "gpioPortB[0]"
      A0: "gpioPortB[1]"
      CS1: "gpioPortB[2]"
      CS2: 1
    expect:
      picture: ../verilator-ml9059/expected.txt
mcu:
  simulator: renode
  platform: ../cortex-m/stm32f4.repl
  clock: 100 MHz
  spi: {controller: spi1, chip: lcd}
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
