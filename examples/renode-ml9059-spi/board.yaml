# An ML9059 on an nRF52840's SPI, with the driver and scene of ../verilator-ml9059.
version: 1
chips:
  lcd:
    model: ml9059
    bus: serial
    pins: # the controller drives SCL and SI
      RES: "gpio0[2]"
      A0: "gpio0[3]"
      CS1: "gpio0[4]"
      CS2: 1
    expect:
      picture: ../verilator-ml9059/expected.txt
mcu:
  simulator: renode
  platform: ../cortex-m/nrf52840.repl
  clock: 64 MHz
  spi: {controller: spi2, chip: lcd}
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
    linker_script: ../cortex-m/nrf52840.ld
    compiler: arm-none-eabi-gcc
    flags: [-mcpu=cortex-m4, -O2, -g, -ffreestanding, -nostdlib, -L../cortex-m, -Wall, -Wextra, -Werror]
    libraries: [gcc]
  duration: 350 ms
