# After a build, bin/lcdsim checks trace.vcd against this and archives the classes that it loaded.
version: 1
chips:
  lcd:
    model: ml9044
    bus: parallel
    pins: {RS0: rs, RW: 0, E: e, DB: data}
    expect: {text: [Hi, ""]}
