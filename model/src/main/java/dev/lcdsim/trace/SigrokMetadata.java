package dev.lcdsim.trace;

import dev.lcdsim.board.Signal;
import dev.lcdsim.input.Suggestions;
import dev.lcdsim.input.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a sigrok session says of its logic channels. Faults are IllegalArgumentExceptions.
 *
 * @param captureFile the entry with the samples, or the stem of its numbered chunks
 * @param probes a signal's id is its bit in a sample
 * @param rateHz or {@link Traces#UNKNOWN_RATE}
 */
record SigrokMetadata(String captureFile, int sampleBytes, List<Signal> probes, double rateHz) {
  private static final int MOST_PROBES = 1024;
  private static final String CAPTURE_FILE = "capturefile";

  static SigrokMetadata parse(String text) {
    Map<String, String> device = logicDevice(text);
    int sampleBytes = count(device, "unitsize", MOST_PROBES / Byte.SIZE);
    int bits = Math.min(count(device, "total probes", MOST_PROBES), sampleBytes * Byte.SIZE);
    String rate = device.getOrDefault("samplerate", "0");
    return new SigrokMetadata(
        device.getOrDefault(CAPTURE_FILE, ""),
        sampleBytes,
        probes(device, bits),
        rate.matches("0( ?Hz)?") ? Traces.UNKNOWN_RATE : Units.hertz(rate));
  }

  private static Map<String, String> logicDevice(String text) {
    List<Map<String, String>> sections = new ArrayList<>();
    for (String line : text.lines().map(String::strip).toList()) {
      int equals = line.indexOf('=');
      if (line.startsWith("[")) {
        sections.add(new HashMap<>());
      } else if (equals > 0 && !sections.isEmpty()) {
        String value = line.substring(equals + 1).strip();
        sections.get(sections.size() - 1).put(line.substring(0, equals).strip(), unescaped(value));
      }
    }
    sections.removeIf(section -> !section.containsKey(CAPTURE_FILE));
    if (sections.size() != 1) {
      throw new IllegalArgumentException(
          sections.isEmpty()
              ? "the session has no logic channels"
              : "the session has several devices; save the one with the display's bus alone");
    }
    return sections.get(0);
  }

  /** A probe keeps its bit when those before it are off. Those have sigrok's names: 0, 1, 2. */
  private static List<Signal> probes(Map<String, String> device, int bits) {
    List<Signal> probes = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int bit = 0; bit < bits; bit++) {
      taken.add(device.getOrDefault(probeKey(bit), ""));
    }
    for (int bit = 0; bit < bits; bit++) {
      String name = device.getOrDefault(probeKey(bit), "");
      String number = Integer.toString(bit);
      String spare = taken.contains(number) ? probeKey(bit) : number;
      probes.add(Signal.of(bit, name.isBlank() ? spare : name, 1));
    }
    return List.copyOf(probes);
  }

  private static String probeKey(int bit) {
    return "probe" + (bit + 1);
  }

  private static int count(Map<String, String> device, String key, int most) {
    String text = device.getOrDefault(key, "");
    int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > most) {
      throw new IllegalArgumentException(
          "the session's %s is %s, not a number from 1 to the limit of %d"
              .formatted(key, Suggestions.quote(text), most));
    }
    return count;
  }

  /** GLib's key files write a leading space as \s, and double a backslash. */
  private static String unescaped(String value) {
    return value.replaceFirst("^(\\\\s)++", "").replace("\\\\", "\\");
  }
}
