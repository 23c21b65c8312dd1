package dev.lcdsim.verilator;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Refuses what can be seen to be wrong before Verilator runs, or would be code in the wrapper. */
final class DesignChecks {
  private static final String NAME = "[A-Za-z_][A-Za-z0-9_$]*";
  private static final Pattern IDENTIFIER = Pattern.compile(NAME);
  private static final Pattern HIERARCHICAL_NAME =
      Pattern.compile("(" + NAME + "(\\[\\d+])?\\.)*" + NAME);
  private static final Pattern LITERAL =
      Pattern.compile(
          "-?\\d[\\d_]*(\\.\\d+)?([eE][-+]?\\d+)?"
              + "|\\d*'[sS]?[bBoOdDhH][\\da-fA-F_]+"
              + "|\"[^\"\\\\\\p{Cntrl}]*\"");

  /** Half a period is then from 1 ps to 500 s. */
  private static final BigDecimal MIN_HZ = new BigDecimal("1e-3");

  private static final BigDecimal MAX_HZ = new BigDecimal("5e11");

  /** Leaves room to add a delay to any time. */
  private static final long MAX_DURATION_PS = Long.MAX_VALUE / 2;

  private DesignChecks() {}

  static void check(Design design) throws DesignException {
    checkFiles(design);
    checkName("top module", design.top());
    for (String name : design.defines().keySet()) {
      checkName("macro", name);
    }
    for (Map.Entry<String, String> parameter : design.parameters().entrySet()) {
      checkName("parameter", parameter.getKey());
      require(
          LITERAL.matcher(parameter.getValue()).matches(),
          "parameter %s: %s is not a Verilog number or a string in double quotes"
              .formatted(parameter.getKey(), parameter.getValue()));
    }
    Design.Firmware firmware = design.firmware();
    if (firmware != null) {
      require(
          HIERARCHICAL_NAME.matcher(firmware.memory()).matches(),
          "firmware memory '" + firmware.memory() + "' is not a path such as ram.words");
    }
    require(!design.flags().contains("--threads"), "the flag --threads is not supported");
    checkTimes(design);
    for (Design.ProgramCounter counter : design.programCounters()) {
      checkProgramCounter(counter, design.clock() != null);
    }
    require(
        design.programCounters().stream().filter(each -> each.ports().isEmpty()).count() <= 1,
        "program counter: only one may leave out its ports");
  }

  private static void checkProgramCounter(Design.ProgramCounter counter, boolean clocked)
      throws DesignException {
    String when = counter.when();
    for (String path :
        when.isEmpty() ? List.of(counter.signal()) : List.of(counter.signal(), when)) {
      require(
          HIERARCHICAL_NAME.matcher(path).matches(),
          "program counter: '" + path + "' is not a path such as core.pc");
    }
    require(when.isEmpty() || clocked, "program counter: when needs the mcu's clock");
    require(
        counter.shift() >= 0 && counter.shift() < Long.SIZE,
        "program counter: shift must be 0 to 63");
  }

  static void checkFiles(Design design) throws DesignException {
    Path base = design.workingDirectory();
    require(Files.isDirectory(base), base + ": no such directory");
    require(!design.sources().isEmpty() || !design.flags().isEmpty(), "the design has no sources");
    for (Path source : design.sources()) {
      require(Files.isRegularFile(base.resolve(source)), source + ": no such source file");
      require(Files.isReadable(base.resolve(source)), source + ": permission denied");
    }
    for (Path directory : design.includeDirs()) {
      require(Files.isDirectory(base.resolve(directory)), directory + ": no such directory");
    }
  }

  private static void checkTimes(Design design) throws DesignException {
    require(
        design.durationPs() > 0 && design.durationPs() <= MAX_DURATION_PS,
        "the duration must be more than zero and at most 53 days");
    Design.Clock clock = design.clock();
    if (clock != null) {
      require(
          clock.frequencyHz().compareTo(MIN_HZ) >= 0 && clock.frequencyHz().compareTo(MAX_HZ) <= 0,
          "the clock's frequency must be from 0.001 Hz to 500 GHz");
    }
    Design.Reset reset = design.reset();
    if (reset != null) {
      require(
          reset.durationPs() > 0 && reset.durationPs() < design.durationPs(),
          "the reset must last longer than zero and end before the run does");
    }
  }

  private static void checkName(String kind, String name) throws DesignException {
    require(IDENTIFIER.matcher(name).matches(), kind + " '" + name + "' is not a Verilog name");
  }

  private static void require(boolean condition, String otherwise) throws DesignException {
    if (!condition) {
      throw new DesignException(otherwise);
    }
  }
}
