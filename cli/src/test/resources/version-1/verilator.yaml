# Every kind of key, but for Renode's. It is read and never run.
version: 1
wires: [cl, fr, dof]
clocks: {slow_clock: 17 kHz}
x-graphic: &graphic {model: ml9059, bus: serial, vdd: 5V}
x-pins: &pins {CS2: 1, A0: dc, RES: tb.rst, SCL: sck, SI: mosi, CL: cl, FR: fr, DOF: dof}
chips:
  text:
    model: ml9044
    bus: parallel
    vdd: 3300 mV
    temperature: -20 °C
    corner: slow
    powered_at: -65 ms
    vlcd: 5 V
    bias: 1/5
    contrast_circuit: no
    csr: 1
    pins: {RS0: "0", R/W: 0, E: "gpio[4]", DB: "pa[11:4]"}
    read_strobe: sampled
    glass: {size: 80x16, mirror_x: true, mirror_y: false, threshold: 1.5 V, saturation: 1.7 V}
    expect:
      - {at: 400 ms, picture: picture.txt}
      - text: ["Flow 12.5 l/min", "   Valve B open"]
    waivers: [{rule: tW, from: 10 µs, to: 1.5 s, reason: the bootloader}]
  left: {<<: *graphic, multiplier: 0x4, ra: 100k, rb: 150 kΩ, pins: {<<: *pins, CS1: cs0}}
  right: {<<: *graphic, role: slave, pins: {<<: *pins, CS1: cs1}}
  clocked: {<<: *graphic, clock: external, reset_by_board: true, pins: {CL: slow_clock}}
  ramped:
    model: ml9445
    bus: i2c
    vdd: {ramp: {0 s: 0 V, 2 ms: 5 V}}
    pull_up: 4k7
    bus_capacitance: 100 pF
    i2c_bus: second
  digits:
    model: ml9475
    vdd: {volts: 5 V, enable: power_n, active: low, rise: 1 ms, fall: 10 ms}
    ro: 33 kohm
    co: 22 nF
    glass:
      icons: [alarm, PM]
      segments:
        SEG1-SEG8: f g e d / a b c dp
        SEG9: 2col alarm PM
    expect: {text: "12:45", icons: [alarm]}
  static: {model: ml9489, bus: serial, duty: static, poc: false, external_clock: 10 kHz, clock: external}
panels:
  wide:
    chips: [left, right]
    glass: {columns: [left.SEG4-SEG131, right.SEG0-SEG127], rows: COM0-COM47}
    expect: {picture: picture.txt}
sweep: {vdd: 5%, temperature: -20..70, corner: [slow, fast]}
mcu:
  simulator: verilator
  sources: ["*.sv"]
  include: [.]
  defines: {SIM: , WIDTH: 8}
  top: top
  parameters: {MASK: 8'hff}
  flags: [-Wno-fatal]
  clock: {port: clk, frequency: 50 MHz}
  reset: {port: rst_n, active: low, duration: 1 us}
  inputs: {straps: 0x2A}
  pull_ups: [irq_n]
  program_counter: core.pc
  working_directory: .
  duration: 60 ms
  firmware:
    sources: [main.c]
    compiler: riscv64-unknown-elf-gcc
    include: [.]
    linker_script: link.ld
    flags: [-O2]
    libraries: [gcc]
    memory: ram.words
    base: 0x1000
    load: true
