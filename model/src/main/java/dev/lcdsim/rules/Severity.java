package dev.lcdsim.rules;

import java.util.Locale;

/** Whether a finding fails the run. */
public enum Severity {
  WARNING,
  ERROR;

  /** The word that reports use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
