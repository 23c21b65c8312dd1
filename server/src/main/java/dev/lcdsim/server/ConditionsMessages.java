package dev.lcdsim.server;

import dev.lcdsim.board.Board;
import dev.lcdsim.chip.Corner;
import dev.lcdsim.proto.v1.Conditions;
import java.util.ArrayList;
import java.util.List;

/** The conditions of a board's chips, on the wire. */
public final class ConditionsMessages {
  private ConditionsMessages() {}

  /** What an Open needs so that the kernel runs the board under these conditions. */
  public static List<Conditions> of(Board board) {
    return board.chips().stream()
        .map(
            chip ->
                Conditions.newBuilder()
                    .setVddVolts(chip.conditions().vddVolts())
                    .setCelsius(chip.conditions().celsius())
                    .setCorner(chip.conditions().corner().label())
                    .build())
        .toList();
  }

  static Board apply(List<Conditions> messages, Board board) {
    if (messages.isEmpty()) {
      return board;
    } else if (messages.size() != board.chips().size()) {
      throw new IllegalArgumentException("an Open needs conditions for every chip or for none");
    }
    List<dev.lcdsim.chip.Conditions> conditions = new ArrayList<>();
    for (Conditions message : messages) {
      double volts = message.getVddVolts();
      if (!Double.isFinite(volts) || volts <= 0 || !Double.isFinite(message.getCelsius())) {
        throw new IllegalArgumentException("conditions need a VDD above 0 V and a temperature");
      }
      conditions.add(
          new dev.lcdsim.chip.Conditions(
              volts,
              message.getCelsius(),
              Corner.named(message.getCorner()),
              board.chips().get(conditions.size()).conditions().poweredAtPs()));
    }
    return board.under(conditions);
  }
}
