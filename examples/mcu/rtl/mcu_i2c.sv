// An open-drain I2C master for a bus with no other master. It honours clock stretching.
// A store during a command holds the core until the command ends.
//
// SCL rests high between commands, so SDA always changes DATA_DELAY cycles after SCL falls,
// however long the firmware takes to send the next byte.
module mcu_i2c (
    input logic clk,
    input logic rst_n,

    input  logic        request,
    input  logic        write,
    input  logic [ 2:0] index,
    input  logic [15:0] write_data,
    output logic        done,
    output logic [15:0] read_data,
    output logic        busy,

    inout  wire  scl,
    inout  wire  sda,
    output logic i2c_sampled
);
  localparam logic [2:0] LOW = 0, HIGH = 1, DATA_DELAY = 2, COMMAND = 3;
  localparam logic [2:0] START = 1, STOP = 2, WRITE = 3, READ_ACK = 4, READ_NACK = 5;
  localparam logic [3:0] ACK_BIT = 8;
  // 100 kHz from a 50 MHz clock.
  localparam logic [15:0] RESET_HALF_PERIOD = 250, RESET_DATA_DELAY = 2;

  // CONDITION is the wait after the SDA edge that makes a START or a STOP.
  typedef enum logic [1:0] {IDLE, CLOCK_LOW, CLOCK_HIGH, CONDITION} state_e;

  state_e state;
  logic [15:0] low, high, data_delay, elapsed;
  logic [2:0] command;
  logic [3:0] bit_number;
  logic [8:0] outgoing;
  logic [7:0] incoming;
  logic pending, started, nack, pull_sda;

  assign busy = state != IDLE;
  assign scl = state == CLOCK_LOW ? 1'b0 : 1'bz;
  assign sda = pull_sda ? 1'b0 : 1'bz;

  task automatic enter(state_e next);
    state <= next;
    elapsed <= 1;
  endtask

  task automatic begin_command(logic [2:0] code, logic [7:0] data);
    command <= code;
    bit_number <= 0;
    case (code)
      START: outgoing <= '1;
      STOP: outgoing <= '0;
      WRITE: outgoing <= {data, 1'b1};
      READ_ACK, READ_NACK: outgoing <= {8'hff, code == READ_NACK};
      default: $fatal(1, "unknown I2C command %0d", code);
    endcase
    if (code == START && !started) begin
      pull_sda <= 1;
      enter(CONDITION);
    end else enter(CLOCK_LOW);
  endtask

  task automatic end_clock_pulse();
    if (command inside {START, STOP}) begin
      pull_sda <= command == START;
      enter(CONDITION);
    end else begin
      // Only the bits that the target drives are sampled.
      if ((command == WRITE) == (bit_number == ACK_BIT)) begin
        if (command == WRITE) nack <= sda;
        else incoming <= {incoming[6:0], sda};
        i2c_sampled <= 1;
      end
      outgoing <= outgoing << 1;
      bit_number <= bit_number + 1;
      enter(bit_number == ACK_BIT ? IDLE : CLOCK_LOW);
    end
  endtask

  always_ff @(posedge clk) begin
    done <= 0;
    i2c_sampled <= 0;
    if (!rst_n) begin
      state <= IDLE;
      low <= RESET_HALF_PERIOD;
      high <= RESET_HALF_PERIOD;
      data_delay <= RESET_DATA_DELAY;
      {pending, started, nack, pull_sda, incoming} <= 0;
    end else begin
      if (busy) begin
        elapsed <= elapsed + 1;
        case (state)
          CLOCK_LOW: begin
            if (elapsed >= data_delay) pull_sda <= !outgoing[8];
            if (elapsed >= low && elapsed > data_delay) enter(CLOCK_HIGH);
          end
          // The I2C specification's tSU;STA and tBUF are never longer than its tLOW, nor its
          // tHD;STA and tSU;STO longer than its tHIGH.
          CLOCK_HIGH:
          if (!scl) elapsed <= 1;
          else if (elapsed >= (command == START ? low : high)) end_clock_pulse();
          default:
          if (elapsed >= (command == START ? high : low)) begin
            started <= command == START;
            enter(IDLE);
          end
        endcase
      end

      if (request || pending) begin
        pending <= write && busy;
        done <= !(write && busy);
        if (!write)
          case (index)
            LOW: read_data <= low;
            HIGH: read_data <= high;
            DATA_DELAY: read_data <= data_delay;
            COMMAND: read_data <= 16'(incoming);
            default: read_data <= 16'({nack, busy});
          endcase
        else if (!busy)
          case (index)
            LOW: low <= write_data;
            HIGH: high <= write_data;
            DATA_DELAY: data_delay <= write_data;
            COMMAND: begin_command(write_data[10:8], write_data[7:0]);
            default: ;
          endcase
      end
    end
  end
endmodule
