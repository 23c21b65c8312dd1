# The strobes at 55 and 56 ms in trace.vcd last 400 ns, and tW is 450 ns.
version: 1
chips:
  lcd:
    model: ml9044
    bus: parallel
    pins: {RS0: rs, RW: 0, E: e, DB: data}
    expect: {text: [Hi, ""]}
    waivers: [{rule: tW, to: 55.5 ms, reason: the bootloader}]
sweep: {vdd: 5 V, temperature: 25 C, corner: [typical, fast]}
