package dev.lcdsim.kernel.systemc;

import static dev.lcdsim.kernel.systemc.Exchange.BASE_STRIDE;
import static dev.lcdsim.kernel.systemc.Exchange.MEMORY_BYTES;

import dev.lcdsim.kernel.systemc.Exchange.EndStyle;
import dev.lcdsim.kernel.systemc.Exchange.InitiatorSpec;
import dev.lcdsim.kernel.systemc.Exchange.Lane;
import dev.lcdsim.kernel.systemc.Exchange.TargetKind;
import dev.lcdsim.kernel.systemc.Exchange.TargetStyle;
import dev.lcdsim.kernel.systemc.Exchange.Transfer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes random TLM traffic with one outcome. Initiators that share a memory keep to their own
 * bytes, and none shares a four-phase target, where the winner of a tie would be open.
 */
final class ExchangeGenerator {
  private static final int TRANSFERS = 15;
  private static final int MAX_LENGTH = 4;
  private static final int SHARERS = 3;
  private static final int STRIPE_BYTES = 2 * MAX_LENGTH;
  private static final long TICK_PS = 10;

  private final SplittableRandom random;
  private int nextId;

  private ExchangeGenerator(long seed) {
    random = new SplittableRandom(seed);
  }

  static Exchange generate(long seed) {
    ExchangeGenerator generator = new ExchangeGenerator(seed);
    return new Exchange(
        generator.ticks(0) * generator.random.nextInt(1, 10),
        List.of(generator.direct(), generator.direct(), generator.routed(), generator.shared()));
  }

  private Lane direct() {
    TargetKind kind = random.nextBoolean() ? TargetKind.FOUR_PHASE : pick(TargetKind.values());
    boolean fourPhase = random.nextInt(4) > 0;
    InitiatorSpec initiator =
        initiator(fourPhase, random.nextBoolean(), () -> random.nextInt(STRIPE_BYTES));
    return new Lane(false, fourPhase, List.of(kind), List.of(initiator));
  }

  /** Some addresses fall in a hole, past the last memory, or across the end of one. */
  private Lane routed() {
    List<TargetKind> kinds = Stream.generate(() -> pick(TargetKind.values())).limit(3).toList();
    LongSupplier address =
        () ->
            random.nextLong(kinds.size() + 1) * BASE_STRIDE
                + MEMORY_BYTES
                + random.nextInt(-STRIPE_BYTES, 1);
    return new Lane(true, false, kinds, List.of(initiator(random.nextBoolean(), false, address)));
  }

  private Lane shared() {
    List<TargetKind> kinds = List.of(TargetKind.ANNOTATING, TargetKind.WAITING);
    List<InitiatorSpec> initiators =
        IntStream.range(0, SHARERS)
            .mapToObj(stripe -> initiator(false, false, () -> inStripe(kinds.size(), stripe)))
            .toList();
    return new Lane(true, false, kinds, initiators);
  }

  private long inStripe(int memories, long stripe) {
    return random.nextLong(memories) * BASE_STRIDE
        + stripe * STRIPE_BYTES
        + random.nextInt(MAX_LENGTH);
  }

  private InitiatorSpec initiator(boolean fourPhase, boolean pipelined, LongSupplier address) {
    List<Transfer> transfers =
        Stream.generate(() -> transfer(pipelined, address.getAsLong())).limit(TRANSFERS).toList();
    return new InitiatorSpec(fourPhase, pipelined, transfers);
  }

  private Transfer transfer(boolean pipelined, long address) {
    // Responding on the return path could overtake a response that is still in progress.
    int firstStyle = pipelined ? TargetStyle.RETURN_END_REQUEST.ordinal() : 0;
    return new Transfer(
        nextId++,
        random.nextInt(6) == 0,
        random.nextBoolean(),
        address,
        random.nextInt(1, MAX_LENGTH + 1),
        ticks(0),
        ticks(0),
        ticks(0),
        ticks(1) * random.nextInt(1, 4),
        ticks(0),
        ticks(0) * random.nextInt(1, 4),
        TargetStyle.values()[random.nextInt(firstStyle, TargetStyle.values().length)],
        pick(EndStyle.values()));
  }

  private long ticks(int least) {
    return TICK_PS * random.nextInt(least, 5);
  }

  private <T> T pick(T[] items) {
    return items[random.nextInt(items.length)];
  }
}
