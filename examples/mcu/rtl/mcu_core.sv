// An RV32I core without traps: what would trap ends the simulation with the pc.
//
// An instruction takes one cycle; a load or store takes three, or more if its device holds it.
// All decoding is inside the clocked block, so a waiting core costs a simulator next to nothing.
module mcu_core #(
    parameter int RAM_BYTES = 65536
) (
    input logic clk,
    input logic rst_n,

    output logic [31:0] pc,
    input  logic [31:0] instruction,

    output logic        request,
    output logic        write,
    output logic [ 1:0] size,        // log2 of the width in bytes
    output logic [31:0] address,
    output logic [31:0] write_data,
    input  logic        done,
    input  logic [31:0] read_data
);
  localparam logic [6:0] LOAD = 7'h03, MISC_MEM = 7'h0f, OP_IMM = 7'h13, AUIPC = 7'h17;
  localparam logic [6:0] STORE = 7'h23, OP = 7'h33, LUI = 7'h37, BRANCH = 7'h63;
  localparam logic [6:0] JALR = 7'h67, JAL = 7'h6f;
  localparam logic [2:0] ADD = 0, SLL = 1, SLT = 2, SLTU = 3, XOR = 4, SRL = 5, OR = 6, AND = 7;
  localparam logic [2:0] BEQ = 0, BNE = 1, BLT = 4, BGE = 5, BLTU = 6, BGEU = 7;
  localparam logic [2:0] BYTE = 0, HALF = 1, WORD = 2, BYTE_UNSIGNED = 4, HALF_UNSIGNED = 5;
  localparam logic [6:0] ALTERNATE = 7'h20;  // funct7 of SUB, SRA and SRAI

  logic [31:0] registers[32];
  logic waiting;
  // A store may overwrite its own instruction, so what the access needs is kept here.
  logic [4:0] load_target;
  logic [2:0] load_kind;

  function automatic logic legal(logic [6:0] opcode, logic [2:0] funct3, logic [6:0] funct7);
    case (opcode)
      LUI, AUIPC, JAL: return 1;
      JALR, MISC_MEM: return funct3 == 0;
      BRANCH: return funct3 inside {BEQ, BNE, BLT, BGE, BLTU, BGEU};
      LOAD: return funct3 inside {BYTE, HALF, WORD, BYTE_UNSIGNED, HALF_UNSIGNED};
      STORE: return funct3 inside {BYTE, HALF, WORD};
      OP_IMM:
      return !(funct3 inside {SLL, SRL}) || funct7 == 0 || (funct7 == ALTERNATE && funct3 == SRL);
      OP: return funct7 == 0 || (funct7 == ALTERNATE && funct3 inside {ADD, SRL});
      default: return 0;
    endcase
  endfunction

  function automatic logic [31:0] immediate(logic [31:0] i);
    case (i[6:0])
      LUI, AUIPC: return {i[31:12], 12'b0};
      JAL: return {{12{i[31]}}, i[19:12], i[20], i[30:21], 1'b0};
      BRANCH: return {{20{i[31]}}, i[7], i[30:25], i[11:8], 1'b0};
      STORE: return {{21{i[31]}}, i[30:25], i[11:7]};
      default: return {{21{i[31]}}, i[30:20]};
    endcase
  endfunction

  function automatic logic [31:0] compute(logic [2:0] funct3, logic alternate, logic [31:0] a,
                                          logic [31:0] b);
    case (funct3)
      ADD: return alternate ? a - b : a + b;
      SLL: return a << b[4:0];
      SLT: return 32'($signed(a) < $signed(b));
      SLTU: return 32'(a < b);
      XOR: return a ^ b;
      SRL: return alternate ? $unsigned($signed(a) >>> b[4:0]) : a >> b[4:0];
      OR: return a | b;
      AND: return a & b;
    endcase
  endfunction

  function automatic logic taken(logic [2:0] funct3, logic [31:0] a, logic [31:0] b);
    case (funct3)
      BEQ: return a == b;
      BNE: return a != b;
      BLT: return $signed(a) < $signed(b);
      BGE: return $signed(a) >= $signed(b);
      BLTU: return a < b;
      default: return a >= b;
    endcase
  endfunction

  function automatic logic [31:0] extend(logic [2:0] kind, logic [31:0] value);
    case (kind)
      BYTE: return {{24{value[7]}}, value[7:0]};
      HALF: return {{16{value[15]}}, value[15:0]};
      BYTE_UNSIGNED: return 32'(value[7:0]);
      HALF_UNSIGNED: return 32'(value[15:0]);
      default: return value;
    endcase
  endfunction

  function automatic logic [31:0] source(logic [4:0] number);
    return number == 0 ? 0 : registers[number];
  endfunction

  always_ff @(posedge clk) begin
    request <= 0;
    if (!rst_n) begin
      pc <= 0;
      waiting <= 0;
    end else if (waiting) begin
      if (done) begin
        if (!write) registers[load_target] <= extend(load_kind, read_data);
        pc <= pc + 4;
        waiting <= 0;
      end
    end else begin : execute
      automatic logic [6:0] opcode = instruction[6:0];
      automatic logic [4:0] rd = instruction[11:7];
      automatic logic [2:0] funct3 = instruction[14:12];
      automatic logic [6:0] funct7 = instruction[31:25];
      automatic logic [31:0] a = source(instruction[19:15]);
      automatic logic [31:0] b = source(instruction[24:20]);
      automatic logic [31:0] imm = immediate(instruction);
      automatic logic [31:0] next_pc = pc + 4;

      if (!legal(opcode, funct3, funct7))
        $fatal(1, "illegal instruction 0x%h at pc 0x%h", instruction, pc);
      else
        case (opcode)
          LUI: registers[rd] <= imm;
          AUIPC: registers[rd] <= pc + imm;
          OP: registers[rd] <= compute(funct3, funct7 == ALTERNATE, a, b);
          OP_IMM: registers[rd] <= compute(funct3, funct7 == ALTERNATE && funct3 == SRL, a, imm);
          BRANCH: if (taken(funct3, a, b)) next_pc = pc + imm;
          JAL, JALR: begin
            registers[rd] <= pc + 4;
            next_pc = opcode == JAL ? pc + imm : (a + imm) & ~32'd1;
          end
          LOAD, STORE:
          if (((a + imm) & ((1 << funct3[1:0]) - 1)) != 0)
            $fatal(1, "misaligned address 0x%h at pc 0x%h", a + imm, pc);
          else begin
            request <= 1;
            waiting <= 1;
            write <= opcode == STORE;
            size <= funct3[1:0];
            address <= a + imm;
            write_data <= b;
            load_target <= rd;
            load_kind <= funct3;
            next_pc = pc;
          end
          default: ;  // FENCE: accesses already finish in order
        endcase

      if (next_pc >= RAM_BYTES || next_pc[1:0] != 0)
        $fatal(1, "jump to bad address 0x%h at pc 0x%h", next_pc, pc);
      pc <= next_pc;
    end
  end
endmodule
