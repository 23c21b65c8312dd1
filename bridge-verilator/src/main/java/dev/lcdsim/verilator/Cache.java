package dev.lcdsim.verilator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Built files, named by a digest of all that went into them. A file appears whole or not at all, so
 * any number of processes may share the directory.
 */
record Cache(Path directory) {
  static final long LIMIT_BYTES = 512L << 20;

  private static final int KEY_BYTES = 16;

  static Cache of(Map<String, String> environment) {
    String own = environment.getOrDefault("LCDSIM_CACHE", "");
    String shared = environment.getOrDefault("XDG_CACHE_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    Path root;
    if (!own.isEmpty()) {
      root = Path.of(own);
    } else if (Path.of(shared).isAbsolute()) {
      root = Path.of(shared, "lcdsim");
    } else {
      root = Path.of(home, ".cache", "lcdsim");
    }
    return new Cache(root.toAbsolutePath().resolve("verilator"));
  }

  static String key(List<String> parts) {
    MessageDigest digest = newDigest();
    for (String part : parts) {
      byte[] bytes = part.getBytes(UTF_8);
      digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
      digest.update(bytes);
    }
    return HexFormat.of().formatHex(digest.digest(), 0, KEY_BYTES);
  }

  static String contentKey(Path file) throws IOException {
    return HexFormat.of().formatHex(newDigest().digest(Files.readAllBytes(file)), 0, KEY_BYTES);
  }

  /** Makes an entry of a finished file in a {@link #scratch} directory, which stays there too. */
  static void publish(Path built, Path entry) throws IOException {
    Path draft = built.resolveSibling(built.getFileName() + ".draft");
    linkOrCopy(built, draft);
    // Not opened for writing: Linux would refuse to run it while a new process had that handle.
    try (FileChannel file = FileChannel.open(draft, StandardOpenOption.READ)) {
      file.force(true);
    }
    Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
  }

  /**
   * Gives an entry a name in a {@link #scratch} directory, where no eviction can reach it, and
   * marks it as used. Returns false if there is no such entry.
   */
  static boolean take(Path entry, Path own) throws IOException {
    try {
      linkOrCopy(entry, own);
    } catch (NoSuchFileException absent) {
      return false;
    }
    // This fails on another user's entry, which is then evicted sooner.
    entry.toFile().setLastModified(System.currentTimeMillis());
    return true;
  }

  private static void linkOrCopy(Path file, Path name) throws IOException {
    try {
      Files.createLink(name, file);
    } catch (IOException | UnsupportedOperationException noHardLink) {
      Files.copy(file, name);
    }
  }

  Path entry(String name) {
    return directory.resolve(name);
  }

  Scratch scratch() throws IOException {
    return Scratch.in(scratchRoot());
  }

  Path scratchRoot() {
    return directory.resolve("tmp");
  }

  /** Waits until nobody else is building an entry. This only saves work; closing lets go. */
  FileChannel lock(Path entry, Tools tools) throws IOException, SimulatorException {
    Path file = entry.resolveSibling(entry.getFileName() + ".lock");
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      while (isHeld(channel)) {
        tools.pause();
      }
      return channel;
    } catch (SimulatorException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private static boolean isHeld(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byAnotherThread) {
      return true;
    } catch (IOException noLocksOnThisFileSystem) {
      return false;
    }
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }
}
