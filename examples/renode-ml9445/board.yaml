# An ML9445 on an STM32F4's I2C, with the driver and scene of ../verilator-ml9445.
version: 1
chips:
  lcd:
    model: ml9445
    bus: i2c
    pins: # the controller drives SCL and SDA
      RES: "gpioPortB[0]"
      SA0: 1
      SA1: 0
    expect:
      picture: ../verilator-ml9445/expected.txt
mcu:
  simulator: renode
  platform: ../cortex-m/stm32f4.repl
  clock: 100 MHz
  i2c: {controller: i2c1, chip: lcd, address: 0x31}
  firmware:
    sources:
      - main.c
      - ../verilator-ml9445/scene.c
      - ../drivers/ml9445.c
      - ../drivers/gfx.c
      - ../drivers/font.c
      - ../cortex-m/start.c
      - ../mcu/firmware/string.c
    include: [../drivers, ../cortex-m, ../verilator-ml9445]
    linker_script: ../cortex-m/stm32f4.ld
    compiler: arm-none-eabi-gcc
    flags: [-mcpu=cortex-m4, -O2, -g, -ffreestanding, -nostdlib, -L../cortex-m, -Wall, -Wextra, -Werror]
    libraries: [gcc]
  duration: 400 ms
