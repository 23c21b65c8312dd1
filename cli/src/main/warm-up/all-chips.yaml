# After a build, bin/lcdsim checks trace.vcd against this and archives the classes that it loaded.
# The trace is for the ML9044. The other chips find fault with it, which loads that code too.
version: 1
chips:
  lcd:
    model: ml9044
    bus: parallel
    pins: {RS0: rs, RW: 0, E: e, DB: data}
    expect: {text: [Hi, ""]}
  ml9059:
    model: ml9059
    bus: serial
    pins: {CS1: 0, CS2: 1, A0: rs, RES: 1, SCL: e, SI: "data[0]"}
  ml9445:
    model: ml9445
    bus: 8080
    pins: {CS1: 0, CS2: 1, A0: rs, RES: 1, RD: 1, WR: e, DB: data}
  ml9475:
    model: ml9475
    duty: 1/4
    pins: {RESET: 0, CLOCK: e, DATA_IN: "data[0]", LOAD: rs}
  ml9489:
    model: ml9489
    bus: i2c
    duty: 1/4
    bias: 1/3
    pins: {SA0: 0, A0: 0, A1: 0, SCL: e, SDA: rs}
