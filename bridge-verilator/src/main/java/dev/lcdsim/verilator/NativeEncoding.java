package dev.lcdsim.verilator;

import dev.lcdsim.proto.v1.Drive;
import dev.lcdsim.proto.v1.Forecast;
import dev.lcdsim.proto.v1.Opened;
import dev.lcdsim.proto.v1.Transition;
import dev.lcdsim.proto.v1.WiredChip;
import dev.lcdsim.proto.v1.WiredSignal;
import dev.lcdsim.verilator.Layout.Lane;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Flattens structures into the arrays of numbers that main.cpp reads, in the same order. */
final class NativeEncoding {
  private static final BigInteger HALF_SECOND_PS = BigInteger.valueOf(500_000_000_000L);

  private final LongStream.Builder numbers = LongStream.builder();

  private NativeEncoding() {}

  static long[] setup(
      Design design, Layout layout, Stimulus stimulus, Opened opened, Tuning tuning) {
    WiredSignal[] wiring = new WiredSignal[layout.lanes().size()];
    Arrays.fill(wiring, WiredSignal.getDefaultInstance());
    opened.getSignalsList().forEach(signal -> wiring[signal.getId()] = signal);
    Design.Reset reset = design.reset();

    NativeEncoding out = new NativeEncoding();
    out.list(layout.lanes(), lane -> out.lane(lane, stimulus, wiring[lane.id()]));
    out.add(layout.words());
    out.clock(design.clock());
    out.add(stimulus.clockLane(), stimulus.resetLane());
    out.add(reset == null ? 0 : reset.durationPs(), design.durationPs(), tuning.batchSize());
    out.list(opened.getChipsList(), out::chip);
    out.list(Arrays.asList(wiring), signal -> out.add(signal.getPulledUp()));
    out.list(opened.getForecastsList(), each -> out.forecast(each, tuning));
    return out.numbers.build().toArray();
  }

  static long[] forecasts(List<Forecast> forecasts, Tuning tuning) {
    NativeEncoding out = new NativeEncoding();
    out.list(forecasts, each -> out.forecast(each, tuning));
    return out.numbers.build().toArray();
  }

  static long[] stores(long[] stores) {
    NativeEncoding out = new NativeEncoding();
    out.add(stores.length);
    out.add(stores);
    return out.numbers.build().toArray();
  }

  private void lane(Lane lane, Stimulus stimulus, WiredSignal wiring) {
    long fixed = stimulus.fixed(lane);
    long pulledUp = (stimulus.pulledUp(lane) | wiring.getPulledUp()) & lane.mask();
    // The kernel takes a pull-up that it does not know of for a driven 1, unless a chip could
    // then seem to fight it.
    long shownHigh = pulledUp & ~wiring.getPulledUp() & ~wiring.getDriven();
    add(lane.word(), lane.shift(), lane.mask());
    add(wiring.getWired() & lane.mask(), wiring.getDriven() & lane.mask());
    add(stimulus.levels(lane) | (pulledUp & ~fixed), fixed | pulledUp, fixed | shownHigh);
    add(stimulus.counter(lane));
  }

  /** Half a period in picoseconds, as a whole number and an exact fraction. */
  private void clock(Design.@Nullable Clock clock) {
    if (clock == null) {
      add(0, 0, 1);
      return;
    }
    BigDecimal rounded = clock.frequencyHz().round(MathContext.DECIMAL64);
    BigDecimal hertz = rounded.setScale(Math.max(0, rounded.scale()));
    BigInteger[] half =
        HALF_SECOND_PS
            .multiply(BigInteger.TEN.pow(hertz.scale()))
            .divideAndRemainder(hertz.unscaledValue());
    add(half[0].longValueExact(), half[1].longValueExact(), hertz.unscaledValue().longValueExact());
  }

  private void chip(WiredChip chip) {
    list(chip.getPinsList(), pin -> add(pin.getIndex(), pin.getSignal(), pin.getBit()));
    add(chip.getTiedHigh(), chip.getTiedLow(), chip.getOpenDrain());
  }

  private void forecast(Forecast forecast, Tuning tuning) {
    add(forecast.getChip());
    list(forecast.getDrivesList(), this::drive);
    list(
        tuning.lockStep() ? List.of() : forecast.getStatesList(),
        state -> list(state.getTransitionsList(), this::transition));
  }

  private void transition(Transition transition) {
    long beforePs = transition.hasBeforePs() ? transition.getBeforePs() : Long.MAX_VALUE;
    add(transition.getHigh(), transition.getLow(), beforePs, transition.getNext());
    list(transition.getDrivesList(), this::drive);
    add(transition.getSteady(), transition.getSteadyPs());
  }

  private void drive(Drive drive) {
    add(drive.getDelayPs(), drive.getNotBeforePs());
    add(drive.getDriven(), drive.getValue(), drive.getUnknown());
  }

  private <T> void list(List<T> items, Consumer<T> write) {
    add(items.size());
    items.forEach(write);
  }

  private void add(long... values) {
    for (long value : values) {
      numbers.add(value);
    }
  }
}
