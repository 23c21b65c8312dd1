package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.InitiatorSocket;
import dev.lcdsim.tlm.ResponseStatus;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A chip's socket, as a loosely timed initiator uses it. */
class TransactionDoorTest {

  private static final long DELAY_PS = 7 * US;

  private final Rig rig = Rig.unwired("ml9059", "8080");
  private final InitiatorSocket initiator = rig.bindInitiator();

  @Test
  void aTransactionStartsAfterItsAnnotatedDelay() {
    Rig prompt = Rig.unwired("ml9059", "8080");
    prompt.transact(GenericPayload.write(0, (byte) 0xE3));

    assertThat(initiator.blockingTransport(GenericPayload.write(0, (byte) 0xE3), DELAY_PS))
        .isEqualTo(DELAY_PS + prompt.now());
  }

  @Test
  void aRefusedTransactionLeavesTheDelayAlone() {
    GenericPayload payload = GenericPayload.write(9, (byte) 0xE3);

    assertThat(initiator.blockingTransport(payload, DELAY_PS)).isEqualTo(DELAY_PS);
    assertThat(payload.response()).isEqualTo(ResponseStatus.ADDRESS_ERROR);
  }

  @Test
  void theIntervalsOfATransactionAreDerivedAndExact() {
    Simulation.Options coarse = new Simulation.Options(new Sampling(US, true), false, null, null);
    Rig sampled = new Rig(ChipCatalog.installed(), coarse, Map.of(), "ml9059", "8080", "pins: {}");

    sampled.at(MS).transact(GenericPayload.write(0, (byte) 0xE3));

    assertThat(sampled.after(US).finish().chip("lcd").rule("tCCLW"))
        .extracting(RuleCount::derived, RuleCount::observed, RuleCount::undecided)
        .containsExactly(1L, 0L, 0L);
  }
}
