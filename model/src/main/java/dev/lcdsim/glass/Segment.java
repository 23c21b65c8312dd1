package dev.lcdsim.glass;

import java.util.Locale;

/** A part of a digit. A bar's ends are on a lattice of three by three points, from the top left. */
public enum Segment {
  A(0, 0, 2, 0),
  B(2, 0, 2, 1),
  C(2, 1, 2, 2),
  D(0, 2, 2, 2),
  E(0, 1, 0, 2),
  F(0, 0, 0, 1),
  G(0, 1, 2, 1),
  G1(0, 1, 1, 1),
  G2(1, 1, 2, 1),
  H(0, 0, 1, 1),
  J(1, 0, 1, 1),
  K(2, 0, 1, 1),
  L(0, 2, 1, 1),
  M(1, 1, 1, 2),
  N(2, 2, 1, 1),
  /** The point after the digit. */
  DP(0, 0, 0, 0),
  /** The colon after the digit. */
  COL(0, 0, 0, 0);

  final int fromX;
  final int fromY;
  final int toX;
  final int toY;

  Segment(int fromX, int fromY, int toX, int toY) {
    this.fromX = fromX;
    this.fromY = fromY;
    this.toX = toX;
    this.toY = toY;
  }

  /** What a board calls it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isBar() {
    return this != DP && this != COL;
  }

  boolean needsFourteen() {
    return isBar() && compareTo(G) > 0;
  }
}
