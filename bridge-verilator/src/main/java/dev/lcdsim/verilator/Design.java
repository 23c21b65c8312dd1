package dev.lcdsim.verilator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An MCU as RTL, and how to run it.
 *
 * @param sources Verilog and SystemVerilog files, in the order to read them
 * @param includeDirs where to look for included files and for modules by name
 * @param defines macros; an empty value only defines the name
 * @param top the module whose ports are the board's signals
 * @param parameters overrides for the top module, as Verilog literals: {@code 12}, {@code 8'hff},
 *     {@code 1.5}, {@code "text"} with its quotes
 * @param flags more arguments for Verilator
 * @param clock the clock input, or null for a design that makes its own with delays
 * @param reset the reset input, if there is one
 * @param inputs fixed values for other inputs, by port; those left out are 0
 * @param pullUps more lines that are high when nobody drives them, as {@code sda} or {@code io[3]}
 * @param firmware a program to load before the first clock edge
 * @param durationPs when the run ends, unless the design ends it sooner
 * @param workingDirectory what relative paths in flags, {@code $readmemh} and {@code $fopen} start
 *     from
 * @param programCounters what tells which instruction is behind a change of the ports
 * @param stallTimeout the real time for which its own time may stand still before it counts as
 *     stuck
 */
public record Design(
    List<Path> sources,
    List<Path> includeDirs,
    Map<String, String> defines,
    String top,
    Map<String, String> parameters,
    List<String> flags,
    @Nullable Clock clock,
    @Nullable Reset reset,
    Map<String, BigInteger> inputs,
    List<String> pullUps,
    @Nullable Firmware firmware,
    long durationPs,
    Path workingDirectory,
    List<ProgramCounter> programCounters,
    Duration stallTimeout) {
  /** The usual {@link #stallTimeout}. */
  public static final Duration STALL_TIMEOUT = Duration.ofSeconds(10);

  /** Copies the collections. */
  public Design {
    sources = List.copyOf(sources);
    includeDirs = List.copyOf(includeDirs);
    defines = Map.copyOf(defines);
    parameters = Map.copyOf(parameters);
    flags = List.copyOf(flags);
    inputs = Map.copyOf(inputs);
    pullUps = List.copyOf(pullUps);
    programCounters = List.copyOf(programCounters);
  }

  /**
   * A signal that holds the address of the instruction behind some ports.
   *
   * @param signal a port, or a path below the top module such as {@code core.pc}
   * @param when if not empty, a signal that is high at the rising clock edges at which to take the
   *     address, which then stands until the next
   * @param shift how far to move it left, for a counter of words
   * @param ports those it speaks for; if none, all that no other counter names
   */
  public record ProgramCounter(String signal, String when, int shift, List<String> ports) {
    /** Copies the list. */
    public ProgramCounter {
      ports = List.copyOf(ports);
    }
  }

  /** A clock that starts low and first rises after half a period. */
  public record Clock(String port, BigDecimal frequencyHz) {
    /** A clock of a whole number of hertz. */
    public Clock(String port, long frequencyHz) {
      this(port, BigDecimal.valueOf(frequencyHz));
    }
  }

  /** A reset that is active from the start of the run. */
  public record Reset(String port, boolean activeHigh, long durationPs) {}

  /**
   * A program and the array that holds it.
   *
   * @param memory the array's path below the top module, such as {@code ram.words}
   * @param baseAddress the address of the array's lowest element
   */
  public record Firmware(Path elf, String memory, long baseAddress) {}
}
