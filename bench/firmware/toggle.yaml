# The board of the Renode benchmark. The clock is slow enough for firmware with no delays to pass.
version: 1
chips:
  lcd:
    model: ml9059
    bus: serial
    reset_by_board: true
    pins: {CS1: 0, CS2: 1, A0: 1, SCL: "gpioPortD[0]", SI: "gpioPortD[1]"}
mcu:
  simulator: renode
  platform: ../../examples/cortex-m/stm32f4.repl
  clock: 8 MHz
  firmware:
    sources: [toggle.c, ../../examples/cortex-m/start.c, ../../examples/mcu/firmware/string.c]
    include: [../../examples/cortex-m]
    linker_script: ../../examples/cortex-m/stm32f4.ld
    compiler: arm-none-eabi-gcc
    flags: [-mcpu=cortex-m4, -O2, -ffreestanding, -nostdlib, -L../../examples/cortex-m]
  duration: 100 ms
