# Two ML9489 in cascade on an nRF52840's I2C, with the driver and scene of ../verilator-ml9489.
version: 1
wires: [cko, syncb]
x-shared: &shared # the controller drives SCL and SDA
  RESETB: "gpio0[2]"
  SYNCB: syncb
  SA0: 0
  A1: 0
chips:
  left:
    model: ml9489
    bus: i2c
    pins: {<<: *shared, A0: 0, CKO: cko}
  right:
    model: ml9489
    bus: i2c
    role: slave
    pins: {<<: *shared, A0: 1, OSC1: cko}
panels:
  line:
    chips: [left, right]
    glass:
      segments: # eight digits of four pins on each chip
        left.SEG129-SEG160: &digit a b c dp / j k g2 n / h g1 l m / f e d col
        right.SEG1-SEG32: *digit
    expect:
      text: ["TANK 7.8M AT 12:45"]
mcu:
  simulator: renode
  platform: ../cortex-m/nrf52840.repl
  clock: 64 MHz
  i2c: {controller: twi0, chip: left, address: 0x32} # both chips hear each message
  firmware:
    sources:
      - main.c
      - ../verilator-ml9489/scene.c
      - ../drivers/ml9489.c
      - ../drivers/segments.c
      - ../cortex-m/start.c
      - ../mcu/firmware/string.c
    include: [../drivers, ../cortex-m, ../verilator-ml9489]
    linker_script: ../cortex-m/nrf52840.ld
    compiler: arm-none-eabi-gcc
    flags: [-mcpu=cortex-m4, -O2, -g, -ffreestanding, -nostdlib, -L../cortex-m, -Wall, -Wextra, -Werror]
    libraries: [gcc]
  duration: 40 ms
