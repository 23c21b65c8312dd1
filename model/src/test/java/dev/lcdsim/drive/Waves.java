package dev.lcdsim.drive;

import dev.lcdsim.kernel.Time;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/** Measures the single lines and real variables of a VCD text, as an oscilloscope would. */
public final class Waves {
  private final Map<String, NavigableMap<Long, Double>> byName = new HashMap<>();

  /** X and Z read as NaN. */
  public Waves(CharSequence vcd) {
    Map<String, NavigableMap<Long, Double>> byCode = new HashMap<>();
    Deque<String> scopes = new ArrayDeque<>();
    long nowPs = 0;
    for (String line : vcd.toString().lines().toList()) {
      String[] words = line.split(" ", -1);
      if (line.startsWith("$scope")) {
        scopes.addLast(words[2] + ".");
      } else if (line.startsWith("$upscope")) {
        scopes.removeLast();
      } else if (line.startsWith("$var")) {
        byName.put(
            String.join("", scopes) + words[4],
            byCode.computeIfAbsent(words[3], code -> new TreeMap<>()));
      } else if (line.startsWith("#")) {
        nowPs = Long.parseLong(line.substring(1));
      } else if (line.startsWith("r")) {
        byCode.get(words[1]).put(nowPs, Double.parseDouble(words[0].substring(1)));
      } else if (!line.startsWith("$")) {
        int level = "01".indexOf(line.charAt(0));
        byCode.get(line.substring(1)).put(nowPs, level < 0 ? Double.NaN : level);
      }
    }
  }

  public boolean has(String name) {
    return byName.containsKey(name);
  }

  public double at(String name, long timePs) {
    return series(name).floorEntry(timePs).getValue();
  }

  /** The times, from one on, at which a variable changes to a value. */
  public List<Long> edgesTo(String name, double value, long fromPs) {
    List<Long> times = new ArrayList<>();
    for (Map.Entry<Long, Double> change : series(name).tailMap(fromPs, true).entrySet()) {
      if (Math.abs(change.getValue() - value) < 1e-5 && series(name).firstKey() < change.getKey()) {
        times.add(change.getKey());
      }
    }
    return times;
  }

  /** How often a variable changes to a value, from a time on. */
  public double hz(String name, double value, long fromPs) {
    List<Long> times = edgesTo(name, value, fromPs);
    return (times.size() - 1.0) * Time.S / (times.get(times.size() - 1) - times.get(0));
  }

  public double mean(String plus, String minus, long fromPs, long toPs) {
    return average(plus, minus, fromPs, toPs, 1);
  }

  public double rms(String plus, String minus, long fromPs, long toPs) {
    return Math.sqrt(average(plus, minus, fromPs, toPs, 2));
  }

  private double average(String plus, String minus, long fromPs, long toPs, int power) {
    TreeSet<Long> ends = new TreeSet<>(series(plus).subMap(fromPs, toPs).keySet());
    ends.addAll(series(minus).subMap(fromPs, toPs).keySet());
    ends.add(toPs);
    double sum = 0;
    long startPs = fromPs;
    for (long endPs : ends) {
      sum += Math.pow(at(plus, startPs) - at(minus, startPs), power) * (endPs - startPs);
      startPs = endPs;
    }
    return sum / (toPs - fromPs);
  }

  private NavigableMap<Long, Double> series(String name) {
    return Objects.requireNonNull(byName.get(name), name);
  }
}
