# An ML9475 on four pins of an nRF52840, with the driver and scene of ../verilator-ml9475.
version: 1
chips:
  lcd:
    model: ml9475
    duty: 1/4
    pins: {CLOCK: "gpio0[2]", DATA_IN: "gpio0[3]", LOAD: "gpio0[4]", RESET: "gpio0[5]"}
    glass:
      icons: [alarm, snooze, PM]
      segments: # what each pin drives with COM1 to COM4
        SEG1-SEG8: f g e d / a b c dp
        SEG9: 2col alarm snooze PM
    expect:
      text: ["12:45"]
      icons: [alarm, PM]
mcu:
  simulator: renode
  platform: ../cortex-m/nrf52840.repl
  clock: 64 MHz
  firmware:
    sources:
      - main.c
      - ../verilator-ml9475/scene.c
      - ../drivers/ml9475.c
      - ../drivers/segments.c
      - ../cortex-m/start.c
      - ../mcu/firmware/string.c
    include: [../drivers, ../cortex-m, ../verilator-ml9475]
    linker_script: ../cortex-m/nrf52840.ld
    compiler: arm-none-eabi-gcc
    flags: [-mcpu=cortex-m4, -O2, -g, -ffreestanding, -nostdlib, -L../cortex-m, -Wall, -Wextra, -Werror]
    libraries: [gcc]
  duration: 20 ms
