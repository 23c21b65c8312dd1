package dev.lcdsim.chips.ml9059;

/** What commands set, apart from the RAM address. */
final class Registers {
  /** The states of the static indicator's register, in the order of their codes. */
  enum Indicator {
    OFF,
    SLOW_BLINK,
    FAST_BLINK,
    ON
  }

  private static final int FIRST_RATIO = 0b100;
  private static final int FIRST_POTENTIOMETER = 0b100000;
  private static final int FIRST_REVERSAL_LINES = 17;

  boolean displayOn;
  boolean reverseDisplay;
  boolean adcReverse;
  int powerControl;
  boolean sixthBias;
  boolean allOn;
  boolean powerSave;
  boolean lineReversal;
  int reversalLines;

  boolean indicatorOn;
  Indicator indicator = Indicator.OFF;
  long indicatorSetPs;
  int startLine;
  boolean commonReverse;
  int resistorRatio;
  int potentiometer;

  Registers() {
    resetByPin();
  }

  void resetByPin() {
    displayOn = false;
    reverseDisplay = false;
    adcReverse = false;
    powerControl = 0;
    sixthBias = false;
    allOn = false;
    powerSave = false;
    lineReversal = false;
    reversalLines = FIRST_REVERSAL_LINES;
    resetByCommand();
  }

  void resetByCommand() {
    indicatorOn = false;
    indicator = Indicator.OFF;
    startLine = 0;
    commonReverse = false;
    resistorRatio = FIRST_RATIO;
    potentiometer = FIRST_POTENTIOMETER;
  }
}
