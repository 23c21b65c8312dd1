package dev.lcdsim.sim;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.S;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.drive.Bench;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Snapshot;
import dev.lcdsim.tlm.GenericPayload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class FrameSamplerTest {
  private static final long STEP_PS = 10 * MS;

  /** A chip that counts how often it is looked at. */
  private static final class Counted implements ChipModel {
    private int looks;

    @Override
    public String name() {
      return "counted";
    }

    @Override
    public String summary() {
      return "";
    }

    @Override
    public List<BusOption> buses() {
      return List.of(new BusOption("none", List.of(), List.of()));
    }

    @Override
    public List<String> settings() {
      return List.of();
    }

    @Override
    public Chip create(ChipContext context) {
      return timePs -> {
        looks++;
        return new Frame(List.of("#"), List.of(), 50, 5, Map.of(), List.of(), 0);
      };
    }
  }

  private static List<Snapshot> watch(Simulation simulation) {
    List<Snapshot> history = new ArrayList<>();
    simulation.watchFrames(new FrameRequest(true, false, false, history::add));
    return history;
  }

  /** The history must be what looking at every step gives. Input ends before the first step. */
  private static void assertNothingIsMissed(
      int leastChanges, Consumer<Rig> start, String model, String bus, String... settings) {
    Rig watched = new Rig(model, bus, settings);
    List<Snapshot> history = watch(watched.simulation());
    start.accept(watched);
    watched.at(3 * S).finish();

    Rig polled = new Rig(model, bus, settings);
    start.accept(polled);
    List<Long> changes = new ArrayList<>();
    Frame before = history.get(0).frames().get("lcd");
    for (long timePs = STEP_PS; timePs <= 3 * S; timePs += STEP_PS) {
      Frame frame = polled.at(timePs).frame();
      if (!frame.looksLike(before)) {
        changes.add(timePs);
      }
      before = frame;
    }
    assertThat(changes).hasSizeGreaterThanOrEqualTo(leastChanges);
    assertThat(history.stream().skip(1).map(Snapshot::timePs)).isEqualTo(changes);
  }

  @Test
  void seesASupplyRampWithNoInput() {
    assertNothingIsMissed(
        5,
        rig -> new Mpu(rig, "8080").reset().command(0x22, 0x2B, 0xAF, 0xA5),
        "ml9059",
        "8080",
        "vout: {ramp: {0 s: 15 V, 2 s: 15 V, 2.5 s: 0 V}}");
  }

  @Test
  void seesACursorBlink() {
    assertNothingIsMissed(
        6,
        rig -> rig.at(MS).transact(GenericPayload.write(2, new byte[] {0x0D})),
        "ml9044",
        "parallel",
        "powered_at: -1 s",
        "pins: {}");
  }

  @Test
  void wakesForInputAfterALongRest() {
    Rig rig = new Rig("ml9059", "8080");
    List<Snapshot> history = watch(rig.simulation());
    Mpu mpu = new Mpu(rig, "8080").reset().command(0x22, 0x2F, 0xAF, 0xA5);
    mpu.after(3600 * S).command(0xAE).after(S).findings();
    assertThat(history).extracting(Snapshot::timePs).containsExactly(0L, 310 * MS, 3600_010 * MS);
  }

  @Test
  void anIdleDayCostsAFewLooksAndNoneUnlessAskedFor() {
    for (boolean asked : List.of(false, true)) {
      Counted model = new Counted();
      Bench bench =
          new Bench(ChipCatalog.of(model), "chips: {c: {model: counted}}", Bench.Recording.NOTHING);
      if (asked) {
        watch(bench.simulation());
      }
      bench.at(24 * 3600 * S).finish();
      assertThat(model.looks).isBetween(asked ? 2 : 1, asked ? 12 : 1);
    }
  }
}
