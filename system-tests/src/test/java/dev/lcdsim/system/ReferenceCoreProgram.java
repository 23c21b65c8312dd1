package dev.lcdsim.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Writes a random RV32I program for Linux, in assembly.
 *
 * <p>Its blocks lie in random order, so jumps and branches go both ways, yet each runs exactly
 * once. One register, which differs by seed, points into a log that receives every result and shows
 * which way each branch went, so that no wrong value is overwritten unseen. At the end the program
 * stores all registers and writes its whole data section to standard output.
 */
final class ReferenceCoreProgram {
  private static final int REGISTERS = 32;
  private static final int SCRATCH_WORDS = 64;
  private static final int LOG_WORDS = 3000;

  /** The data section holds the final registers, the target of loads and stores, and the log. */
  static final int DATA_WORDS = REGISTERS + SCRATCH_WORDS + LOG_WORDS;

  private static final int BLOCKS = 150;
  private static final int STEPS_PER_BLOCK = 8;
  private static final int MAX_GAP_WORDS = 20;
  private static final int IMMEDIATE_RANGE = 1 << 12;
  private static final int UPPER_RANGE = 1 << 20;

  private static final List<String> REGISTER_OPS =
      List.of("add", "sub", "sll", "slt", "sltu", "xor", "srl", "sra", "or", "and");
  private static final List<String> IMMEDIATE_OPS =
      List.of("addi", "slti", "sltiu", "xori", "ori", "andi");
  private static final List<String> SHIFTS = List.of("slli", "srli", "srai");
  private static final List<String> UPPER_OPS = List.of("lui", "auipc");
  private static final List<String> LOADS = List.of("lb", "lh", "lw", "lbu", "lhu");
  private static final List<String> STORES = List.of("sb", "sh", "sw");
  private static final List<String> BRANCHES = List.of("beq", "bne", "blt", "bge", "bltu", "bgeu");
  private static final List<Integer> EDGE_VALUES =
      List.of(0, 1, -1, 31, 32, 0x80, 0x8000, 2047, -2048, Integer.MAX_VALUE, Integer.MIN_VALUE);
  private static final List<Integer> EDGE_IMMEDIATES = List.of(0, 1, -1, 1024, 2047, -2048);

  private final Random random;
  private final int logPointer;
  private final StringBuilder text = new StringBuilder();

  private ReferenceCoreProgram(int seed) {
    random = new Random(seed);
    logPointer = 1 + seed % (REGISTERS - 1);
  }

  static String generate(int seed) {
    return new ReferenceCoreProgram(seed).program();
  }

  private String program() {
    emit(".option norelax\n.text\n.global _start\n_start:");
    for (int register = 1; register < REGISTERS; register++) {
      emit("li x%d, %d", register, value());
    }
    emit("la x%d, log\nj block0", logPointer);

    List<Integer> layout = new ArrayList<>();
    for (int block = 0; block < BLOCKS; block++) {
      layout.add(random.nextInt(layout.size() + 1), block);
    }
    layout.forEach(this::block);
    epilogue();

    emit(".data\nregisters: .zero %d\nscratch:", REGISTERS * Integer.BYTES);
    for (int word = 0; word < SCRATCH_WORDS; word++) {
      emit(".word %d", random.nextInt());
    }
    emit("log: .zero %d", LOG_WORDS * Integer.BYTES);
    return text.toString();
  }

  private void block(int number) {
    // A jump links into a register that is chosen before the jump is, and logged on arrival.
    emit("block%d:", number);
    log(linkInto(number));
    for (int step = 0; step < STEPS_PER_BLOCK; step++) {
      step();
    }
    int next = number + 1;
    if (random.nextBoolean()) {
      int left = source();
      int right = random.nextInt(4) == 0 ? left : source();
      emit("%s x%d, x%d, block%d", pick(BRANCHES), left, right, next);
      log(logPointer);
    }
    int link = linkInto(next);
    if (random.nextBoolean()) {
      emit("jal x%d, block%d", link, next);
    } else {
      int base = link != 0 && random.nextBoolean() ? link : base();
      int offset = immediate();
      int ignoredLowBit = random.nextInt(2);
      emit("la x%d, block%d + %d", base, next, ignoredLowBit - offset);
      emit("jalr x%d, %d(x%d)", link, offset, base);
    }
    emit(".fill %d, 4, 0", 1 + random.nextInt(MAX_GAP_WORDS));
  }

  private void step() {
    int rd = target();
    switch (random.nextInt(12)) {
      case 0, 1, 2 -> emit("%s x%d, x%d, x%d", pick(REGISTER_OPS), rd, source(), source());
      case 3, 4 -> emit("%s x%d, x%d, %d", pick(IMMEDIATE_OPS), rd, source(), immediate());
      case 5 -> emit("%s x%d, x%d, %d", pick(SHIFTS), rd, source(), random.nextInt(Integer.SIZE));
      case 6 -> emit("%s x%d, %d", pick(UPPER_OPS), rd, random.nextInt(UPPER_RANGE));
      case 7 -> access(pick(LOADS), rd);
      case 8 -> access(pick(STORES), source());
      case 9 -> emit("fence\nli x%d, %d", rd, value());
      default -> emit("li x%d, %d", rd, value());
    }
    log(rd);
  }

  private void access(String mnemonic, int register) {
    int bytes = 1 << "bhw".indexOf(mnemonic.charAt(1));
    int position = bytes * random.nextInt(SCRATCH_WORDS * Integer.BYTES / bytes);
    int base = base();
    int offset = immediate();
    emit("la x%d, scratch + %d", base, position - offset);
    emit("%s x%d, %d(x%d)", mnemonic, register, offset, base);
  }

  private void epilogue() {
    emit("block%d:\nla x%d, registers", BLOCKS, logPointer);
    for (int register = 0; register < REGISTERS; register++) {
      emit("sw x%d, %d(x%d)", register, register * Integer.BYTES, logPointer);
    }
    emit("# write(1, registers, size), then exit(0)");
    emit("li a0, 1\nla a1, registers\nli a2, %d\nli a7, 64\necall", DATA_WORDS * Integer.BYTES);
    emit("li a0, 0\nli a7, 93\necall");
  }

  private void log(int register) {
    emit("sw x%d, 0(x%d)\naddi x%2$d, x%2$d, 4", register, logPointer);
  }

  private int linkInto(int block) {
    return block % REGISTERS == logPointer ? 0 : block % REGISTERS;
  }

  private int source() {
    return random.nextInt(REGISTERS);
  }

  private int target() {
    int register = source();
    return register == logPointer ? target() : register;
  }

  private int base() {
    int register = target();
    return register == 0 ? base() : register;
  }

  private int value() {
    return random.nextBoolean() ? pick(EDGE_VALUES) : random.nextInt();
  }

  private int immediate() {
    return random.nextInt(4) == 0
        ? pick(EDGE_IMMEDIATES)
        : random.nextInt(IMMEDIATE_RANGE) - IMMEDIATE_RANGE / 2;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void emit(String format, Object... arguments) {
    text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
