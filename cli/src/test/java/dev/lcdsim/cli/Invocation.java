package dev.lcdsim.cli;

import java.util.Arrays;

/** A command that has been run in this process. */
record Invocation(int status, String out, String err) {
  static Invocation of(Object... arguments) {
    return piped(new byte[0], arguments);
  }

  static Invocation piped(byte[] input, Object... arguments) {
    Screen screen = new Screen();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.execute(screen.terminal(input, false), new Interruption(), words);
    return new Invocation(status, screen.out().toString(), screen.err().toString());
  }
}
