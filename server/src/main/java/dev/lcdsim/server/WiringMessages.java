package dev.lcdsim.server;

import dev.lcdsim.bus.Forecast;
import dev.lcdsim.proto.v1.Drive;
import dev.lcdsim.proto.v1.ForecastState;
import dev.lcdsim.proto.v1.Opened;
import dev.lcdsim.proto.v1.Transition;
import dev.lcdsim.proto.v1.WiredChip;
import dev.lcdsim.sim.Wiring;
import java.util.List;

/** Tells a bridge how the chips sit on its signals, and what they will drive. */
final class WiringMessages {
  private WiringMessages() {}

  static Opened.Builder describe(Wiring wiring) {
    Opened.Builder opened = Opened.newBuilder();
    for (Wiring.WiredSignal signal : wiring.signals()) {
      opened
          .addSignalsBuilder()
          .setId(signal.id())
          .setWired(signal.wired())
          .setDriven(signal.driven())
          .setPulledUp(signal.pulledUp());
    }
    wiring.chips().forEach(chip -> opened.addChips(describe(chip)));
    return opened;
  }

  static dev.lcdsim.proto.v1.Forecast describe(int chip, Forecast forecast) {
    var message = dev.lcdsim.proto.v1.Forecast.newBuilder().setChip(chip);
    forecast.drives().forEach(drive -> message.addDrives(describe(drive)));
    for (List<Forecast.Transition> transitions : forecast.states()) {
      ForecastState.Builder state = ForecastState.newBuilder();
      transitions.forEach(transition -> state.addTransitions(describe(transition)));
      message.addStates(state);
    }
    return message.build();
  }

  private static WiredChip describe(Wiring.WiredChip chip) {
    WiredChip.Builder message =
        WiredChip.newBuilder()
            .setName(chip.name())
            .setModel(chip.model())
            .setBus(chip.bus())
            .setTiedHigh(chip.tiedHigh())
            .setTiedLow(chip.tiedLow())
            .setOpenDrain(chip.openDrain());
    for (Wiring.WiredPin pin : chip.pins()) {
      message
          .addPinsBuilder()
          .setIndex(pin.index())
          .setName(pin.name())
          .setSignal(pin.line().signal())
          .setBit(pin.line().bit());
    }
    return message.build();
  }

  private static Transition describe(Forecast.Transition transition) {
    Transition.Builder message =
        Transition.newBuilder()
            .setHigh(transition.levels().high())
            .setLow(transition.levels().low())
            .setSteady(transition.steady())
            .setSteadyPs(transition.steadyPs())
            .setNext(transition.next());
    if (transition.beforePs() != Forecast.FOREVER) {
      message.setBeforePs(transition.beforePs());
    }
    transition.drives().forEach(drive -> message.addDrives(describe(drive)));
    return message.build();
  }

  private static Drive describe(Forecast.Drive drive) {
    return Drive.newBuilder()
        .setDelayPs(drive.delayPs())
        .setNotBeforePs(drive.notBeforePs())
        .setDriven(drive.driven())
        .setValue(drive.value())
        .setUnknown(drive.unknown())
        .build();
  }
}
