package dev.lcdsim.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Collects variables by their dotted paths, and writes them as a VCD header with scopes. */
final class VcdHeaderWriter {
  private static final char FIRST_CODE = '!';
  private static final int CODE_RADIX = '~' - FIRST_CODE + 1;

  /** A {@code $var} command, and its scopes with a space after each. */
  private record Variable(String scopes, String command) {}

  private final List<Variable> variables = new ArrayList<>();

  /** Adds a variable. Its range is as VCD writes it, such as {@code [7:0]}, or empty. */
  void declare(String path, String range, int width, int code) {
    declare("wire", path, range, width, code);
  }

  void declareReal(String path, int code) {
    declare("real", path, "", Double.SIZE, code);
  }

  private void declare(String type, String path, String range, int width, int code) {
    String[] parts = path.split("\\.", -1);
    StringBuilder scopes = new StringBuilder();
    for (int i = 0; i < parts.length - 1; i++) {
      scopes.append(identifier(parts[i])).append(' ');
    }
    StringBuilder command = new StringBuilder("$var " + type + " ").append(width).append(' ');
    appendCode(command, code);
    command.append(' ').append(identifier(parts[parts.length - 1]));
    command.append(range.isEmpty() ? "" : " ").append(range).append(" $end\n");
    variables.add(new Variable(scopes.toString(), command.toString()));
  }

  void appendTo(StringBuilder out) {
    variables.sort(Comparator.comparing(Variable::scopes));
    out.append("$version lcdsim $end\n$timescale 1 ps $end\n");
    String[] open = {};
    for (Variable variable : variables) {
      String[] scopes = variable.scopes.isEmpty() ? new String[0] : variable.scopes.split(" ", 0);
      moveScope(out, open, scopes);
      open = scopes;
      out.append(variable.command);
    }
    moveScope(out, open, new String[0]);
    out.append("$enddefinitions $end\n");
  }

  static void appendCode(StringBuilder out, int code) {
    int rest = code;
    do {
      out.append((char) (FIRST_CODE + rest % CODE_RADIX));
      rest /= CODE_RADIX;
    } while (rest > 0);
  }

  private static void moveScope(StringBuilder out, String[] from, String[] to) {
    int shared = Arrays.mismatch(from, to);
    if (shared >= 0) {
      out.append("$upscope $end\n".repeat(from.length - shared));
      for (int i = shared; i < to.length; i++) {
        out.append("$scope module ").append(to[i]).append(" $end\n");
      }
    }
  }

  /** One word, which no reader can take for a command. */
  private static String identifier(String name) {
    String word = name.isEmpty() ? "_" : name.replaceAll("[\\x00-\\x20\\x7F]", "_");
    return word.startsWith("$") || word.startsWith("\\") ? "\\" + word : word;
  }
}
