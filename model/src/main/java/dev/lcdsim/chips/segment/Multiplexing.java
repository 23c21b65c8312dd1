package dev.lcdsim.chips.segment;

import java.util.Collections;
import java.util.List;

/**
 * How the straps make a chip drive its glass.
 *
 * @param lineOfCommon for COM1 to COM4, the line that selects it, or {@link Panel#UNUSED}
 * @param bias N of a 1/N bias
 */
public record Multiplexing(List<Integer> lineOfCommon, int bias) {
  public Multiplexing {
    lineOfCommon = List.copyOf(lineOfCommon);
  }

  public int lines() {
    return Collections.max(lineOfCommon) + 1;
  }

  public String dutyText() {
    return lines() == 1 ? "static" : "1/" + lines();
  }

  /** Static drive has no bias, whatever the strap says. */
  public String biasText() {
    return lines() == 1 ? "none" : "1/" + bias;
  }
}
