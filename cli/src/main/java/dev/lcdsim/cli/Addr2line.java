package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.rules.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks addresses up in an ELF file's debug data, with the addr2line of its machine. */
final class Addr2line {
  private static final String TOOL = "addr2line";
  private static final int BYTE_ORDER_OFFSET = 5;
  private static final int BIG_ENDIAN = 2;
  private static final int MACHINE_OFFSET = 18;
  private static final int EM_ARM = 40;
  private static final int EM_AVR = 83;
  private static final int EM_XTENSA = 94;
  private static final int EM_MSP430 = 105;
  private static final int EM_AARCH64 = 183;
  private static final int EM_RISCV = 243;
  private static final Map<Integer, List<String>> PREFIXES =
      Map.of(
          EM_ARM, List.of("arm-none-eabi-"),
          EM_AVR, List.of("avr-"),
          EM_XTENSA, List.of("xtensa-esp-elf-", "xtensa-esp32-elf-"),
          EM_MSP430, List.of("msp430-elf-"),
          EM_AARCH64, List.of("aarch64-none-elf-", "aarch64-linux-gnu-"),
          EM_RISCV, List.of("riscv64-unknown-elf-", "riscv32-unknown-elf-", "riscv-none-elf-"));

  /** Keeps a command line far below the system's limit. */
  private static final int ADDRESSES_PER_CALL = 1000;

  private static final String UNKNOWN = "??";
  private static final Pattern ADDRESS = Pattern.compile("0x\\p{XDigit}+");
  private static final Pattern PLACE =
      Pattern.compile("(.*):([1-9]\\d{0,8})(?: \\(discriminator \\d+\\))?");

  private final Path elf;
  private final int machine;

  Addr2line(Path elf) throws IOException {
    this.elf = elf.toAbsolutePath();
    ByteBuffer header = ByteBuffer.allocate(MACHINE_OFFSET + Short.BYTES);
    try (InputStream in = Files.newInputStream(elf)) {
      header.put(in.readNBytes(header.capacity()));
    }
    boolean big = header.get(BYTE_ORDER_OFFSET) == BIG_ENDIAN;
    header.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    machine = header.getShort(MACHINE_OFFSET);
  }

  /** The programs worth trying, best first: the compiler's own, the machine's, then any. */
  List<String> programs(String compiler) {
    List<String> programs = new ArrayList<>();
    if (compiler.endsWith("gcc") || compiler.endsWith("g++")) {
      programs.add(compiler.substring(0, compiler.length() - "gcc".length()) + TOOL);
    }
    PREFIXES.getOrDefault(machine, List.of()).forEach(prefix -> programs.add(prefix + TOOL));
    programs.addAll(List.of("llvm-" + TOOL, TOOL));
    return programs.stream().distinct().toList();
  }

  /** Each address's line, then those that call it inline; none where the file knows nothing. */
  Map<Long, List<Origin.Line>> look(String program, List<Long> addresses) throws IOException {
    Map<Long, List<Origin.Line>> found = new HashMap<>();
    for (int from = 0; from < addresses.size(); from += ADDRESSES_PER_CALL) {
      List<Long> some =
          addresses.subList(from, Math.min(addresses.size(), from + ADDRESSES_PER_CALL));
      List<List<Origin.Line>> answers = parse(run(program, some));
      if (answers.size() != some.size()) {
        throw new IOException(program + " did not answer for every address");
      }
      for (int i = 0; i < some.size(); i++) {
        found.put(some.get(i), answers.get(i));
      }
    }
    return found;
  }

  private List<String> run(String program, List<Long> addresses) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(program, "-a", "-f", "-i", "-C", "-e", elf.toString()));
    for (long address : addresses) {
      // An odd address only marks Thumb code.
      command.add("0x" + Long.toHexString(machine == EM_ARM ? address & ~1L : address));
    }
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("LC_ALL", "C");
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (InputStream out = process.getInputStream()) {
      return new String(out.readAllBytes(), UTF_8).lines().toList();
    } finally {
      process.destroy();
    }
  }

  /** Each address is echoed, and followed by two lines for each frame: function, then place. */
  private static List<List<Origin.Line>> parse(List<String> output) {
    List<List<Origin.Line>> answers = new ArrayList<>();
    int at = 0;
    while (at < output.size() && ADDRESS.matcher(output.get(at)).matches()) {
      List<Origin.Line> lines = new ArrayList<>();
      for (at++; at + 1 < output.size() && !ADDRESS.matcher(output.get(at)).matches(); at += 2) {
        String function = output.get(at).equals(UNKNOWN) ? "" : output.get(at);
        Matcher place = PLACE.matcher(output.get(at + 1));
        if (place.matches()) {
          lines.add(new Origin.Line(function, place.group(1), Integer.parseInt(place.group(2))));
        } else if (!function.isEmpty()) {
          lines.add(new Origin.Line(function, "", 0));
        }
      }
      answers.add(lines);
    }
    return answers;
  }
}
