package dev.lcdsim.chips.graphic;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A run of command codes, whose low bits are an argument. */
public record Opcode(int firstCode, int argumentBits) {

  /** For each of the 256 codes, the first of a chip's operations that it matches. */
  public static <T> List<T> byCode(T[] operations, Function<T, Opcode> opcode) {
    return IntStream.range(0, 1 << Byte.SIZE)
        .mapToObj(
            code ->
                Arrays.stream(operations)
                    .filter(operation -> opcode.apply(operation).matches(code))
                    .findFirst()
                    .orElseThrow())
        .toList();
  }

  private boolean matches(int code) {
    return code >> argumentBits == firstCode >> argumentBits;
  }
}
