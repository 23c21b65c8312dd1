package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A digest of several inputs. It takes their contents alone, so it is the same on every host. */
final class Fingerprint {
  private final MessageDigest whole = newDigest();

  void add(String text) {
    add(ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  void add(ByteBuffer bytes) {
    MessageDigest part = newDigest();
    part.update(bytes);
    whole.update(part.digest());
  }

  void add(Path file) {
    MessageDigest part = newDigest();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), part)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw Failure.io(ExitStatus.BAD_INPUT, "cannot read " + file, e);
    }
    whole.update(part.digest());
  }

  String finish() {
    return HexFormat.of().formatHex(whole.digest());
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }
}
