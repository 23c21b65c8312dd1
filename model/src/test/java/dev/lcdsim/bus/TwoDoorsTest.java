package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.report.Report;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.tlm.GenericPayload;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random traffic, legal and not, drawn once by this test as pins and sent once as transactions. */
class TwoDoorsTest {
  private static final int SEEDS = 12;
  private static final int TRANSFERS = 300;

  @ParameterizedTest
  @CsvSource({
    "ml9059,8080,tCYC8 tDS8 tDH8 tAW8 tCCLW read-window",
    "ml9059,6800,tCYC6 tDS6 tDH6 tAW6 tEWHW read-window",
    "ml9059,serial,tSCYC tSDS tSDH tSAH tCSS tCSH",
    "ml9445,8080,tCYC8 tDS8 tDH8 tAW8 tCCLW tCCLR read-window",
    "ml9445,6800,tCYC6 tDS6 tDH6 tAW6 tEWHW tEWHR read-window",
    "ml9445,serial,tSCYC tSDS tSDH tSAH tCSS tCSH",
    "ml9044,parallel,tW tC tI tB busy read-window",
    "ml9044,serial,tSCY tDISU tDIH tCSU tCH busy"
  })
  void pinsAndTransactionsGiveTheSameReportAndData(String model, String bus, String tripped) {
    Set<String> broken = new TreeSet<>();
    Set<List<String>> pictures = new HashSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Traffic traffic = new Traffic(model, bus, new Random(seed));
      for (int n = 0; n < TRANSFERS; n++) {
        traffic.transfer();
      }
      traffic.script.play();
      long endPs = traffic.nowPs + 400 * MS;
      Report byPins = traffic.byPins.at(endPs).finish();

      assertThat(traffic.byTransactions.at(endPs).finish()).as("seed %d", seed).isEqualTo(byPins);
      assertThat(traffic.readByTransactions).as("seed %d", seed).isEqualTo(traffic.readByPins);
      broken.addAll(Rig.broken(byPins));
      pictures.add(byPins.chip("lcd").frame().pixels());
    }
    assertThat(broken).contains(tripped.split(" "));
    assertThat(pictures).hasSizeGreaterThan(1);
  }

  private static final class Traffic {
    private final boolean graphic;
    private final byte[] displayOn;
    private final String bus;
    private final Random random;
    private final Rig byPins;
    private final Rig byTransactions;
    private final PinScript script;
    private final List<Integer> readByPins = new ArrayList<>();
    private final List<Integer> readByTransactions = new ArrayList<>();
    private long nowPs = 20 * MS;

    Traffic(String model, String bus, Random random) {
      this.bus = bus;
      this.random = random;
      graphic = !model.equals("ml9044");
      displayOn = HexFormat.of().parseHex(model.equals("ml9059") ? "2FA4AF" : "AB280FEAA8AFA4");
      byPins = new Rig(model, bus);
      byTransactions = new Rig(model, bus);
      script = new PinScript(byPins);
      if (graphic) {
        script.set(0, "RES", 0);
        script.set(10 * US, "RES", 1);
        byTransactions.set("RES", 0).at(10 * US).set("RES", 1);
      }
      select(0, false);
      address(0, 0);
      if (bus.equals("serial")) {
        script.set(0, clock(), 0);
        script.set(0, "SI", 0);
        serial(0, false, new byte[] {0, 0}, 0);
      } else {
        direction(0, false);
        strobe(0, true, false);
        strobe(0, false, false);
        script.release(0, "DB");
      }
    }

    void transfer() {
      nowPs += random.nextInt(4) == 0 ? upTo(100) : upTo(100) * 1000;
      boolean read = random.nextInt(4) == 0 && !(graphic && bus.equals("serial"));
      int address = random.nextInt(graphic ? 2 : 4);
      byte[] data = new byte[1 + random.nextInt(3)];
      random.nextBytes(data);
      if (graphic && random.nextInt(8) == 0) {
        address = 0;
        data = displayOn;
      }
      if (!bus.equals("serial")) {
        parallel(address, read, data);
      } else if (graphic) {
        serial(address, false, data, random.nextInt(4));
      } else {
        byte header = (byte) (0x1F | (read ? 0x20 : 0) | address << 6);
        serial(0, read, new byte[] {header, data[0]}, random.nextInt(4));
      }
    }

    private void parallel(int address, boolean read, byte[] data) {
      int scaleNs = graphic ? 150 : 900;
      long setup = upTo(scaleNs / 4);
      long width = NS + upTo(scaleNs);
      long hold = upTo(scaleNs);
      long dataSetup = Math.min(upTo(scaleNs), setup + width);
      long dataHold = Math.min(upTo(40), hold);
      long sample = NS + Math.min(upTo(2 * scaleNs), width + hold - NS);
      GenericPayload payload = payload(address, read, data);
      payload.setExtension(
          new ParallelTiming(setup, width, hold, dataSetup, dataHold, sample, true));
      for (byte value : byTransactions.at(nowPs).transact(payload)) {
        if (read) {
          readByTransactions.add(value & 0xFF);
        }
      }
      select(nowPs, true);
      address(nowPs, address);
      direction(nowPs, read);
      for (byte value : data) {
        long endPs = nowPs + setup + width;
        strobe(nowPs + setup, read, true);
        strobe(endPs, read, false);
        if (read) {
          script.before(nowPs + setup + sample, () -> readByPins.add(latch("DB", 8)));
        } else {
          script.set(endPs - dataSetup, "DB", value & 0xFF);
          script.release(endPs + dataHold, "DB");
        }
        nowPs = endPs + hold;
      }
      select(nowPs, false);
    }

    private void serial(int address, boolean read, byte[] data, int mode) {
      int scaleNs = graphic ? 200 : 600;
      long high = 20 * NS + upTo(scaleNs);
      long low = 20 * NS + upTo(scaleNs);
      long lead = NS + upTo(scaleNs);
      long trail = 20 * NS + upTo(scaleNs);
      long delay = upTo(19);
      long gap = upTo(50);
      GenericPayload payload = payload(address, read, data);
      payload.setExtension(
          new SerialTiming(high, low, mode, !graphic, lead, trail, delay, gap, true, true));
      byte[] answer = byTransactions.at(nowPs).transact(payload);
      int idle = mode >> 1;
      boolean late = mode % 2 == 1;
      select(nowPs, true);
      address(nowPs, address);
      script.set(nowPs, clock(), idle);
      long launchPs = nowPs;
      long leadingPs = nowPs + lead;
      for (int n = 0; n < data.length * 8; n++) {
        int shift = graphic ? 7 - n % 8 : n % 8;
        long trailingPs = leadingPs + (idle == 0 ? high : low);
        script.set(late ? leadingPs + delay : launchPs, "SI", data[n / 8] >> shift & 1);
        script.set(leadingPs, clock(), 1 - idle);
        script.set(trailingPs, clock(), idle);
        if (read) {
          script.before(late ? trailingPs : leadingPs, () -> readByPins.add(latch("SO", 1)));
          readByTransactions.add(answer[n / 8] >> shift & 1);
        }
        launchPs = trailingPs + delay;
        leadingPs += high + low + (n % 8 == 7 ? gap : 0);
        nowPs = trailingPs + trail;
      }
      select(nowPs, false);
    }

    /** What a two-state MCU reads from an output. */
    private int latch(String signal, int width) {
      byPins.sample(signal).simulation().runThrough(byPins.now());
      Forecast.Drive drive = byPins.simulation().forecast(0).drives().get(0);
      int first = byPins.pins().stream().map(PinSpec::group).toList().indexOf(signal);
      int pulled = byPins.pins().get(first).pulledUp() ? ~drive.driven() : 0;
      return ((drive.value() & drive.driven()) | pulled) >> first & ((1 << width) - 1);
    }

    private static GenericPayload payload(int address, boolean read, byte[] data) {
      return read
          ? GenericPayload.read(address, data.length).setData(data.clone())
          : GenericPayload.write(address, data.clone());
    }

    private String clock() {
      return graphic ? "SCL" : "SHT";
    }

    private void select(long timePs, boolean on) {
      if (graphic) {
        script.set(timePs, "CS1", on ? 0 : 1);
        script.set(timePs, "CS2", on ? 1 : 0);
      } else if (bus.equals("serial")) {
        script.set(timePs, "CS", on ? 0 : 1);
      }
    }

    private void address(long timePs, int address) {
      if (graphic) {
        script.set(timePs, "A0", address);
      } else if (!bus.equals("serial")) {
        script.set(timePs, "RS0", address & 1);
        script.set(timePs, "RS1", address >> 1);
      }
    }

    private void direction(long timePs, boolean read) {
      if (!bus.equals("8080")) {
        script.set(timePs, "RW", read ? 1 : 0);
      }
    }

    private void strobe(long timePs, boolean read, boolean on) {
      if (bus.equals("8080")) {
        script.set(timePs, read ? "RD" : "WR", on ? 0 : 1);
      } else {
        script.set(timePs, "E", on ? 1 : 0);
      }
    }

    /** Zero comes up often, since edges that coincide are where the doors could part. */
    private long upTo(int mostNs) {
      return random.nextInt(10) == 0 ? 0 : random.nextInt(mostNs + 1) * NS;
    }
  }
}
