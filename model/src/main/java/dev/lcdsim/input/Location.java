package dev.lcdsim.input;

/**
 * A place in a file.
 *
 * @param line counted from 1; 0 stands for the whole file
 */
public record Location(String file, int line) {
  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line;
  }
}
