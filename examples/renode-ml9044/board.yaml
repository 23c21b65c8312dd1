# An ML9044 on four data lines of an STM32F4's GPIO, with the busy flag read back over them.
version: 1
chips:
  lcd:
    model: ml9044
    bus: parallel
    pins: # RS1 and DB0..3 are left to their pull-ups
      RS0: "gpioPortD[0]"
      RW: "gpioPortD[1]"
      E: "gpioPortD[2]"
      DB4: "gpioPortD[4]"
      DB5: "gpioPortD[5]"
      DB6: "gpioPortD[6]"
      DB7: "gpioPortD[7]"
    expect:
      text: # U+E001 is custom character 1
        - "\uE001 lcdsim on the ML9044 \uE001"
        - "4-bit bus with busy flag"
mcu:
  simulator: renode
  platform: ../cortex-m/stm32f4.repl
  clock: 100 MHz
  firmware:
    sources:
      - main.c
      - ../verilator-ml9044/scene.c
      - ../drivers/ml9044.c
      - ../cortex-m/start.c
      - ../mcu/firmware/string.c
    include: [../drivers, ../cortex-m, ../verilator-ml9044]
    linker_script: ../cortex-m/stm32f4.ld
    compiler: arm-none-eabi-gcc
    flags: [-mcpu=cortex-m4, -O2, -g, -ffreestanding, -nostdlib, -L../cortex-m, -Wall, -Wextra, -Werror]
    libraries: [gcc]
  duration: 80 ms
