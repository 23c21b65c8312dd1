package dev.lcdsim.cli;

import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Origin;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives findings the source lines of their program counters. A failure only leaves addresses. */
final class SourceLines {
  private SourceLines() {}

  static Report resolve(Report report, Map<Long, List<Origin.Line>> lines) {
    return report.withFindings(finding -> withLines(finding, lines));
  }

  /** Tells {@code notes} why there are no lines, if there are none. */
  static Map<Long, List<Origin.Line>> look(
      List<Long> addresses, @Nullable FirmwareSection firmware, Consumer<String> notes) {
    if (firmware == null || addresses.isEmpty()) {
      return Map.of();
    }
    try {
      Addr2line tool = new Addr2line(firmware.elf());
      FirmwareBuild build = firmware.build();
      return look(addresses, tool, tool.programs(build == null ? "" : build.compiler()), notes);
    } catch (IOException e) {
      notes.accept("findings have no source lines: cannot read " + firmware.elf());
      return Map.of();
    }
  }

  /** Asks the first of some programs that works. */
  static Map<Long, List<Origin.Line>> look(
      List<Long> addresses, Addr2line tool, List<String> programs, Consumer<String> notes) {
    for (String program : programs) {
      Map<Long, List<Origin.Line>> lines = ask(tool, program, addresses);
      if (lines != null) {
        if (lines.values().stream().flatMap(List::stream).allMatch(line -> line.line() == 0)) {
          notes.accept("findings have no source lines: build the firmware with -g");
        }
        return lines;
      }
    }
    notes.accept(
        "findings have no source lines: install binutils, for one of "
            + String.join(", ", programs));
    return Map.of();
  }

  private static @Nullable Map<Long, List<Origin.Line>> ask(
      Addr2line tool, String program, List<Long> addresses) {
    try {
      return tool.look(program, addresses);
    } catch (IOException missingOrForAnotherMachine) {
      return null;
    }
  }

  static List<Long> addresses(Report report) {
    return report.findings().stream()
        .flatMap(finding -> Stream.ofNullable(finding.origin()))
        .flatMap(origin -> Stream.concat(Stream.ofNullable(origin.from()), Stream.of(origin.to())))
        .map(Origin.Code::address)
        .distinct()
        .toList();
  }

  private static Finding withLines(Finding finding, Map<Long, List<Origin.Line>> lines) {
    Origin origin = finding.origin();
    if (origin == null) {
      return finding;
    }
    Origin.Code from = origin.from();
    return finding.withOrigin(
        new Origin(
            from == null ? null : withLines(from, lines),
            withLines(origin.to(), lines),
            origin.occurrences()));
  }

  private static Origin.Code withLines(Origin.Code code, Map<Long, List<Origin.Line>> lines) {
    return new Origin.Code(code.address(), lines.getOrDefault(code.address(), List.of()));
  }
}
