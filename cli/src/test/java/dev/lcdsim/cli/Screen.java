package dev.lcdsim.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** A terminal whose output a test can read. */
record Screen(StringWriter out, StringWriter err) {
  Screen() {
    this(new StringWriter(), new StringWriter());
  }

  Terminal plain() {
    return terminal(new byte[0], false);
  }

  Terminal terminal(byte[] input, boolean interactive) {
    return new Terminal(
        new ByteArrayInputStream(input),
        new PrintWriter(out),
        new PrintWriter(err),
        Terminal.UNLIMITED,
        interactive,
        interactive);
  }
}
