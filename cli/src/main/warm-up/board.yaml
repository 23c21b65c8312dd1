# What trace.vcd was made for.
version: 1
chips:
  lcd:
    model: ml9044
    bus: parallel
    pins: {RS0: rs, RW: 0, E: e, DB: data}
    expect: {text: [Hi, ""]}
