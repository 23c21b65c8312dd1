package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.rules.Check.NEVER;

/** What commands set, apart from the RAM address and its direction. */
final class Registers {
  private static final int FIRST_INVERSION_LINES = 17;
  private static final int FIRST_RATIO = 0b100;
  private static final int FIRST_POTENTIOMETER = 0b100000;

  boolean displayOn;
  boolean reverseDisplay;
  boolean allOn;
  boolean commonReverse;
  boolean comb;
  boolean adcReverse;
  int startLine;
  int indicator;

  boolean lineInversion;
  int inversionLines;
  int lines;
  int firstCommon;
  boolean oscillatorOn;
  int divider;

  int powerControl;
  int resistorRatio;
  int bias;
  int potentiometer;
  int gradient;
  int multiplierClock;
  boolean discharge;
  boolean powerSave;

  /** When the temperature sensor came on, or NEVER while it is off. */
  long sensorOnPs;

  Registers() {
    reset();
  }

  void reset() {
    displayOn = false;
    reverseDisplay = false;
    allOn = false;
    commonReverse = false;
    comb = false;
    adcReverse = false;
    startLine = 0;
    indicator = 0;
    lineInversion = false;
    inversionLines = FIRST_INVERSION_LINES;
    lines = Drive.ROWS;
    firstCommon = 0;
    oscillatorOn = false;
    divider = 0;
    powerControl = 0;
    resistorRatio = FIRST_RATIO;
    bias = Fields.MOST_BIAS;
    potentiometer = FIRST_POTENTIOMETER;
    gradient = 0;
    multiplierClock = 0;
    discharge = false;
    powerSave = false;
    sensorOnPs = NEVER;
  }
}
