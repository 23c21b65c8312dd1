package dev.lcdsim.glass;

import java.util.List;

/** A chip's frame on a dot matrix that uses all its pins. */
public final class Views {
  public static final Mounting UPRIGHT = new Mounting(false, false);

  private Views() {}

  public static View of(Frame frame, Mounting mounting) {
    return Glass.plain("", mounting).show(List.of(frame));
  }
}
