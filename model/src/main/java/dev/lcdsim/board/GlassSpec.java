package dev.lcdsim.board;

import dev.lcdsim.glass.Glass;
import java.util.List;

/** A glass of a board, a chip's own or a panel, and what it should show. */
public record GlassSpec(Glass glass, List<Expectation> expectations) {
  public GlassSpec {
    expectations = List.copyOf(expectations);
  }
}
