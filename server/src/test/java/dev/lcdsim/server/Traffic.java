package dev.lcdsim.server;

import dev.lcdsim.bus.ParallelTiming;
import dev.lcdsim.bus.SerialTiming;
import dev.lcdsim.server.Step.Change;
import dev.lcdsim.server.Step.Latch;
import dev.lcdsim.server.Step.Look;
import dev.lcdsim.server.Step.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Seeded traffic that draws on a display and now and then breaks a limit. */
final class Traffic {
  private static final long NS = 1000;
  private static final long US = 1000 * NS;
  private static final long MS = 1000 * US;
  private static final int BYTE = 0xFF;
  private static final int IDLE_HIGH_LAUNCH_ON_FALL = 3;
  private static final int RS1 = 2;

  private final Bench bench;
  private final boolean byPins;
  private final Random random;
  private final List<Step> steps = new ArrayList<>();
  private long nowPs;

  private Traffic(Bench bench, boolean byPins, long seed) {
    this.bench = bench;
    this.byPins = byPins;
    random = new Random(seed);
  }

  /** Returns the same transfers for one seed, as their edges or as transactions. */
  static List<Step> of(Bench bench, boolean byPins, long seed, int transfers) {
    Traffic traffic = new Traffic(bench, byPins, seed);
    traffic.startUp();
    for (int i = 1; i <= transfers; i++) {
      traffic.transferAtRandom();
      if (i % 400 == 0 || i == transfers) {
        traffic.steps.add(new Look(traffic.nowPs));
        traffic.nowPs += US;
      }
    }
    traffic.steps.sort(Comparator.comparingLong(Step::timePs));
    return traffic.steps;
  }

  private void startUp() {
    for (int high : new int[] {Bench.CS, Bench.RD, Bench.WR, Bench.SCL}) {
      steps.add(new Change(0, high, 1));
    }
    for (int low : new int[] {Bench.A0, Bench.RES, Bench.SI, Bench.RW, Bench.E, Bench.RS1}) {
      steps.add(new Change(0, low, 0));
    }
    steps.add(new Change(0, Bench.DB, 0, BYTE));
    steps.add(new Change(MS, Bench.RES, 1));
    nowPs = 2 * MS;
    // Two lines, display on, clear; or V1 ratio, all supplies on, display on.
    int[] commands = characters() ? new int[] {0x38, 0x0C, 0x01} : new int[] {0x24, 0x2F, 0xAF};
    for (int command : commands) {
      transfer(false, false, false, (byte) command);
      nowPs += 400 * MS;
    }
  }

  private void transferAtRandom() {
    boolean hasty = random.nextInt(12) == 0;
    int choice = random.nextInt(10);
    if (choice < 2) {
      // A DDRAM address; or a page, or the upper half of a column.
      int page = random.nextBoolean() ? 0xB0 + random.nextInt(6) : 0x10 + random.nextInt(8);
      transfer(false, false, hasty, (byte) (characters() ? 0x80 + random.nextInt(24) : page));
    } else {
      boolean read = choice < 4 && bench != Bench.ML9059_SERIAL;
      byte[] data = new byte[1 + random.nextInt(characters() ? 1 : 4)];
      for (int i = 0; i < data.length; i++) {
        data[i] = (byte) (' ' + random.nextInt(90));
      }
      transfer(choice != 2 || !read, read, hasty, data);
    }
    nowPs += (characters() ? 30 + random.nextInt(100) : 1) * US;
  }

  private void transfer(boolean isData, boolean read, boolean hasty, byte... data) {
    int address = (isData ? 1 : 0) | (characters() ? RS1 : 0);
    long startPs = nowPs;
    List<Step> edges = new ArrayList<>();
    edges.add(new Change(nowPs, Bench.A0, address & 1));
    edges.add(new Change(nowPs, Bench.RS1, address >> 1));
    edges.add(new Change(nowPs, Bench.RW, read ? 1 : 0));
    edges.add(new Change(nowPs, Bench.CS, 0));
    var timing =
        bench == Bench.ML9059_SERIAL ? shift(data, hasty, edges) : strobe(data, read, hasty, edges);
    edges.add(new Change(nowPs, Bench.CS, 1));
    steps.addAll(byPins ? edges : List.of(new Transfer(startPs, address, data, read, timing)));
  }

  private ParallelTiming strobe(byte[] data, boolean read, boolean hasty, List<Step> edges) {
    long setupPs = pick(hasty, 200);
    long strobePs = pick(hasty, 600);
    long holdPs = pick(hasty, 400);
    var timing =
        new ParallelTiming(
            setupPs, strobePs, holdPs, strobePs / 2, holdPs / 2, strobePs - NS, !characters());
    int strobe = characters() ? Bench.E : read ? Bench.RD : Bench.WR;
    int active = characters() ? 1 : 0;
    for (byte value : data) {
      long endPs = nowPs + setupPs + strobePs;
      edges.add(new Change(nowPs + setupPs, strobe, active));
      edges.add(new Change(endPs, strobe, 1 - active));
      if (read) {
        edges.add(new Latch(nowPs + setupPs + timing.samplePs(), Bench.DB, BYTE));
      } else {
        edges.add(new Change(endPs - timing.dataSetupPs(), Bench.DB, value & BYTE));
        edges.add(new Change(endPs + timing.dataHoldPs(), Bench.DB, 0, BYTE));
      }
      nowPs = endPs + holdPs;
    }
    return timing;
  }

  private SerialTiming shift(byte[] data, boolean hasty, List<Step> edges) {
    var timing =
        new SerialTiming(
            pick(hasty, 200),
            pick(hasty, 200),
            IDLE_HIGH_LAUNCH_ON_FALL,
            false,
            pick(hasty, 200),
            pick(hasty, 300),
            5 * NS,
            pick(hasty, 50),
            true,
            true);
    long fallPs = nowPs + timing.leadPs();
    for (byte value : data) {
      for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
        nowPs = fallPs + timing.lowPs();
        edges.add(new Change(fallPs, Bench.SCL, 0));
        edges.add(new Change(fallPs + timing.dataDelayPs(), Bench.SI, value >> bit & 1));
        edges.add(new Change(nowPs, Bench.SCL, 1));
        fallPs = nowPs + timing.highPs();
      }
      fallPs += timing.byteGapPs();
    }
    nowPs += timing.trailPs();
    return timing;
  }

  private long pick(boolean hasty, int ampleNs) {
    return (hasty ? 10 + random.nextInt(ampleNs / 2) : ampleNs + random.nextInt(ampleNs)) * NS;
  }

  private boolean characters() {
    return bench == Bench.ML9044_PARALLEL;
  }
}
