// Writes a line to an ML9044 and polls its busy flag. +strobe=400 makes E too short.
`timescale 1ns / 1ns

module bench;
  localparam logic Instruction = 0, Data = 1;
  localparam logic [7:0] TwoLines8Bits = 8'h38, DisplayOn = 8'h0c;
  localparam string Greeting = "Hello from Verilator";

  logic rs = 0, rw = 0, e = 0, busy;
  logic [7:0] out = 0;
  wire [7:0] db = rw ? 'z : out;
  int strobe_ns;

  lcdsim_ml9044_parallel #(.VDD("3.3 V")) lcd (.RS0(rs), .RS1(1'b1), .RW(rw), .E(e), .DB(db));

  task automatic cycle(logic register, logic read);
    {rs, rw} = {register, read};
    #50 e = 1;
    #(strobe_ns) lcd.sample();
    busy = db[7];
    e = 0;
    #550;
  endtask

  task automatic put(logic register, logic [7:0] value);
    out = value;
    cycle(register, 0);
    do cycle(Instruction, 1); while (busy);
  endtask

  initial begin
    if ($value$plusargs("strobe=%d", strobe_ns) == 0) strobe_ns = 450;
    #15ms;
    put(Instruction, TwoLines8Bits);
    put(Instruction, DisplayOn);
    for (int i = 0; i < Greeting.len(); i++) put(Data, Greeting[i]);
    $display("The first line is '%s'", lcd.text(0));
    $finish;
  end
endmodule
