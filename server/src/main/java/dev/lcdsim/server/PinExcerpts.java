package dev.lcdsim.server;

import dev.lcdsim.bus.PinExcerpt;
import dev.lcdsim.proto.v1.PinLevels;
import dev.lcdsim.proto.v1.PinMoment;
import dev.lcdsim.proto.v1.SimulateResponse;

/** Carries the levels on a chip's pins around a finding. */
public final class PinExcerpts {
  private PinExcerpts() {}

  public static PinExcerpt fromProto(PinLevels levels) {
    return new PinExcerpt(
        new PinExcerpt.Subject(levels.getChip(), levels.getFirstPs(), levels.getLastPs()),
        levels.getMomentsList().stream().map(PinExcerpts::fromProto).toList(),
        levels.getEndPs());
  }

  private static PinExcerpt.Moment fromProto(PinMoment moment) {
    return new PinExcerpt.Moment(
        moment.getTimePs(),
        moment.getHigh(),
        moment.getLow(),
        moment.getFloating(),
        moment.getOwn(),
        moment.getOmitted());
  }

  static SimulateResponse toResponse(PinExcerpt excerpt) {
    PinLevels.Builder levels =
        PinLevels.newBuilder()
            .setChip(excerpt.subject().chip())
            .setFirstPs(excerpt.subject().firstPs())
            .setLastPs(excerpt.subject().lastPs())
            .setEndPs(excerpt.endPs());
    for (PinExcerpt.Moment moment : excerpt.moments()) {
      levels
          .addMomentsBuilder()
          .setTimePs(moment.timePs())
          .setHigh(moment.high())
          .setLow(moment.low())
          .setFloating(moment.floating())
          .setOwn(moment.own())
          .setOmitted(moment.omitted());
    }
    return SimulateResponse.newBuilder().setPinLevels(levels).build();
  }
}
