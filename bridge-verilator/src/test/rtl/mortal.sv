// Pulses E for one cycle, and ten cycles later dies in the way that `way` spells; see MortalityTest.
module mortal (
    input logic clk,
    input logic [8*16-1:0] way,
    output logic e
);
  import "DPI-C" function void die(input string how);

  int cycles = 0;
  logic spinning = 1;
  assign e = cycles == 10;

  always @(posedge clk) begin
    cycles <= cycles + 1;
    if (cycles == 20) begin
      $display("last words");
      case (way)
        "loop": while (spinning) spinning = $c1("true");
        "chatter": while (spinning) $display("%0d", $c1("true"));
        "coroutine": ;
        default: die($sformatf("%0s", way));
      endcase
    end
  end

  initial begin
    die("initial");  // It races with the assignment of `way`, so a file decides.
    #2050;
    if (way == "coroutine") die("throw");
    if (way == "zero delay") forever #(spinning ? 0 : 1);
  end

  final if (way == "final") die("segfault");
endmodule
