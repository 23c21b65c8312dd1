# The keys for Renode. It is read and never run.
version: 1
chips:
  serial: {model: ml9059, bus: serial, pins: {RES: "gpioPortB[0]", A0: "gpioPortB[1]", CS2: 1}}
  twowire: {model: ml9489, bus: i2c, pins: {SA0: 0, A0: 0, A1: 0}}
  mapped: {model: ml9059, bus: 8080, pins: {RES: "gpioPortB[0]", CS2: 1}}
mcu:
  simulator: renode
  platform: platforms/cpus/stm32f4.repl
  clock: 100 MHz
  quantum: 50 us
  duration: 350 ms
  firmware: {sources: [main.c], compiler: arm-none-eabi-gcc}
  spi: {controller: spi1, chip: [serial], read: false, frequency: 1 MHz, mode: 3, bit_order: msb}
  i2c: [{controller: i2c1, chip: twowire, address: 0x32, frequency: 100 kHz, data_delay: 100 ns}]
  window: {chip: mapped, base: 0x60000000, address_bit: 0, setup: 50 ns, strobe: 200 ns, hold: 50 ns}
