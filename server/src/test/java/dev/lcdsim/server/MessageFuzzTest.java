package dev.lcdsim.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.lcdsim.proto.v1.Activity;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.ErrorKind;
import dev.lcdsim.proto.v1.Finish;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.SimulateResponse;
import dev.lcdsim.proto.v1.Transaction;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Messages that parse, with extreme values in any field, for every chip and bus. */
class MessageFuzzTest {
  private static final List<String> CHIPS =
      List.of(
          "ml9044, bus: parallel, pins: {RS0: a0, RS1: rs1, RW: rw, E: e, DB: db}",
          "ml9059, bus: 8080, pins: {CS1: cs, CS2: 1, A0: a0, RES: res, RD: rd, WR: wr, DB: db}",
          "ml9059, bus: serial, pins: {CS1: cs, CS2: 1, A0: a0, RES: res, SCL: scl, SI: si}",
          "ml9445, bus: i2c, pins: {RES: res, SCL: scl, SDA: si, SA0: 0, SA1: 0}",
          "ml9475, pins: {CLOCK: scl, DATA_IN: si, LOAD: cs, RESET: res}",
          "ml9489, bus: serial, pins: {CLOCK: scl, DATA: si, LOAD: cs, RESETB: res}");
  private static final long[] EXTREMES = {
    0, 1, 2, 3, 63, 64, -1, 1_000_000, 1_000_000_000_000L, 1L << 31, Long.MAX_VALUE, Long.MIN_VALUE
  };
  private static final double[] REALS = {0, -1, 3.3, 25, 1e300, Double.NaN};
  private static final long STEP_PS = 100_000_000;

  private final Random random = new Random(1);

  @Test
  void noneMakesTheKernelFail() {
    Set<ErrorKind> kinds = EnumSet.noneOf(ErrorKind.class);
    for (int round = 0; round < 600 * Integer.getInteger("lcdsim.fuzz", 1); round++) {
      Open.Builder open = Bench.ML9059_8080.open();
      open.setBoard("chips: {lcd: {model: %s}}".formatted(CHIPS.get(round % CHIPS.size())));
      for (int changes = random.nextInt(4); changes > 0; changes--) {
        mutate(open);
      }
      Batch.Builder batch = traffic(open.getBoard());
      for (int changes = random.nextInt(3); changes > 0; changes--) {
        mutate(batch);
      }
      try {
        kinds.add(play(open.build(), batch.build()));
      } catch (RuntimeException e) {
        throw new AssertionError("round %s:%n%s%n%s".formatted(round, open, batch), e);
      }
    }
    assertThat(kinds)
        .contains(
            ErrorKind.ERROR_KIND_UNSPECIFIED,
            ErrorKind.ERROR_KIND_PROTOCOL,
            ErrorKind.ERROR_KIND_LIMIT);
  }

  private static ErrorKind play(Open open, Batch batch) {
    try (Run run = Run.open(open, ServerOptions.defaults(), new ImpatientClient())) {
      try {
        run.play(batch);
        run.finish(Finish.newBuilder().setTimePs(100 * STEP_PS).build());
        return ErrorKind.ERROR_KIND_UNSPECIFIED;
      } catch (Refusal refusal) {
        return run.abort(refusal).getKind();
      }
    } catch (Refusal refusal) {
      return refusal.toError().getKind();
    }
  }

  private Batch.Builder traffic(String board) {
    Batch.Builder batch = Batch.newBuilder();
    for (int step = 1; step <= 12; step++) {
      Activity.Builder activity = batch.addActivitiesBuilder();
      int signal = random.nextInt(Bench.SIGNALS.size());
      switch (random.nextInt(4)) {
        case 0 ->
            activity.getSampleBuilder().setTimePs(step * STEP_PS).setSignal(signal).setBits(1);
        case 1 -> transaction(activity.getTransactionBuilder().setTimePs(step * STEP_PS), board);
        default ->
            activity
                .getChangesBuilder()
                .setStartPs(step * STEP_PS)
                .addDeltaPs(0)
                .addSignal(signal)
                .addValue(random.nextInt(2));
      }
    }
    batch.getSyncBuilder().setTimePs(20 * STEP_PS).setFrames(true);
    return batch;
  }

  private void transaction(Transaction.Builder transaction, String board) {
    long ps = 300_000;
    transaction.setData(bytes(1 + random.nextInt(2)));
    if (board.contains("i2c")) {
      transaction
          .setAddress(0x3C)
          .setAcks(true)
          .getI2CBuilder()
          .setHighPs(ps)
          .setLowPs(ps)
          .setStartHoldPs(ps)
          .setStopSetupPs(ps)
          .setRestPs(ps);
    } else if (board.contains("DB")) {
      transaction.getParallelBuilder().setStrobePs(ps).setAddressHoldPs(ps).setDrivesSelect(true);
    } else {
      transaction.getSerialBuilder().setHighPs(ps).setLowPs(ps).setLeadPs(ps).setDrivesSelect(true);
    }
  }

  /** Changes one field at any depth, most often within what the message has already. */
  private void mutate(Message.Builder message) {
    List<FieldDescriptor> nested =
        message.getAllFields().keySet().stream()
            .filter(field -> field.getJavaType() == FieldDescriptor.JavaType.MESSAGE)
            .toList();
    boolean descend =
        !nested.isEmpty() && random.nextInt(message instanceof Open.Builder ? 2 : 8) > 0;
    List<FieldDescriptor> fields = descend ? nested : message.getDescriptorForType().getFields();
    FieldDescriptor field = fields.get(random.nextInt(fields.size()));
    if (!field.isRepeated()) {
      message.setField(field, value(message, field, message.getField(field)));
    } else if (message.getRepeatedFieldCount(field) == 0) {
      message.addRepeatedField(field, value(message, field, ""));
    } else {
      int index = random.nextInt(message.getRepeatedFieldCount(field));
      message.setRepeatedField(
          field, index, value(message, field, message.getRepeatedField(field, index)));
    }
  }

  private Object value(Message.Builder parent, FieldDescriptor field, Object old) {
    long extreme = EXTREMES[random.nextInt(EXTREMES.length)];
    return switch (field.getJavaType()) {
      case INT -> Integer.valueOf((int) extreme);
      case LONG -> Long.valueOf(extreme);
      case DOUBLE -> Double.valueOf(REALS[random.nextInt(REALS.length)]);
      case BOOLEAN -> Boolean.valueOf(!Boolean.TRUE.equals(old));
      case STRING -> List.of("", "slow", "mcu.cs", "a b.[\0\n").get(random.nextInt(4));
      case BYTE_STRING -> bytes(random.nextInt(40));
      case MESSAGE -> {
        Message.Builder child =
            old instanceof Message was ? was.toBuilder() : parent.newBuilderForField(field);
        mutate(child);
        yield child.build();
      }
      default -> throw new AssertionError("no values for " + field);
    };
  }

  private ByteString bytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return ByteString.copyFrom(bytes);
  }

  /** Stands in for the time limit, which would make the rounds depend on the machine. */
  private static final class ImpatientClient implements Run.Client {
    private int patience = 300;

    @Override
    public void send(SimulateResponse response) {
      assertThat(response.hasError()).isFalse();
    }

    @Override
    public void requireWanted() {
      if (--patience < 0) {
        throw Refusal.unavailable("out of patience");
      }
    }
  }
}
