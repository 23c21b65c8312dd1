package dev.lcdsim.drive;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.bus.Decoder;
import dev.lcdsim.bus.Instant;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.Section;
import dev.lcdsim.rules.IntervalCheck;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.supply.Power;
import dev.lcdsim.supply.Supply;
import java.util.List;
import java.util.Map;

/**
 * The least chip with a display: SEG0 shows the pin DATA on every line and SEG1 is off, while ON is
 * high. Its oscillator runs while RUN is high, at 4 kHz, and a line takes 4 clocks, so 1 ms.
 */
public final class Lamp implements ChipModel {
  public static final ChipCatalog CATALOG = ChipCatalog.of(new Lamp());

  private static final Rule FASTEST = Rule.minimum("fastest", "period", limit(100 * US));
  private static final Rule SLOWEST = Rule.maximum("slowest", "period", limit(2 * MS));
  private static final Rule WIDTH = Rule.minimum("width", "level", limit(45 * US));
  private static final Rule DUTY = Rule.error("duty", "uneven");
  private static final Rule RISE = Rule.minimum("rise", "rise", limit(MS));
  private static final Rule OFF = Rule.minimum("off", "off", limit(10 * MS));

  private static List<Rule.Limit> limit(long ps) {
    return List.of(new Rule.Limit(0, 6, ps));
  }

  @Override
  public String name() {
    return "lamp";
  }

  @Override
  public String summary() {
    return "a model for tests";
  }

  @Override
  public List<BusOption> buses() {
    return List.of(
        new BusOption(
            "levels",
            List.of(PinSpec.input("DATA"), PinSpec.input("ON"), PinSpec.input("RUN")),
            List.of(
                DriveRules.DC_DRIVE,
                DriveRules.NO_CLOCK,
                DriveRules.OUT_OF_STEP,
                Power.SUPPLY_ORDER,
                FASTEST,
                SLOWEST,
                WIDTH,
                DUTY,
                RISE,
                OFF)));
  }

  @Override
  public List<String> timingPins() {
    return List.of("CL", "FR", "SYNC", "DOF");
  }

  @Override
  public List<String> settings() {
    return List.of("lines", "bias", "invert", "role", "clock", "hz", "vlcd");
  }

  @Override
  public Chip create(ChipContext context) {
    return new Core(context);
  }

  private static final class Core implements Chip, Panel, Decoder, Power.Listener {
    private final Display display;
    private final Power power;
    private final Supply lcd;
    private final IntervalCheck rise;
    private final IntervalCheck off;
    private final int bias;
    private final double hz;
    private boolean data;
    private boolean on;

    Core(ChipContext context) {
      Section settings = context.settings();
      int lines = (int) settings.integer("lines", 4);
      bias = (int) settings.integer("bias", 3);
      hz = settings.hertz("hz", 4000);
      lcd = context.supplies().of("vlcd", context.supplies().vdd());
      power = context.supplies().power(4, 0);
      power.keepAbove(lcd, context.checks().of(Power.SUPPLY_ORDER));
      power.listen(this);
      rise = context.checks().interval(RISE, "%s", "%s");
      off = context.checks().interval(OFF, "%s", "%s");
      Electrodes pins =
          new Electrodes(Electrodes.names("COM", 0, lines - 1), Electrodes.names("SEG", 0, 1));
      display = new Display(context.timing(), context.checks(), power, this, pins);
      display.setLines(0, lines, 4);
      display.setInversion(0, (int) settings.integer("invert", 0));
      if (settings.has("clock") || settings.has("role")) {
        display
            .clockFrom("CL")
            .periodAtLeast(FASTEST)
            .periodAtMost(SLOWEST)
            .widthAtLeast(WIDTH, WIDTH)
            .dutyAtLeast(DUTY, 40);
      } else {
        display.runOscillator(0, hz);
        display.clockOut("CL");
      }
      if (settings.has("role")) {
        display.follow("SYNC", Display.Mark.RISE).blankingFrom("DOF");
      } else {
        display.output("FR", US, display::polarity);
        display.output("SYNC", 0, timePs -> display.line(timePs) == 0);
        display.output("DOF", 0, timePs -> on);
      }
      context.pins().attach(this);
      context.checks().noteAccess();
    }

    @Override
    public void step(Instant instant) {
      display.beforeChange(instant.timePs());
      data = (instant.high() & 1) != 0;
      on = (instant.high() & 2) != 0;
      if (instant.fell(4)) {
        display.stopOscillator(instant.timePs());
      } else if (instant.rose(4)) {
        display.runOscillator(instant.timePs(), hz);
      }
    }

    @Override
    public void powerOn(Power.Rise how) {
      rise.judge(how.fromPs(), how.onPs());
      off.judge(how.offFromPs(), how.offToPs());
    }

    @Override
    public void powerOff(long timePs) {
      data = false;
    }

    @Override
    public void fill(int row, long timePs, char[] dots) {
      dots[0] = data ? Frame.ON : Frame.OFF;
      dots[1] = Frame.OFF;
    }

    @Override
    public int lineOf(int row) {
      return row;
    }

    @Override
    public Mode mode(long timePs) {
      return on ? Mode.SHOWING : Mode.GROUNDED;
    }

    @Override
    public double driveVolts(long timePs) {
      return lcd.voltsAt(timePs);
    }

    @Override
    public int bias() {
      return bias;
    }

    @Override
    public Frame frame(long timePs) {
      Map<String, String> state = Map.of("since", Long.toString(power.onSincePs()));
      return new Frame(
              display.pixels(timePs),
              List.of(),
              display.frameHz(),
              lcd.nominalVolts(),
              state,
              List.of(),
              0)
          .withDrive(display.onVolts(timePs), display.offVolts(timePs));
    }

    @Override
    public void finish(long timePs) {
      display.finish(timePs);
    }
  }
}
