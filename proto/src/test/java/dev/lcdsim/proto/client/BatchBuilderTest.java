package dev.lcdsim.proto.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.protobuf.TextFormat;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Transaction;
import org.junit.jupiter.api.Test;

class BatchBuilderTest {
  private final BatchBuilder builder = new BatchBuilder();

  @Test
  void keepsTheOrderOfChangesSamplesAndTransactions() throws Exception {
    builder
        .change(10, 1, 5)
        .change(25, 2, -1)
        .sample(30, 2, 0xF0)
        .change(30, 1, 6)
        .transaction(Transaction.newBuilder().setTimePs(40).setChip(3).build());

    assertThat(builder.size()).isEqualTo(5);
    assertThat(builder.take())
        .isEqualTo(
            batch(
                """
                activities { changes { start_ps: 10 delta_ps: [0, 15] signal: [1, 2]
                                       value: [5, 0xFFFFFFFFFFFFFFFF] } }
                activities { sample { time_ps: 30 signal: 2 bits: 0xF0 } }
                activities { changes { start_ps: 30 delta_ps: 0 signal: 1 value: 6 } }
                activities { transaction { time_ps: 40 chip: 3 } }
                """));
  }

  @Test
  void fillsTheUnknownColumnOnceItIsNeeded() {
    builder.change(1, 0, 0).change(2, 0, 0, 3).change(3, 0, 1);

    assertThat(builder.take().getActivities(0).getChanges().getUnknownList())
        .containsExactly(0L, 3L, 0L);
  }

  @Test
  void startsAfreshAfterATake() throws Exception {
    assertThat(builder.change(1, 0, 0, 1).takeWithSync(7, true).getSync())
        .isEqualTo(batch("sync { time_ps: 7 frames: true }").getSync());

    assertThat(builder.size()).isZero();
    assertThat(builder.change(9, 4, 1).take())
        .isEqualTo(batch("activities { changes { start_ps: 9 delta_ps: 0 signal: 4 value: 1 } }"));
  }

  @Test
  void refusesTimeThatRunsBackwardsAcrossBatches() {
    builder.change(10, 0, 0).take();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.sample(9, 0, 1))
        .withMessage("time runs backwards, from 10 ps to 9 ps");
    assertThat(builder.size()).isZero();
  }

  private static Batch batch(String text) throws TextFormat.ParseException {
    return TextFormat.parse(text, Batch.class);
  }
}
