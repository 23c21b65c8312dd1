package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.TextFiles;
import dev.lcdsim.proto.recording.RecordingFormat;
import dev.lcdsim.trace.Trace;
import dev.lcdsim.trace.Traces;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What {@code check} is given, opened only once since it may be a pipe. Its content decides. */
record CheckInput(Path file, String name, InputStream stream, boolean isRecording)
    implements AutoCloseable {

  static CheckInput open(Path file, Terminal terminal, Interruption interruption) {
    boolean standard = file.toString().equals(TraceArgument.STANDARD_INPUT);
    String name = standard ? "standard input" : file.toString();
    try {
      if (!standard && Files.isDirectory(file)) {
        throw new IOException("it is a directory, not a file");
      }
      InputStream raw = standard ? terminal.in() : Files.newInputStream(file);
      InputStream in =
          new BufferedInputStream(isPipe(file) ? new PipedInput(raw, interruption) : raw);
      in.mark(RecordingFormat.MAGIC.length());
      boolean recording = beginsAsRecording(in);
      in.reset();
      return new CheckInput(file, name, in, recording);
    } catch (IOException e) {
      throw new InputException(name + ": " + TextFiles.cause(e));
    }
  }

  static boolean isRecording(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return beginsAsRecording(in);
    }
  }

  Trace trace(double rateHz) {
    return isPipe(file) ? Traces.open(stream, name, rateHz) : Traces.open(file, rateHz);
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException expected) {
      // It was only read.
    }
  }

  private static boolean isPipe(Path file) {
    return file.toString().equals(TraceArgument.STANDARD_INPUT) || !Files.isRegularFile(file);
  }

  private static boolean beginsAsRecording(InputStream in) throws IOException {
    byte[] head = in.readNBytes(RecordingFormat.MAGIC.length());
    return new String(head, ISO_8859_1).equals(RecordingFormat.MAGIC);
  }
}
